namespace AnchorRules.Authoring;

/// <summary>What a test of a rule set measures, beyond whether its examples hold.</summary>
public sealed class TestOptions
{
    /// <summary>
    /// Whether to change each constant, comparison and table cell in turn, and see if an example notices.
    /// </summary>
    public bool Mutate { get; init; }

    /// <summary>The share of those changes that must be noticed, from 0 to 100.</summary>
    public double MinimumPercent
    {
        get;
        init => field = value is >= 0 and <= 100 ? value : throw new ArgumentOutOfRangeException(nameof(value));
    } = 95;

    /// <summary>If any, only the rule files whose names start so are measured. All examples still run.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];
}
