using System.Text.Json;
using AnchorRules.Results;

namespace AnchorRules.Authoring;

/// <summary>Writes the reports of lint, test and coverage. Keys may be added, and never renamed or removed.</summary>
internal static class ReportJson
{
    public static string Text<T>(IEnumerable<T> reports, Action<Utf8JsonWriter, T> write) =>
        JsonOutput.Text(writer => writer.WriteObjects(null, reports, write));

    public static void Write(Utf8JsonWriter writer, LintReport report)
    {
        writer.WriteString("name", report.Name);
        writer.WriteObject("ruleSet", report.RuleSet, ResultJson.RuleSet);
        writer.WriteBoolean("clean", report.IsClean);
        writer.WriteObjects("findings", report.Findings, Write);
    }

    public static void Write(Utf8JsonWriter writer, CoverageReport report)
    {
        writer.WriteObject("ruleSet", report.RuleSet, ResultJson.RuleSet);
        writer.WriteBoolean("clean", report.IsClean);
        writer.WriteObjects("items", report.Items, (_, item) =>
        {
            writer.WriteString("item", item.Item);
            writer.WriteString("title", item.Title);
            writer.WriteString("status", item.Status.Word());
            writer.WriteTexts("rules", item.Rules);
            writer.WriteTexts("notes", item.Notes);
        });
        writer.WriteObjects("findings", report.Findings, Write);
    }

    public static void Write(Utf8JsonWriter writer, TestReport report)
    {
        writer.WriteObject("ruleSet", report.RuleSet, ResultJson.RuleSet);
        writer.WriteBoolean("clean", report.IsClean);
        writer.WriteNumber("examples", report.ExampleCount);
        writer.WriteObjects("failed", report.Failed, (_, example) =>
        {
            writer.WriteString("file", example.File);
            writer.WriteNumber("line", example.Line);
            writer.WriteString("title", example.Title);
            writer.WriteTexts("faults", example.Faults);
        });
        writer.WriteNumber("branches", report.BranchCount);
        writer.WriteObjects("unreached", report.Unreached, (_, branch) =>
        {
            WritePlace(writer, branch.File, branch.Line, branch.Rule);
            writer.WriteString("kind", branch.Kind);
            writer.WriteString("needs", branch.Needs);
        });
        writer.WriteObject("mutation", report.Mutation, Write);
    }

    private static void Write(Utf8JsonWriter writer, MutationScore score)
    {
        writer.WriteNumber("changes", score.Count);
        writer.WriteNumber("noticed", score.Noticed);
        writer.WriteNumber("percent", score.Percent);
        writer.WriteNumber("min", score.MinimumPercent);
        writer.WriteObjects("unnoticed", score.Unnoticed, (_, change) =>
        {
            WritePlace(writer, change.File, change.Line, change.Rule);
            writer.WriteString("before", change.Before);
            writer.WriteString("after", change.After);
        });
    }

    private static void Write(Utf8JsonWriter writer, LintFinding finding)
    {
        var problem = finding.Problem;
        writer.WriteString("severity", finding.Severity.Word());
        writer.WriteString("code", problem.Code);
        WritePlace(writer, problem.File, problem.Line, problem.Field);
        writer.WriteString("cause", problem.Cause);
        writer.WriteString("mend", problem.Mend);
    }

    private static void WritePlace(Utf8JsonWriter writer, string file, int line, string rule)
    {
        writer.WriteString("file", file);
        writer.WriteNumber("line", line);
        writer.WriteString("rule", rule);
    }
}
