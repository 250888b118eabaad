using System.Text.Json;
using AnchorRules.Results;

namespace AnchorRules;

/// <summary>
/// Writes parts of the command line's JSON, each as one object, for a program to put into its own.
/// </summary>
public static class JsonFormat
{
    /// <summary>The <c>formatVersion</c> of such documents.</summary>
    public static int Version => ResultJson.FormatVersion;

    /// <summary>A document as the command line sets it: indented, with line feeds, the same on every machine.</summary>
    public static string Text(Action<Utf8JsonWriter> write)
    {
        ArgumentNullException.ThrowIfNull(write);
        return JsonOutput.Text(write);
    }

    /// <summary>Writes a whole result.</summary>
    public static void WriteResult(this Utf8JsonWriter writer, CaseResult result, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(result);
        ResultJson.Write(writer, result, cancel);
    }

    /// <summary>Writes the identity of a rule set.</summary>
    public static void WriteRuleSet(this Utf8JsonWriter writer, RuleSetInfo ruleSet) =>
        writer.WriteObject(null, ruleSet, ResultJson.RuleSet);

    /// <summary>Writes a fault.</summary>
    public static void WriteProblem(this Utf8JsonWriter writer, Problem problem) =>
        writer.WriteObject(null, problem, ResultJson.Problem);

    /// <summary>Writes an explanation with all its parts.</summary>
    public static void WriteExplanation(this Utf8JsonWriter writer, Explanation explanation) =>
        writer.WriteObject(null, explanation, TraceJson.Explanation);
}
