using System.CommandLine;
using AnchorRules.Cli.Checking;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands;

internal static class ExplainCommand
{
    public static Command Create(Screen screen, CancellationToken cancel)
    {
        var anchorage = SharedOptions.Case;
        var rules = SharedOptions.RuleSet;
        var format = SharedOptions.Format("text", "json");
        var output = SharedOptions.Output;
        var quantity = new Argument<string?>("QUANTITY")
        {
            Description = "The id of a check, rule or input. Without it, what decided the verdict.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var load = new Option<string?>("--load")
        {
            Description = "The load. Without it, the one that governs.",
            HelpName = "NAME",
        };
        var depth = new Option<int?>("--depth")
        {
            Description = "Stops the text this many levels down.",
            HelpName = "N",
        };
        var all = new Option<bool>("--all") { Description = "Also unfolds the checks that do not govern." };
        var command = new Command("explain", "Shows why: a tree from the result down to the inputs.")
        {
            anchorage, quantity, load, depth, all, rules, format, output,
        };
        var table = new LoadTableOptions();
        table.AddTo(command);
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(anchorage);
            var file = parsed.GetValue(output);
            var loads = table.Source(parsed);
            parsed.Protect([file], path, loads?.Path);
            var result = new CheckJob(parsed.Library(), parsed.GetValue(rules), loads, screen, cancel).Check(path);
            var trees = result.Explain(parsed.GetValue(quantity), parsed.GetValue(load), cancel);

            var levels = parsed.GetValue(depth) ?? int.MaxValue;
            if (parsed.WantsJson(format, file)) screen.Show(file, Json(result, trees));
            else screen.Show(file, page => Text(page, result, trees, levels, parsed.GetValue(all)));
            return ExitCode.Of(result.Verdict);
        });
        return command;
    }

    private static string Json(CaseResult result, IReadOnlyList<Explanation> trees) => JsonFormat.Text(writer =>
    {
        writer.WriteStartObject();
        writer.WriteNumber("formatVersion", JsonFormat.Version);
        writer.WritePropertyName("ruleSet");
        writer.WriteRuleSet(result.RuleSet);
        writer.WriteString("verdict", Display.Word(result.Verdict));
        writer.WriteStartArray("explanations");
        foreach (var tree in trees) writer.WriteExplanation(tree);
        writer.WriteEndArray();
        writer.WriteEndObject();
    });

    private static void Text(Page page, CaseResult result, IReadOnlyList<Explanation> trees, int depth, bool all)
    {
        var text = new ResultText(page, result, verbose: false);
        text.Heading();
        text.Warnings();
        new ExplanationText(page, trees, depth, all).Write();
    }
}
