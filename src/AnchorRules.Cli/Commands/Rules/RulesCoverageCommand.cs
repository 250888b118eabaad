using System.CommandLine;
using AnchorRules.Authoring;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands.Rules;

internal static class RulesCoverageCommand
{
    private const int MostRulesShown = 8;

    public static Command Create(Screen screen, CancellationToken cancel)
    {
        var name = RuleSetOptions.Several;
        var format = SharedOptions.Format("text", "json");
        var command = new Command(
            "coverage", "Lists each clause, equation and table as encoded, left to the engineer, or descriptive.")
        {
            name, format,
        };
        command.SetAction(parsed =>
        {
            var ruleSets = parsed.FindSeveral(name);
            var reports = new RuleSetReports<CoverageReport>(ruleSets, screen, rules => rules.Coverage(cancel));
            if (parsed.WantsJson(format)) screen.Show(null, CoverageReport.ToJson(reports.All));
            else screen.Show(null, page => reports.All.ForEach(report => Text(page, report)));
            return reports.ToExitCode(report => report.IsClean);
        });
        return command;
    }

    private static void Text(Page page, CoverageReport report)
    {
        RuleSetText.Heading(page, report.RuleSet);
        var width = report.Items.Select(item => item.Item.Length + 2).DefaultIfEmpty().Max();
        foreach (var item in report.Items) Text(page, item, width);
        foreach (var finding in report.Findings) RuleSetText.Finding(page, finding);
        var totals = $"{Count(CoverageStatus.Encoded)} encoded, "
            + $"{Count(CoverageStatus.Engineer)} left to the engineer, "
            + $"{Count(CoverageStatus.Descriptive)} descriptive";
        page.Line(report.Items.Count == 0 ? "The manifest lists no coverage" : totals);
        page.Line();

        int Count(CoverageStatus status) => report.Items.Count(item => item.Status == status);
    }

    private static void Text(Page page, CoverageItem item, int width)
    {
        var indent = new string(' ', width + Display.Word(CoverageStatus.Descriptive).Length + 2);
        var style = item.Status switch
        {
            CoverageStatus.Encoded => Style.Green,
            CoverageStatus.Engineer => Style.Yellow,
            _ => Style.Faint,
        };
        var lead = item.Item.PadRight(width) + Display.Word(item.Status);
        page.Paragraph(new(lead.PadRight(indent.Length), style), item.Title, indent);
        if (item.Status == CoverageStatus.Descriptive) return;

        if (item is { Status: CoverageStatus.Encoded, Rules.Count: > 0 })
        {
            var more = item.Rules.Count > MostRulesShown ? $" and {item.Rules.Count - MostRulesShown} more" : "";
            page.Paragraph(indent, new(string.Join(", ", item.Rules.Take(MostRulesShown)) + more, Style.Faint), indent);
        }

        foreach (var note in item.Notes) page.Paragraph(indent, $"Left to you: {note}", indent);
    }
}
