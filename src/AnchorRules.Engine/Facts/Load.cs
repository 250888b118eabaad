using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Facts;

/// <summary>One load: a name, and components in N and mm.</summary>
/// <param name="Name">What results call it.</param>
/// <param name="Values">Its components, in the order of <see cref="RuleSet.LoadInputs"/>.</param>
/// <param name="Place">Where it was written.</param>
/// <param name="Given">Which components were written; null if all were.</param>
internal sealed record Load(string Name, double[] Values, Place Place, bool[]? Given = null);
