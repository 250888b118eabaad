using System.Text.Json;
using AnchorRules.Engine;

namespace AnchorRules;

/// <summary>How a rule differs between two rule sets. A rule that differs in several ways counts under the first.</summary>
internal enum RuleChangeKind
{
    Added,
    Removed,

    /// <summary>It can give another result, or accept other cases.</summary>
    Changed,

    /// <summary>Its title, symbol, text or reading differs.</summary>
    Reworded,

    /// <summary>Only its clause or equation number differs.</summary>
    Renumbered,
}

/// <summary>One rule that is not the same in two rule sets.</summary>
/// <param name="Kind">How it differs.</param>
/// <param name="A">The rule in the first; null if it was added.</param>
/// <param name="B">The rule in the second; null if it was removed.</param>
/// <param name="Aspects">Every respect in which it differs, in words.</param>
internal sealed record RuleChange(RuleChangeKind Kind, RuleDescription? A, RuleDescription? B, IReadOnlyList<string> Aspects)
{
    public RuleDescription Rule => (B ?? A)!;

    /// <summary>For the rule of a block, its ids in the further uses.</summary>
    public IReadOnlyList<string> Also { get; init; } = [];
}

/// <summary>The rules of two rule sets, aligned by id.</summary>
internal sealed class RuleDiff
{
    public RuleDiff(RuleSet a, RuleSet b)
    {
        (A, B) = (a.Info, b.Info);
        var (before, after) = (RuleDescriber.Describe(a), RuleDescriber.Describe(b));
        var (inA, inB) = (before.ToLookup(rule => rule.Quantity.Id), after.ToLookup(rule => rule.Quantity.Id));
        var all = after.Concat(before)
            .Select(rule => rule.Quantity.Id)
            .Distinct()
            .Select(id => Compare(inA[id].FirstOrDefault(), inB[id].FirstOrDefault()))
            .ToList();
        Unchanged = all.Count(change => change is null);

        // The rule of a block is written once, so it is listed once.
        var written = all.OfType<RuleChange>().GroupBy(change => (change.Kind, Site: new Site(change.Rule.Quantity.Source), string.Join(',', change.Aspects)));
        Changes = [.. written.Select(uses => uses.First() with { Also = [.. uses.Skip(1).Select(use => use.Rule.Id)] }).OrderBy(change => change.Kind)];
    }

    public RuleSetInfo A { get; }

    public RuleSetInfo B { get; }

    /// <summary>By kind, then in the order of the files.</summary>
    public IReadOnlyList<RuleChange> Changes { get; }

    public int Unchanged { get; }

    public string ToJson() => JsonOutput.Text(writer => writer.WriteObject(null, this, (_, _) =>
    {
        writer.WriteNumber("formatVersion", ResultJson.FormatVersion);
        writer.WriteObject("a", A, ResultJson.RuleSet);
        writer.WriteObject("b", B, ResultJson.RuleSet);
        foreach (var kind in Enum.GetValues<RuleChangeKind>()) writer.WriteObjects(kind.Word(), Changes.Where(change => change.Kind == kind), Write);
        writer.WriteNumber("unchanged", Unchanged);
    }));

    private static RuleChange? Compare(RuleDescription? a, RuleDescription? b)
    {
        if (a is null || b is null) return new(a is null ? RuleChangeKind.Added : RuleChangeKind.Removed, a, b, []);
        var substance = Substance.Differences(a.Quantity, b.Quantity);
        List<string> wording = [.. Wording(a).Zip(Wording(b)).Where(pair => pair.First != pair.Second).Select(pair => pair.First.Name)];
        List<string> numbering = Numbers(a.Quantity).SetEquals(Numbers(b.Quantity)) ? [] : ["numbering"];
        List<string> aspects = [.. substance, .. wording, .. numbering];
        var kind = substance.Count > 0 ? RuleChangeKind.Changed : wording.Count > 0 ? RuleChangeKind.Reworded : RuleChangeKind.Renumbered;
        return aspects.Count == 0 ? null : new(kind, a, b, aspects);
    }

    private static (string Name, string? Value)[] Wording(RuleDescription rule) =>
    [
        ("title", rule.Title),
        ("symbol", rule.Symbol),
        ("unit shown", rule.Quantity.Input is null ? rule.Unit : null),
        ("text", string.Join('\n', Texts(rule.Quantity).OfType<string>().Order(StringComparer.Ordinal))),
        ("reading", string.Join('\n', rule.Readings.Order(StringComparer.Ordinal))),
    ];

    private static IEnumerable<string?> Texts(Quantity rule) =>
        rule.Gates.Select(gate => gate.Reason).Append(rule.Message?.Text).Select(text => text?.Fill(shown => $"{{{shown.Target.Id}}}"))
            .Concat(rule.Branches.Select(branch => branch.Label))
            .Concat([rule.Message?.Mend, rule.Input?.Help, rule.Check?.IfNone]);

    private static HashSet<(string, string?)> Numbers(Quantity rule) =>
        [.. rule.Citations.Select(citation => (citation.Clause, citation.Equation))];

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
}
