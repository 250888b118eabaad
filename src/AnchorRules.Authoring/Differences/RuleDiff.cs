using AnchorRules.Authoring.Differences;

namespace AnchorRules.Authoring;

/// <summary>The rules that differ between two rule sets.</summary>
public sealed class RuleDiff
{
    internal RuleDiff()
    {
    }

    /// <summary>The rules before.</summary>
    public RuleSetInfo A { get; internal init; } = null!;

    /// <summary>The rules after.</summary>
    public RuleSetInfo B { get; internal init; } = null!;

    /// <summary>By kind, then in the order of the files.</summary>
    public IReadOnlyList<RuleChange> Changes { get; internal init; } = [];

    /// <summary>How many rules are the same.</summary>
    public int Unchanged { get; internal init; }

    /// <summary>The differences in the JSON format of the command line.</summary>
    public string ToJson() => DifferenceJson.Text(this);
}
