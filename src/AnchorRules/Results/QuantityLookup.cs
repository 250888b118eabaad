using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;

namespace AnchorRules.Results;

/// <summary>Finds the quantity that a user means by an id, a path, the name of a result or a symbol.</summary>
internal static class QuantityLookup
{
    /// <exception cref="InputException">The name fits none or several, or one that was not computed.</exception>
    public static Quantity Find(Plan plan, string name)
    {
        var named = plan.Rules.Quantities
            .Where(quantity => quantity.Role is not (Role.Condition or Role.Check or Role.Side or Role.Call))
            .ToList();
        var found = named.Find(quantity => quantity.Id == name)
            ?? named.Find(quantity => IsResult(quantity) || quantity.Input?.Path.Text == name)
            ?? FindByShortName(plan, named, name);
        if (plan.IsPlanned(found)) return found;
        throw new Place("", 0, name).Refusal(
            Codes.UnknownName,
            "no check or requirement of this case uses it, so it was not computed",
            "ask about another quantity");

        bool IsResult(Quantity quantity) => quantity.ResultName == name && plan.RuledOutBy(quantity) is null;
    }

    private static Quantity FindByShortName(Plan plan, List<Quantity> named, string name)
    {
        var matches = named
            .Where(quantity => plan.IsPlanned(quantity) && plan.RuledOutBy(quantity) is null)
            .Where(quantity => HasShortName(quantity, name))
            .ToList();
        if (matches is [var only]) return only;
        if (matches.Count == 0)
        {
            throw new Place("").Refusal(
                Codes.UnknownName,
                $"{plan.Rules.Info.Name} has no quantity {PlainText.Quote(name)}",
                Spelling.Mend(name, named.Select(known => known.Id), "the command rules show lists the ids"));
        }

        throw new Place("").Refusal(
            Codes.Ambiguous,
            $"{PlainText.Quote(name)} can mean several quantities",
            $"write one of {string.Join(", ", matches)}");
    }

    private static bool HasShortName(Quantity quantity, string name) =>
        quantity.Id.EndsWith($".{name}", StringComparison.Ordinal) || TermText.Symbol(quantity.Symbol) == name;
}
