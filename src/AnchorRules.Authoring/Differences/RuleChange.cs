using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;

namespace AnchorRules.Authoring;

/// <summary>
/// How a rule differs between two rule sets. One that differs in several ways counts under the first.
/// </summary>
public enum RuleChangeKind
{
    /// <summary>Only the second has it.</summary>
    Added,

    /// <summary>Only the first has it.</summary>
    Removed,

    /// <summary>It can give another result, or accept other cases.</summary>
    Changed,

    /// <summary>Its title, symbol, text or interpretation differs.</summary>
    Reworded,

    /// <summary>Only its clause or equation number differs.</summary>
    Renumbered,
}

/// <summary>One rule that is not the same in two rule sets.</summary>
public sealed class RuleChange
{
    internal RuleChange(RuleChangeKind kind, RuleDescription? a, RuleDescription? b, IReadOnlyList<string> aspects)
    {
        Kind = kind;
        A = a;
        B = b;
        Aspects = aspects;
    }

    /// <summary>How it differs.</summary>
    public RuleChangeKind Kind { get; }

    /// <summary>The rule in the first rule set; null if it was added.</summary>
    public RuleDescription? A { get; }

    /// <summary>The rule in the second; null if it was removed.</summary>
    public RuleDescription? B { get; }

    /// <summary>The rule in the second, or else in the first.</summary>
    public RuleDescription Rule => (B ?? A)!;

    /// <summary>Every respect in which it differs, such as <c>formula</c> or <c>condition</c>.</summary>
    public IReadOnlyList<string> Aspects { get; }

    /// <summary>For the rule of a block, its ids in the further uses.</summary>
    public IReadOnlyList<string> Also { get; private init; } = [];

    /// <summary>What only the first says, a line each.</summary>
    public IReadOnlyList<string> RemovedLines => [.. LinesOf(A).Except(LinesOf(B))];

    /// <summary>What only the second says.</summary>
    public IReadOnlyList<string> AddedLines => [.. LinesOf(B).Except(LinesOf(A))];

    internal RuleChange WithUses(IReadOnlyList<string> ids) => new(Kind, A, B, Aspects) { Also = ids };

    private static string RangeOf(InputRule input)
    {
        var lower = input.IsPositive ? "above 0" : "either sign";
        if (input.Min is { } min) lower = $"from {NumberText.Format(min, 12)}";
        return input.Max is { } max ? $"{lower}, up to {NumberText.Format(max, 12)}" : lower;
    }

    private IEnumerable<string> LinesOf(RuleDescription? rule)
    {
        if (rule is null) yield break;
        if (Aspects.Contains("title")) yield return $"title: {rule.Title}";
        foreach (var line in rule.Lines) yield return line;
        if (Aspects.Contains("range") && rule.Quantity.Input is { } input) yield return $"range: {RangeOf(input)}";
        foreach (var reading in rule.Readings) yield return $"our reading: {reading}";
    }
}
