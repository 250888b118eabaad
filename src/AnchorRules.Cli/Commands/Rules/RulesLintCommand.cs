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

    public static void Line(Page page, LintFinding finding) => page.Line(
        new Cell($"  {finding.Severity.Word()} {finding.Problem.Code}  ", finding.Severity == Severity.Error ? Ink.Red : Ink.Yellow),
        (finding.Problem with { File = RuleSetChoice.Shorten(finding.Problem.File) }).ToString());

    public static void Json(Utf8JsonWriter writer, LintFinding finding)
    {
        var problem = finding.Problem;
        writer.WriteString("severity", finding.Severity.Word());
        writer.WriteString("code", problem.Code);
        RuleSetChoice.WritePlace(writer, new Place(problem.File, problem.Line, problem.Field));
        writer.WriteString("cause", problem.Cause);
        writer.WriteString("mend", problem.Mend);
    }

    private static void Text(Page page, Report report)
    {
        if (report.Info is null) page.Line(new Cell($"{report.Name}  ", Ink.Bold), new Cell("cannot be used", Ink.Red));
        else RuleSetChoice.Heading(page, report.Info);
        foreach (var finding in report.Findings) Line(page, finding);
        var counts = report.Findings.CountBy(finding => finding.Severity).OrderBy(count => count.Key).Select(count => $"{count.Value} {count.Key.Word()}{(count.Value == 1 ? "" : "s")}");
        page.Line(report.Findings.Count == 0 ? new Cell("No findings", Ink.Green) : string.Join(", ", counts));
        page.Line();
    }

    private static void Json(Utf8JsonWriter writer, Report report)
    {
        writer.WriteString("name", report.Name);
        writer.WriteObject("ruleSet", report.Info, ResultJson.RuleSet);
        writer.WriteBoolean("clean", report.Findings.Count == 0);
        writer.WriteObjects("findings", report.Findings, Json);
    }

    private sealed record Report(string Name, RuleSetInfo? Info, List<LintFinding> Findings);
}
