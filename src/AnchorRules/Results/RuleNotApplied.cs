namespace AnchorRules;

/// <summary>A rule that was not applied to the case.</summary>
/// <param name="Id">The id of the rule.</param>
/// <param name="Clause">Its clause.</param>
/// <param name="Reason">The condition that ruled it out.</param>
public sealed record RuleNotApplied(string Id, string Clause, string Reason);
