using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Selection;

/// <summary>A fact about an anchorage: one of its inputs, or a value that follows from them under any load.</summary>
/// <param name="quantity">What is known.</param>
/// <param name="slots">Its value or state for each member of its scope.</param>
internal sealed class KnownValue(Quantity quantity, double[] slots)
{
    public Quantity Quantity { get; } = quantity;

    public ReadOnlySpan<double> Slots => slots;
}
