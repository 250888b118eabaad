using AnchorRules.Engine.Formulas;

namespace AnchorRules.Engine.Rules;

/// <summary>What a check has beyond its utilisation.</summary>
/// <param name="Id">The id that results show; the parts of a check share it.</param>
/// <param name="Part">Tells apart the checks of one id.</param>
/// <param name="IfNone">Why the check is not required if it has no member to be made for.</param>
/// <param name="Involves">Which items the check is about.</param>
/// <param name="Combines">The ratios that it combines, if it is an interaction.</param>
/// <param name="Exponent">The power to which it raises them.</param>
/// <param name="BeyondText">Whether the guideline does not ask for it.</param>
internal sealed record CheckRule(
    string Id,
    string? Part,
    string? IfNone,
    Involvement? Involves,
    IReadOnlyList<Reference> Combines,
    Reference? Exponent,
    bool BeyondText)
{
    /// <summary>Marks a check beyond the text wherever it is named.</summary>
    public const string BeyondTextLabel = "our check";

    public IEnumerable<Reference> References => Combines.Append(Exponent).Append(Involves?.Member).OfType<Reference>();

    /// <summary>A scope in words, led by the part if the check has one, and marked if the check is ours.</summary>
    public string? WithPart(string? scope)
    {
        var words = Join(Part, ", ", scope);
        return BeyondText ? Join(BeyondTextLabel, ": ", words) : words;
    }

    private static string? Join(string? first, string separator, string? second)
    {
        if (first is null || second is null) return first ?? second;
        return first + separator + second;
    }
}

/// <summary>A true-or-false quantity that picks members of <paramref name="Index"/>.</summary>
internal sealed record Involvement(IndexVariable Index, Reference Member);
