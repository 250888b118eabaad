using AnchorRules.Engine.Formulas;

namespace AnchorRules.Engine.Rules;

/// <summary>A condition that must come out as <paramref name="Expected"/> for a rule to apply.</summary>
/// <param name="Condition">The condition.</param>
/// <param name="Expected">True for a <c>when</c>, false for an <c>unless</c>.</param>
/// <param name="Reason">Why an <c>unless</c> waives its check.</param>
/// <param name="Citation">Where the waiver stands.</param>
internal sealed record Gate(
    Reference Condition,
    bool Expected = true,
    Template? Reason = null,
    Citation? Citation = null);
