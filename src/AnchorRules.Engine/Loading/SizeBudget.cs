using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Loading;

/// <summary>Holds a rule set within its limits of size while its blocks are written out.</summary>
internal sealed class SizeBudget
{
    private int quantities;
    private int rules;
    private int characters;

    /// <summary>Whether a limit has been passed. Loading must then stop, since blocks multiply what is left.</summary>
    public bool IsExhausted { get; private set; }

    public void CountQuantity(Quantity quantity)
    {
        quantities++;
        if (quantities > Limits.Rules) Refuse(quantity.Place, Limits.Rules, "quantities");
    }

    /// <summary>A use of a block may declare no quantity, and so must be counted by itself.</summary>
    public void CountRule(JObject rule)
    {
        rules++;
        if (rules > Limits.Rules) Refuse(Place.Of(rule), Limits.Rules, "rules");
    }

    public void CountText(string text, JToken source)
    {
        characters += text.Length;
        if (characters > Limits.FormulaText)
            Refuse(Place.Of(source), Limits.FormulaText, "characters of formulas, tables and messages");
    }

    private void Refuse(Place place, int limit, string what)
    {
        IsExhausted = true;
        throw place.Refusal(
            Codes.Limit,
            FormattableString.Invariant($"the rule set has more than {limit:N0} {what}, with its blocks written out"),
            "split it");
    }
}
