using System.Text.Json;
using AnchorRules.Results;

namespace AnchorRules.Comparing;

/// <summary>Writes a comparison. Keys may be added, and never renamed or removed.</summary>
internal static class ComparisonJson
{
    public static void Members(Utf8JsonWriter writer, Comparison comparison)
    {
        writer.WriteNumber("formatVersion", ResultJson.FormatVersion);
        writer.WriteIfAny("title", comparison.Case.Title);
        writer.WriteString("verdict", comparison.Verdict?.Word());
        writer.WriteBoolean("differs", comparison.Differs);
        writer.WriteObject("a", comparison.A, Side);
        writer.WriteObject("b", comparison.B, Side);
        Rows("requirements", comparison.Requirements, ResultJson.Message);
        Rows("checks", comparison.Checks, (_, worst) =>
        {
            writer.WriteString("load", worst.Load?.Name);
            ResultJson.Check(writer, worst.Check);
        });
        Rows("results", comparison.Results, TraceJson.Step);
        writer.WriteObjects("causes", comparison.Causes, Cause);

        void Rows<T>(string name, IEnumerable<Compared<T>> rows, Action<Utf8JsonWriter, T> side)
            where T : class => writer.WriteObjects(name, rows, (_, row) =>
        {
            writer.WriteString("id", row.Id);
            writer.WriteString("title", row.Title);
            writer.WriteBoolean("differs", row.Differs);
            writer.WriteObject("a", row.A, side);
            writer.WriteObject("b", row.B, side);
            writer.WriteStartArray("causes");
            foreach (var position in comparison.CausesOf(row)) writer.WriteNumberValue(position);
            writer.WriteEndArray();
        });
    }

    /// <summary>The verdict, or null and the problems of a refusal.</summary>
    public static void Outcome(Utf8JsonWriter writer, ComparedSide side)
    {
        writer.WriteString("verdict", side.Result?.Verdict.Word());
        writer.WriteNumberOrNull("utilisation", side.Result?.Utilisation);
        writer.WriteObject("governing", side.Result?.Governing, ResultJson.Governing);
        writer.WriteObjects("problems", side.Problems, ResultJson.Problem);
    }

    public static void Cause(Utf8JsonWriter writer, RootCause cause)
    {
        writer.WriteString("quantity", cause.Quantity);
        writer.WriteString("title", cause.Title);
        writer.WriteIfAny("scope", cause.Scope);
        writer.WriteIfAny("load", cause.Load);
        writer.WriteBoolean("decisive", cause.IsDecisive);
        writer.WriteObject("a", cause.A, TraceJson.Step);
        writer.WriteObject("b", cause.B, TraceJson.Step);
    }

    private static void Side(Utf8JsonWriter writer, ComparedSide side)
    {
        writer.WriteObject("ruleSet", side.RuleSet, ResultJson.RuleSet);
        Outcome(writer, side);
        writer.WriteObjects("messages", side.Result?.Messages ?? [], ResultJson.Message);
        writer.WriteObjects("loads", side.Result?.Loads ?? [], (_, load) =>
        {
            writer.WriteString("name", load.Name);
            writer.WriteString("verdict", load.Verdict.Word());
            writer.WriteNumberOrNull("utilisation", load.Utilisation);
        });
    }
}
