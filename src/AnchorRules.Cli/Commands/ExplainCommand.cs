using System.CommandLine;

namespace AnchorRules.Cli;

internal static class ExplainCommand
{
    public static Command Create(Screen screen)
    {
        var (file, rules, format, output) = (SharedOptions.Case, SharedOptions.RuleSet, SharedOptions.Format("text", "json"), SharedOptions.Output);
        var quantity = new Argument<string?>("QUANTITY")
        {
            Description = "The id of a check, rule or input. Without it, what decided the verdict.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var load = new Option<string?>("--load") { Description = "The load. Without it, the one that governs.", HelpName = "NAME" };
        var depth = new Option<int?>("--depth") { Description = "Stops the text this many levels down.", HelpName = "N" };
        var all = new Option<bool>("--all") { Description = "Also unfolds the checks that do not govern." };
        var command = new Command("explain", "Shows why: a tree from the result down to the inputs.")
        {
            file, quantity, load, depth, all, rules, format, output,
        };
        var table = new LoadTableOptions();
        table.AddTo(command);
        command.SetAction(parsed =>
        {
            Files.Protect(parsed, [parsed.GetValue(output)], parsed.GetValue(file), table.Source(parsed)?.Path);
            using var run = new LongRun(screen);
            var result = new CheckJob(parsed.Library(), parsed.GetValue(rules), table.Source(parsed), run).Check(CaseFile.Load(parsed.GetRequiredValue(file)));
            var trees = result.Explain(parsed.GetValue(quantity), parsed.GetValue(load));
            if (parsed.FormatFor(format, parsed.GetValue(output), ["json"]) == "json") screen.Show(parsed.GetValue(output), Json(result, trees));
            else screen.Show(parsed.GetValue(output), page => Text(page, result, trees, parsed.GetValue(depth) ?? int.MaxValue, parsed.GetValue(all)));
            return ExitCode.Of(result.Verdict);
        });
        return command;
    }

    private static string Json(CaseResult result, IReadOnlyList<Explanation> trees) => JsonOutput.Text(writer => writer.WriteObject(null, result, (_, _) =>
    {
        writer.WriteNumber("formatVersion", ResultJson.FormatVersion);
        writer.WriteObject("ruleSet", result.RuleSet, ResultJson.RuleSet);
        writer.WriteString("verdict", result.Verdict.Word());
        writer.WriteObjects("explanations", trees, TraceJson.Explanation);
    }));

    private static void Text(Page page, CaseResult result, IReadOnlyList<Explanation> trees, int depth, bool all)
    {
        var text = new ResultText(page, result, verbose: false);
        text.Heading();
        text.Warnings();
        new ExplanationText(page, trees, depth, all).Write();
    }
}
