namespace AnchorRules.Authoring;

/// <summary>How many changes to the rules were tried, and those that no example noticed.</summary>
public sealed class MutationScore
{
    internal MutationScore()
    {
    }

    /// <summary>How many were tried.</summary>
    public int Count { get; internal init; }

    /// <summary>Those that went unnoticed, by file and line.</summary>
    public IReadOnlyList<UnnoticedChange> Unnoticed { get; internal init; } = [];

    /// <summary>The share that had to be noticed.</summary>
    public double MinimumPercent { get; internal init; }

    /// <summary>How many were noticed.</summary>
    public int Noticed => Count - Unnoticed.Count;

    /// <summary>The share that was noticed; 100 if there was nothing to change.</summary>
    public double Percent => Count == 0 ? 100 : 100.0 * Noticed / Count;

    /// <summary>Whether that share reaches the minimum.</summary>
    public bool IsEnough => Percent >= MinimumPercent;
}
