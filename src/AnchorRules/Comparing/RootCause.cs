namespace AnchorRules;

/// <summary>
/// A quantity that differs of itself: what it is computed from is the same under both rule sets, or its rule is not.
/// </summary>
public sealed class RootCause
{
    internal RootCause(TraceStep? a, TraceStep? b, string? load)
    {
        A = a;
        B = b;
        Load = load;
    }

    /// <summary>The id of the quantity.</summary>
    public string Quantity => Step.Quantity;

    /// <summary>The quantity in words.</summary>
    public string Title => Step.Title;

    /// <summary>The edge, anchor or set for which the values are shown.</summary>
    public string? Scope => Step.Scope;

    /// <summary>The load under which the values are shown; null if they do not depend on it.</summary>
    public string? Load { get; }

    /// <summary>Its value, formula and clause under the first rule set; null if that has no such rule.</summary>
    public TraceStep? A { get; }

    /// <summary>The same under the second.</summary>
    public TraceStep? B { get; }

    /// <summary>Whether it lies behind a broken requirement, a governing check or, for tests, a result.</summary>
    public bool IsDecisive { get; internal set; }

    internal TraceStep Step => (B ?? A)!;
}
