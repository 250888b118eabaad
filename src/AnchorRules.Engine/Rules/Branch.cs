using AnchorRules.Engine.Formulas;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Rules;

/// <summary>One definition of a quantity.</summary>
/// <param name="When">Its condition; null for the only definition, and for the one that applies otherwise.</param>
/// <param name="Formula">Null if the quantity does not apply in this case.</param>
/// <param name="Citation">Where it stands.</param>
/// <param name="Label">The case in words.</param>
/// <param name="Source">The JSON it was written in.</param>
internal sealed record Branch(Reference? When, Node? Formula, Citation Citation, string? Label, JToken Source)
{
    /// <summary>The only definition of a quantity.</summary>
    public static Branch Unconditional(Node formula, Citation citation, JToken source) =>
        new(When: null, formula, citation, Label: null, source);
}
