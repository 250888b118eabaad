namespace AnchorRules;

/// <summary>What one rule set makes of a case.</summary>
/// <param name="RuleSet">The rule set.</param>
/// <param name="Result">Its whole result; null if it refuses the case.</param>
/// <param name="Problems">Why it refuses the case.</param>
public sealed record ComparedSide(RuleSetInfo RuleSet, CaseResult? Result, IReadOnlyList<Problem> Problems);
