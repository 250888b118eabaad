using System.Text.Json;

namespace AnchorRules.Results;

/// <summary>Writes the steps of a trace. Keys may be added, and never renamed or removed.</summary>
internal static class TraceJson
{
    public static void Step(Utf8JsonWriter writer, TraceStep step)
    {
        writer.WriteString("id", step.Id);
        writer.WriteString("quantity", step.Quantity);
        writer.WriteIfAny("scope", step.Scope);
        writer.WriteString("role", step.Role.Word());
        writer.WriteString("title", step.Title);
        writer.WriteString("symbol", step.Symbol);
        writer.WriteIfAny("clause", step.Clause);
        writer.WriteIfAny("equation", step.Equation);
        writer.WriteIfAny("formula", step.Formula);
        writer.WriteIfAny("substituted", step.Substituted);
        writer.WriteString("state", step.State.Word());
        Value(writer, step);
        writer.WriteString("display", step.Display);
        writer.WriteIfAny("origin", step.Origin);
        writer.WriteIfAny("path", step.Path);
        writer.WriteIfAny("source", step.Source);
        writer.WriteIfAny("branch", step.Branch);
        writer.WriteIfAny("limit", step.Limit);
        writer.WriteIfAny("sentence", step.Sentence);
        writer.WriteIfAny("reading", step.Reading);
        writer.WriteIfAny("readingId", step.ReadingId);
        writer.WriteIfAny("evidence", step.Evidence);
        if (step.BeyondText) writer.WriteBoolean("beyondText", true);
        writer.WriteIfAny("overlay", step.Overlay);
        writer.WriteIfAny("replaces", step.Replaces);
        if (step.Uses.Count > 0) writer.WriteTexts("uses", step.Uses);
        if (step.Conditions.Count > 0) writer.WriteTexts("conditions", step.Conditions);
    }

    public static void Explanation(Utf8JsonWriter writer, Explanation explanation)
    {
        Step(writer, explanation.Step);
        writer.WriteIfAny("load", explanation.Load);
        if (explanation.IsRepeated) writer.WriteBoolean("repeated", true);
        writer.WriteObjects("parts", explanation.Parts, Explanation);
    }

    public static void Result(Utf8JsonWriter writer, TraceStep step)
    {
        Value(writer, step);
        writer.WriteString("clause", step.Clause);
        writer.WriteString("title", step.Title);
        writer.WriteString("step", step.Id);
    }

    private static void Value(Utf8JsonWriter writer, TraceStep step)
    {
        writer.WritePropertyName("value");
        switch (step.Value)
        {
            case double number:
                writer.WriteNumberValue(number);
                break;
            case bool truth:
                writer.WriteBooleanValue(truth);
                break;
            case double[] list:
                writer.WriteStartArray();
                foreach (var item in list) writer.WriteNumberValue(item);
                writer.WriteEndArray();
                break;
            default:
                writer.WriteStringValue((string?)step.Value);
                break;
        }

        writer.WriteIfAny("unit", step.Unit);
    }
}
