namespace AnchorRules.Engine.Rules;

/// <summary>Marks a rule that an overlay added or replaced.</summary>
/// <param name="Overlay">The overlay, as id@edition.</param>
/// <param name="Replaces">The rule set and clause of the rule it replaced; null if it is new.</param>
internal sealed record Amendment(string Overlay, string? Replaces);
