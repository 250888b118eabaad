namespace AnchorRules.Authoring;

/// <summary>What a change of rules does to one design, from the worst to the best.</summary>
public enum DesignEffect
{
    /// <summary>The verdict gets worse.</summary>
    Worse,

    /// <summary>A rule set refuses the case, so the effect is not known.</summary>
    Refused,

    /// <summary>The verdict stays, and the utilisation rises.</summary>
    Higher,

    /// <summary>
    /// Verdict and utilisation stay, but a derived result, a broken requirement or a warning differs.
    /// </summary>
    Other,

    /// <summary>The verdict stays, and the utilisation falls.</summary>
    Lower,

    /// <summary>The verdict gets better.</summary>
    Better,
}

/// <summary>A design that a change of rules affects.</summary>
public sealed class AffectedDesign
{
    internal AffectedDesign()
    {
    }

    /// <summary>The file of its case.</summary>
    public string File { get; internal init; } = "";

    /// <summary>The title of that case.</summary>
    public string? Title { get; internal init; }

    /// <summary>What the change does to it.</summary>
    public DesignEffect Effect { get; internal init; }

    /// <summary>The design under the rules before.</summary>
    public ComparedSide A { get; internal init; } = null!;

    /// <summary>The design under the rules after.</summary>
    public ComparedSide B { get; internal init; } = null!;

    /// <summary>The decisive causes of the difference, or all if none is decisive.</summary>
    public IReadOnlyList<RootCause> Causes { get; internal init; } = [];

    /// <summary>What the rules after warn of, and those before did not.</summary>
    public IReadOnlyList<Message> NewWarnings { get; internal init; } = [];
}
