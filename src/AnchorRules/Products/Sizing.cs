using System.Text.Json;
using AnchorRules.Results;
using AnchorRules.Threading;

namespace AnchorRules;

/// <summary>Every variant of some products, tried in one case.</summary>
public sealed class Sizing
{
    internal Sizing(RuleSetInfo ruleSet, IReadOnlyList<SizeCandidate> candidates)
    {
        RuleSet = ruleSet;
        Candidates = candidates;
    }

    /// <summary>The rule set that was applied.</summary>
    public RuleSetInfo RuleSet { get; }

    /// <summary>
    /// Those that hold, from the smallest diameter and depth up; then those that do not, in the same order.
    /// </summary>
    public IReadOnlyList<SizeCandidate> Candidates { get; }

    /// <summary>The smallest that holds, or null.</summary>
    public SizeCandidate? Smallest => Candidates is [{ Holds: true } first, ..] ? first : null;

    /// <summary>The warnings of all candidates, each once.</summary>
    /// <param name="cancel">Stops the search, which traces every candidate the first time.</param>
    public IReadOnlyList<Message> GetWarnings(CancellationToken cancel = default)
    {
        var warnings = Candidates.SelectMany(candidate => candidate.Result?.Traced(cancel).Messages ?? [])
            .Where(message => message.Kind == MessageKind.Warning)
            .DistinctBy(message => message.Text);
        return Interruptible.Run(warnings.ToList, cancel);
    }

    /// <summary>The sizing in the JSON format of the command line.</summary>
    public string ToJson() => ToJson(CancellationToken.None);

    /// <inheritdoc cref="ToJson()"/>
    public string ToJson(CancellationToken cancel) =>
        JsonOutput.Text(writer => writer.WriteObject(null, this, (_, _) => WriteMembers(writer, cancel)));

    private void WriteMembers(Utf8JsonWriter writer, CancellationToken cancel)
    {
        writer.WriteNumber("formatVersion", ResultJson.FormatVersion);
        writer.WriteObject("ruleSet", RuleSet, ResultJson.RuleSet);
        writer.WriteObjects("messages", GetWarnings(cancel), ResultJson.Message);
        writer.WriteObjects("candidates", Candidates, Write);
    }

    private static void Write(Utf8JsonWriter writer, SizeCandidate candidate)
    {
        writer.WriteString("product", candidate.Product.Name);
        writer.WriteString("eta", candidate.Product.Eta);
        writer.WriteString("size", candidate.Size);
        writer.WriteIfAny("embedment", candidate.Embedment);
        writer.WriteIfAny("brick", candidate.Brick);
        writer.WriteBoolean("holds", candidate.Holds);
        writer.WriteString("verdict", candidate.Result?.Verdict.Word());
        writer.WriteNumberOrNull("utilisation", candidate.Result?.Utilisation);
        writer.WriteObject("governing", candidate.Result?.Governing, ResultJson.Governing);
        writer.WriteIfAny("excluded", candidate.Exclusion);
    }
}
