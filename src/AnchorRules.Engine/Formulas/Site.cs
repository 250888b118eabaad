using System.Runtime.CompilerServices;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Formulas;

/// <summary>
/// A spot in a rule file: the n-th part of a formula, or a cell of a table. All uses of a block share their sites.
/// </summary>
internal sealed record Site(JToken Token, int Ordinal = 0)
{
    public bool Equals(Site? other) => ReferenceEquals(Token, other?.Token) && Ordinal == other.Ordinal;

    public override int GetHashCode() => HashCode.Combine(RuntimeHelpers.GetHashCode(Token), Ordinal);
}
