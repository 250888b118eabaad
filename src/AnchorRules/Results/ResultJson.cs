using System.Text.Json;
using AnchorRules.Engine.Problems;

namespace AnchorRules.Results;

/// <summary>
/// Writes a result in the format of <c>schemas/result.schema.json</c>. Keys may be added, and never renamed or removed.
/// </summary>
internal static class ResultJson
{
    public const int FormatVersion = 1;

    /// <summary>
    /// With more loads than this, only those that govern a check or give rise to a message carry their trace.
    /// </summary>
    private const int MostLoadsTraced = 50;

    public static void Write(Utf8JsonWriter writer, CaseResult result, CancellationToken cancel) =>
        writer.WriteObject(null, result.Traced(cancel), (_, traced) => Members(writer, traced, cancel));

    private static void Members(Utf8JsonWriter writer, CaseResult result, CancellationToken cancel)
    {
        writer.WriteNumber("formatVersion", FormatVersion);
        Heading(writer, result);
        writer.WriteObjects("messages", result.Messages, Message);
        writer.WriteStartObject("results");
        foreach (var (name, step) in result.Results) writer.WriteObject(name, step, TraceJson.Result);
        writer.WriteEndObject();
        writer.WriteObjects("checks", result.Checks, Check);
        writer.WriteStartObject("loadCounts");
        foreach (var (verdict, count) in result.LoadCounts) writer.WriteNumber(verdict.Word(), count);
        writer.WriteEndObject();
        Loads(writer, result, cancel);
        writer.WriteObjects("inputs", result.Inputs, TraceJson.Step);
        writer.WriteTexts("unused", result.Unused);
        writer.WriteTexts("unusedValues", result.UnusedValues);
        writer.WriteObjects("notApplied", result.NotApplied, (_, rule) =>
        {
            writer.WriteString("id", rule.Id);
            writer.WriteString("clause", rule.Clause);
            writer.WriteString("reason", rule.Reason);
        });
        writer.WriteObjects("trace", result.Trace, TraceJson.Step);
    }

    /// <summary>The members that sum a result up.</summary>
    public static void Heading(Utf8JsonWriter writer, CaseResult result)
    {
        writer.WriteIfAny("title", result.Case.Title);
        writer.WriteObject("ruleSet", result.RuleSet, RuleSet);
        writer.WriteString("verdict", result.Verdict.Word());
        writer.WriteNumberOrNull("utilisation", result.Utilisation);
        writer.WriteObject("governing", result.Governing, Governing);
    }

    public static void RuleSet(Utf8JsonWriter writer, RuleSetInfo rules)
    {
        writer.WriteString("id", rules.Id);
        writer.WriteString("edition", rules.Edition);
        writer.WriteString("revision", rules.Revision);
        writer.WriteString("sha256", rules.Sha256);
        writer.WriteString("title", rules.Title);
        writer.WriteString("status", rules.Status);
        writer.WriteIfAny("successor", rules.Successor);
        writer.WriteBoolean("shipped", rules.Shipped);
        if (rules.Extends is { } basis) writer.WriteObject("extends", basis, RuleSet);
    }

    public static void Governing(Utf8JsonWriter writer, GoverningCheck governing)
    {
        writer.WriteString("load", governing.Load?.Name);
        writer.WriteString("check", governing.Check.Id);
        writer.WriteString("clause", governing.Check.Clause);
        writer.WriteIfAny("scope", governing.Check.Scope);
        if (governing.Check.BeyondText) writer.WriteBoolean("beyondText", true);
    }

    public static void Message(Utf8JsonWriter writer, Message message)
    {
        writer.WriteString("kind", message.Kind.Word());
        writer.WriteString("clause", message.Clause);
        writer.WriteString("text", message.Text);
        writer.WriteIfAny("title", message.Title);
        writer.WriteIfAny("load", message.Load);
        writer.WriteIfAny("step", message.Step);
    }

    public static void Problem(Utf8JsonWriter writer, Problem problem)
    {
        writer.WriteString("code", problem.Code);
        writer.WriteString("file", problem.File);
        writer.WriteNumber("line", problem.Line);
        writer.WriteString("field", problem.Field);
        writer.WriteString("cause", problem.Cause);
        writer.WriteString("mend", problem.Mend);
    }

    public static void Check(Utf8JsonWriter writer, CheckResult check)
    {
        writer.WriteString("id", check.Id);
        writer.WriteString("title", check.Title);
        writer.WriteIfAny("scope", check.Scope);
        writer.WriteString("clause", check.Clause);
        if (check.BeyondText) writer.WriteBoolean("beyondText", true);
        writer.WriteString("status", check.Status.Word());
        if (check.IsMade)
        {
            writer.WriteNumberOrNull("action", check.Action);
            writer.WriteNumberOrNull("resistance", check.Resistance);
            writer.WriteString("unit", check.Unit);
            writer.WriteNumberOrNull("utilisation", check.Utilisation);
        }

        writer.WriteIfAny("reason", check.Reason);
        if (check.Combines.Count > 0)
        {
            writer.WriteObjects("combines", check.Combines, (_, ratio) =>
            {
                writer.WriteString("symbol", ratio.Symbol);
                writer.WriteNumberOrNull("value", ratio.Value);
                writer.WriteString("check", ratio.Check);
            });
        }

        if (check.Exponent is { } exponent) writer.WriteNumber("exponent", exponent);
        writer.WriteIfAny("step", check.Step);
    }

    private static void Loads(Utf8JsonWriter writer, CaseResult result, CancellationToken cancel)
    {
        // Listing a load costs a trace of it, and writing that trace costs as much again.
        // A plate with dozens of anchors affords few.
        var work = result.Loads.Count * result.Prepared.Plan.WorkPerLoad;
        var listsAll = result.Loads.Count <= CaseResult.MostLoadsListed && work <= Limits.ListedWork;
        var loads = listsAll ? result.Loads : result.Decisive;
        var tracesAll = loads.Count <= MostLoadsTraced && work <= Limits.Work;
        writer.WriteObjects("loads", loads, (_, load) =>
        {
            cancel.ThrowIfCancellationRequested();
            Load(writer, load, tracesAll || result.Decisive.Contains(load));
        });
    }

    private static void Load(Utf8JsonWriter writer, LoadResult load, bool traced)
    {
        writer.WriteString("name", load.Name);
        writer.WriteString("verdict", load.Verdict.Word());
        writer.WriteNumberOrNull("utilisation", load.Utilisation);
        writer.WriteObjects("anchors", load.Anchors, (_, forces) =>
        {
            foreach (var (name, force) in forces) writer.WriteNumberOrNull(name, force);
        });
        writer.WriteObjects("checks", load.Checks, Check);
        writer.WriteObjects("messages", load.Messages, Message);
        writer.WriteObjects("trace", traced ? load.Trace : [], TraceJson.Step);
    }
}
