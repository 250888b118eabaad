using System.CommandLine;
using System.Globalization;
using AnchorRules.Authoring;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands.Rules;

internal static class RulesTestCommand
{
    public static Command Create(Screen screen, CancellationToken cancel)
    {
        var name = RuleSetOptions.Several;
        var format = SharedOptions.Format("text", "json");
        var mutate = new Option<bool>("--mutate")
        {
            Description = "Also changes each constant, comparison and table cell in turn, "
                + "and lists the changes that no example notices.",
        };
        var least = new Option<string?>("--min")
        {
            Description = "With --mutate, the share of changes that must be noticed. [default: 95]",
            HelpName = "PERCENT",
        };
        var only = new Option<string[]>("--file")
        {
            Description = "Measures only the rule files whose names start so. May be repeated.",
            HelpName = "NAME",
        };
        var command = new Command(
            "test", "Runs the worked examples, and lists the rules and branches that none reaches.")
        {
            name, mutate, least, only, format,
        };
        command.SetAction(parsed =>
        {
            var options = new TestOptions
            {
                Mutate = parsed.GetValue(mutate),
                MinimumPercent = Minimum(parsed.GetValue(least), parsed.GetValue(mutate)),
                Files = parsed.GetValue(only) ?? [],
            };
            var reports = new RuleSetReports<TestReport>(parsed.FindSeveral(name), screen, rules =>
            {
                screen.WriteHint($"Testing {rules.Name} ...");
                return rules.Test(options, cancel);
            });
            if (parsed.WantsJson(format)) screen.Show(null, TestReport.ToJson(reports.All));
            else screen.Show(null, page => reports.All.ForEach(new TestText(page, options.Mutate).Write));
            return reports.ToExitCode(report => report.IsClean);
        });
        return command;
    }

    private static double Minimum(string? typed, bool mutating)
    {
        if (typed is null) return new TestOptions().MinimumPercent;
        if (!mutating)
            throw UsageError.OfOption("", "--min is a share of the changes that --mutate makes", "add --mutate");

        var isNumber =
            double.TryParse(typed, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var min);
        if (isNumber && min is >= 0 and <= 100) return min;
        throw UsageError.OfOption("", $"--min is {UserText.Quote(typed)}", "write a number from 0 to 100");
    }
}
