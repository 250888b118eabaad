using System.Text.Json;
using AnchorRules.Comparing;
using AnchorRules.Results;
using AnchorRules.RuleSets;

namespace AnchorRules.Authoring.Differences;

/// <summary>Writes a diff or an impact. Keys may be added, and never renamed or removed.</summary>
internal static class DifferenceJson
{
    public static string Text(RuleDiff diff) => Text(diff.A, diff.B, writer =>
    {
        foreach (var kind in Enum.GetValues<RuleChangeKind>())
            writer.WriteObjects(kind.Word(), diff.Changes.Where(change => change.Kind == kind), Write);
        writer.WriteNumber("unchanged", diff.Unchanged);
    });

    public static string Text(ImpactReport impact) => Text(impact.A, impact.B, writer =>
    {
        writer.WriteNumber("compared", impact.Compared);
        writer.WriteObjects("affected", impact.Affected, Write);
        writer.WriteTexts("unchanged", impact.Unchanged);
        writer.WriteObjects("skipped", impact.Skipped, (_, skipped) =>
        {
            writer.WriteString("file", skipped.File);
            writer.WriteString("ruleSet", skipped.RuleSet);
        });
    });

    private static string Text(RuleSetInfo a, RuleSetInfo b, Action<Utf8JsonWriter> rest) => JsonOutput.Text(writer =>
    {
        writer.WriteStartObject();
        writer.WriteNumber("formatVersion", ResultJson.FormatVersion);
        writer.WriteObject("a", a, ResultJson.RuleSet);
        writer.WriteObject("b", b, ResultJson.RuleSet);
        rest(writer);
        writer.WriteEndObject();
    });

    private static void Write(Utf8JsonWriter writer, RuleChange change)
    {
        writer.WriteString("id", change.Rule.Id);
        writer.WriteIfAny("part", change.Rule.Quantity.Check?.Part);
        if (change.Also.Count > 0) writer.WriteTexts("also", change.Also);
        writer.WriteTexts("aspects", change.Aspects);
        writer.WriteObject("a", change.A, Write);
        writer.WriteObject("b", change.B, Write);
    }

    private static void Write(Utf8JsonWriter writer, RuleDescription rule)
    {
        writer.WriteString("kind", rule.Kind);
        writer.WriteString("title", rule.Title);
        RuleListJson.Statement(writer, rule);
    }

    private static void Write(Utf8JsonWriter writer, AffectedDesign design)
    {
        writer.WriteString("file", design.File);
        writer.WriteIfAny("title", design.Title);
        writer.WriteString("effect", design.Effect.Word());
        writer.WriteObject("a", design.A, ComparisonJson.Outcome);
        writer.WriteObject("b", design.B, ComparisonJson.Outcome);
        writer.WriteObjects("causes", design.Causes, ComparisonJson.Cause);
        writer.WriteObjects("newWarnings", design.NewWarnings, ResultJson.Message);
    }
}
