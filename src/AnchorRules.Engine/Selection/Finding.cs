using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Selection;

/// <summary>For which members of its scope a condition holds.</summary>
internal enum Holds
{
    Always,
    Never,

    /// <summary>For some only, or it cannot be computed. Its rules stay in, and their own gates decide.</summary>
    Sometimes,
}

/// <summary>The fact that a condition has come out one way or another for an anchorage.</summary>
/// <param name="condition">The condition.</param>
/// <param name="slots">1, 0 or a state for each member of its scope.</param>
internal sealed class Finding(Quantity condition, double[] slots)
{
    public Quantity Condition { get; } = condition;

    public Holds Holds { get; } = Summarise(slots);

    public ReadOnlySpan<double> Slots => slots;

    private static Holds Summarise(ReadOnlySpan<double> slots)
    {
        if (!slots.ContainsAnyExcept(1.0)) return Holds.Always;
        if (!slots.ContainsAnyExcept(0.0)) return Holds.Never;
        return Holds.Sometimes;
    }
}
