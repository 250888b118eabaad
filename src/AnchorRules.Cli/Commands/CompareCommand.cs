using System.CommandLine;
using AnchorRules.Cli.Checking;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands;

internal static class CompareCommand
{
    private static readonly string[] Formats = ["text", "json", "html", "pdf"];

    public static Command Create(Screen screen, Interruption interruption)
    {
        var anchorage = SharedOptions.Case;
        var rules = RuleSetOptions.Pair;
        var format = SharedOptions.Format(Formats);
        var output = SharedOptions.Output;
        var command = new Command(
            "compare", "Checks one case under two rule sets, and shows what causes each difference.")
        {
            anchorage, rules, format, output,
        };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(anchorage);
            var file = parsed.GetValue(output);
            parsed.Protect([file], path);
            var (a, b) = parsed.FindPair(parsed.GetRequiredValue(rules));
            var comparison = a.Compare(CaseFile.Load(path, interruption.Token), b, interruption.Token);

            var form = parsed.FormatFor(format, file, Formats);
            if (form == "json") screen.Show(file, comparison.ToJson());
            else if (form is "html" or "pdf") new ReportOutput(form, file, screen, interruption).Write(comparison);
            else screen.Show(file, page => new ComparisonText(page, comparison).Write());

            if (comparison.Verdict is { } verdict) return ExitCode.Of(verdict);
            if (comparison.A.Result is null) return Refused("A", comparison.A, screen);
            return Refused("B", comparison.B, screen);
        });
        return command;
    }

    private static int Refused(string letter, ComparedSide side, Screen screen)
    {
        screen.WriteError($"Rule set {letter}, {side.RuleSet.Name}, refuses the case:");
        screen.WriteError(side.Problems);
        return ExitCode.Unusable;
    }
}
