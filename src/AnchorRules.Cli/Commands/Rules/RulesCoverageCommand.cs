using System.CommandLine;
using System.Text.Json;

namespace AnchorRules.Cli;

internal static class RulesCoverageCommand
{
    private const int MostRulesShown = 8;

    public static Command Create(Screen screen)
    {
        var (name, format) = (RuleSetChoice.Argument, SharedOptions.Format("text", "json"));
        var command = new Command("coverage", "Lists each clause, equation and table as encoded, left to the engineer, or descriptive.") { name, format };
        command.SetAction(parsed =>
        {
            var choice = RuleSetChoice.Of(parsed, parsed.GetValue(name));
            var reports = choice.Each(screen, entry =>
            {
                var coverage = new Coverage(entry.Rules.Source);
                return new Report(entry.Rules.Info, coverage.Items, [.. coverage.Problems().Select(problem => new LintFinding(Severity.Warning, problem))]);
            });
            if (parsed.GetValue(format) == "json") screen.Show(null, JsonOutput.Text(writer => writer.WriteObjects(null, reports, Json)));
            else screen.Show(null, page => reports.ForEach(report => Text(page, report)));
            return choice.Exit(reports.Count, reports.TrueForAll(report => report.Findings.Count == 0));
        });
        return command;
    }

    private static void Text(Page page, Report report)
    {
        RuleSetText.Heading(page, report.Info);
        var width = report.Items.Select(item => item.Item.Length + 2).DefaultIfEmpty().Max();
        var indent = new string(' ', width + CoveredItem.Descriptive.Length + 2);
        foreach (var item in report.Items)
        {
            var ink = item.Status switch { CoveredItem.Encoded => Ink.Green, CoveredItem.Engineer => Ink.Yellow, _ => Ink.Faint };
            page.Paragraph(new((item.Item.PadRight(width) + item.Status).PadRight(indent.Length), ink), item.Title, indent);
            var more = item.Citing.Count > MostRulesShown ? $" and {item.Citing.Count - MostRulesShown} more" : "";
            if (item is { Status: CoveredItem.Encoded, Citing.Count: > 0 })
                page.Paragraph(indent, new(string.Join(", ", item.Rules.Take(MostRulesShown)) + more, Ink.Faint), indent);
            foreach (var note in item.Notes.Where(_ => item.Status != CoveredItem.Descriptive)) page.Paragraph(indent, $"Left to you: {note}", indent);
        }

        foreach (var finding in report.Findings) RuleSetText.Finding(page, finding);
        page.Line(report.Items.Count == 0
            ? "The manifest lists no coverage"
            : $"{Count(CoveredItem.Encoded)} encoded, {Count(CoveredItem.Engineer)} left to the engineer, {Count(CoveredItem.Descriptive)} descriptive");
        page.Line();

        int Count(string status) => report.Items.Count(item => item.Status == status);
    }

    private static void Json(Utf8JsonWriter writer, Report report)
    {
        writer.WriteObject("ruleSet", report.Info, ResultJson.RuleSet);
        writer.WriteBoolean("clean", report.Findings.Count == 0);
        writer.WriteObjects("items", report.Items, (_, item) =>
        {
            writer.WriteString("item", item.Item);
            writer.WriteString("title", item.Title);
            writer.WriteString("status", item.Status);
            writer.WriteTexts("rules", item.Rules);
            writer.WriteTexts("notes", item.Notes);
        });
        writer.WriteObjects("findings", report.Findings, FindingJson.Members);
    }

    private sealed record Report(RuleSetInfo Info, IReadOnlyList<CoveredItem> Items, List<LintFinding> Findings);
}
