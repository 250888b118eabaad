using System.CommandLine;

namespace AnchorRules.Cli;

internal static class CompareCommand
{
    private static readonly string[] Formats = ["text", "json", "html", "pdf"];

    public static Command Create(Screen screen)
    {
        var (file, rules, format, output) = (SharedOptions.Case, RulePair.Option, SharedOptions.Format(Formats), SharedOptions.Output);
        var command = new Command("compare", "Checks one case under two rule sets, and shows what causes each difference.") { file, rules, format, output };
        command.SetAction(parsed =>
        {
            Files.Protect(parsed, [parsed.GetValue(output)], parsed.GetValue(file));
            var (a, b) = parsed.Pair(parsed.GetRequiredValue(rules));
            var comparison = a.Library.Compare(CaseFile.Load(parsed.GetRequiredValue(file)), a.Name, b.Name, b.Library);
            var form = parsed.FormatFor(format, parsed.GetValue(output), Formats);
            if (form == "json") screen.Show(parsed.GetValue(output), comparison.ToJson());
            else if (form is "html" or "pdf") ReportOutput.Write(comparison, form, parsed.GetValue(output), screen);
            else screen.Show(parsed.GetValue(output), page => new ComparisonText(page, comparison).Write());
            if (comparison.Verdict is { } verdict) return ExitCode.Of(verdict);

            var (letter, refusing) = comparison.A.Result is null ? ("A", comparison.A) : ("B", comparison.B);
            screen.Complain($"Rule set {letter}, {refusing.RuleSet.Name}, refuses the case:");
            screen.Complain(refusing.Problems);
            return ExitCode.Unusable;
        });
        return command;
    }
}
