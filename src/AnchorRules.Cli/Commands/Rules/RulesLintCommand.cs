using System.CommandLine;
using AnchorRules.Authoring;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands.Rules;

internal static class RulesLintCommand
{
    public static Command Create(Screen screen, CancellationToken cancel)
    {
        var name = RuleSetOptions.Several;
        var format = SharedOptions.Format("text", "json");
        var command = new Command("lint", "Finds faults in rules without running a case.") { name, format };
        command.SetAction(parsed =>
        {
            var reports = new RuleSetReports<LintReport>(parsed.FindSeveral(name), screen, rules => rules.Lint(cancel));
            if (parsed.WantsJson(format)) screen.Show(null, LintReport.ToJson(reports.All));
            else screen.Show(null, page => reports.All.ForEach(report => Text(page, report)));
            return reports.ToExitCode(report => report.IsClean);
        });
        return command;
    }

    private static void Text(Page page, LintReport report)
    {
        if (report.RuleSet is { } ruleSet) RuleSetText.Heading(page, ruleSet);
        else page.Line(new Cell($"{report.Name}  ", Style.Bold), new Cell("cannot be used", Style.Red));
        foreach (var finding in report.Findings) RuleSetText.Finding(page, finding);

        var counts = report.Findings.CountBy(finding => finding.Severity)
            .OrderBy(count => count.Key)
            .Select(count => $"{count.Value} {Display.Word(count.Key)}{(count.Value == 1 ? "" : "s")}");
        page.Line(report.IsClean ? new Cell("No findings", Style.Green) : string.Join(", ", counts));
        page.Line();
    }
}
