namespace AnchorRules;

/// <summary>A step with the steps that it was computed from.</summary>
/// <param name="Step">The step.</param>
/// <param name="Load">The load that it was evaluated under; null if it needs none.</param>
/// <param name="Parts">What it uses. Empty for an input, and for a step that is repeated.</param>
/// <param name="IsRepeated">Whether the step, with its parts, stands earlier in the explanation.</param>
public sealed record Explanation(TraceStep Step, string? Load, IReadOnlyList<Explanation> Parts, bool IsRepeated);
