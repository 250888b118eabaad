using AnchorRules.Engine.Formulas;

namespace AnchorRules.Engine.Evaluation;

/// <summary>
/// A change to one constant or operator, made while lowering, so that the rule set itself stays as it is.
/// </summary>
internal sealed record Mutation(Site Site, double? Value = null, Operator? Operator = null);
