using System.CommandLine;
using System.Text.Json;
using AnchorRules.Engine;

namespace AnchorRules.Cli;

internal static class RulesLintCommand
{
    public static Command Create(Screen screen)
    {
        var (name, format) = (RuleSetChoice.Argument, SharedOptions.Format("text", "json"));
        var command = new Command("lint", "Finds faults in rules without running a case.") { name, format };
        command.SetAction(parsed =>
        {
            var choice = RuleSetChoice.Of(parsed, parsed.GetValue(name));
            var reports = choice.Each(screen, entry => new Report(entry.Name, new ProblemList().Catch(() => entry.Rules.Info), Linter.Lint(entry)));
            if (parsed.GetValue(format) == "json") screen.Show(null, JsonOutput.Text(writer => writer.WriteObjects(null, reports, Json)));
            else screen.Show(null, page => reports.ForEach(report => Text(page, report)));
            return choice.Exit(reports.Count, reports.TrueForAll(report => report.Findings.Count == 0));
        });
        return command;
    }

    private static void Text(Page page, Report report)
    {
        if (report.Info is null) page.Line(new Cell($"{report.Name}  ", Ink.Bold), new Cell("cannot be used", Ink.Red));
        else RuleSetText.Heading(page, report.Info);
        foreach (var finding in report.Findings) RuleSetText.Finding(page, finding);
        var counts = report.Findings.CountBy(finding => finding.Severity)
            .OrderBy(count => count.Key)
            .Select(count => $"{count.Value} {count.Key.Word()}{(count.Value == 1 ? "" : "s")}");
        page.Line(report.Findings.Count == 0 ? new Cell("No findings", Ink.Green) : string.Join(", ", counts));
        page.Line();
    }

    private static void Json(Utf8JsonWriter writer, Report report)
    {
        writer.WriteString("name", report.Name);
        writer.WriteObject("ruleSet", report.Info, ResultJson.RuleSet);
        writer.WriteBoolean("clean", report.Findings.Count == 0);
        writer.WriteObjects("findings", report.Findings, FindingJson.Members);
    }

    private sealed record Report(string Name, RuleSetInfo? Info, List<LintFinding> Findings);
}
