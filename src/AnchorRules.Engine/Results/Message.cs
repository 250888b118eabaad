namespace AnchorRules;

/// <summary>What a message means for the design.</summary>
public enum MessageKind
{
    /// <summary>The guideline does not cover the case.</summary>
    OutOfScope,

    /// <summary>A requirement is not kept.</summary>
    Fail,

    /// <summary>What the reader must know about the rules or the case, such as a superseded edition.</summary>
    Warning,

    /// <summary>A statement of the guideline that bears on the case.</summary>
    Note,

    /// <summary>A proof that is left to the engineer.</summary>
    Duty,
}

/// <summary>Something that a result says in words.</summary>
/// <param name="Kind">What it means for the design.</param>
/// <param name="Clause">The clause; empty if it is not about one.</param>
/// <param name="Text">The message.</param>
public sealed record Message(MessageKind Kind, string Clause, string Text)
{
    /// <summary>The subject in a few words.</summary>
    public string? Title { get; internal init; }

    /// <summary>The first load that it applies to; null if it does not depend on the load.</summary>
    public string? Load { get; internal init; }

    /// <summary>The id of its step in the trace.</summary>
    public string? Step { get; internal init; }

    /// <summary>Whether it says what was derived, in place of a pass that no load stands behind.</summary>
    internal bool IsHeadline { get; init; }
}
