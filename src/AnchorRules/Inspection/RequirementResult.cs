namespace AnchorRules.Inspection;

/// <summary>How a requirement came out.</summary>
public enum RequirementStatus
{
    /// <summary>It is kept.</summary>
    Holds,

    /// <summary>It is not kept, but the case accepts that, so it only brings a warning.</summary>
    Accepted,

    /// <summary>It is not kept, and the design fails.</summary>
    Fails,

    /// <summary>It is not kept, and the guideline does not cover the case.</summary>
    OutOfScope,
}

/// <summary>A requirement that applies, for one anchor, edge or set if it has several.</summary>
public sealed class RequirementResult
{
    internal RequirementResult(TraceStep step, RequirementStatus status)
    {
        Step = step;
        Status = status;
    }

    /// <summary>Its step, with its condition.</summary>
    public TraceStep Step { get; }

    /// <summary>How it came out.</summary>
    public RequirementStatus Status { get; }
}
