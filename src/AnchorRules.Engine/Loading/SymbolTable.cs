using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Loading;

/// <summary>Everything that has a name in the rule set being loaded.</summary>
internal sealed class SymbolTable(ProblemList problems)
{
    private readonly Dictionary<string, JToken> sourceByName = [];

    public List<Quantity> Quantities { get; } = [];

    public Dictionary<string, Quantity> ById { get; } = [];

    public List<Collection> Collections { get; } = [];

    public List<IndexVariable> Indices { get; } = [];

    public ChoiceTable Words { get; } = new();

    public CaseShape Shape { get; } = new();

    public FormulaParser Parser { get; } = new();

    /// <summary>Conditions by what they say, so that rules with the same <c>when</c> share one.</summary>
    public Dictionary<string, Quantity> Conditions { get; } = [];

    /// <summary>Gives each written condition a quantity of its own, so that a test can tell equal ones apart.</summary>
    public bool KeepsConditionsApart { get; init; }

    /// <summary>
    /// Arguments that are just a name. Inside the block they stand for that quantity, with its own symbol.
    /// </summary>
    public Dictionary<Quantity, (string Name, NameScope Outer)> Aliases { get; } = [];

    public SizeBudget Budget { get; } = new();

    public int NextNumber => Quantities.Count;

    public IndexVariable? FindIndex(string name) => Indices.Find(index => index.Name == name);

    public IndexVariable IndexNamed(string name, Place place)
    {
        if (FindIndex(name) is { } found) return found;

        var mend = Spelling.Mend(name, Indices.Select(index => index.Name), "declare it under collections");
        throw place.Refusal(Codes.UnknownName, $"{name} is not a collection", mend);
    }

    public void AddIndex(string name, Collection collection, JToken source)
    {
        if (TryReserve(name, source)) Indices.Add(new IndexVariable(Indices.Count, name, collection));
    }

    public void Add(Quantity quantity)
    {
        Budget.CountQuantity(quantity);
        Quantities.Add(quantity);
        if (quantity.Role == Role.Condition) return;
        if (TryReserve(quantity.Id, quantity.Source)) ById[quantity.Id] = quantity;
    }

    /// <summary>Takes a name for what <paramref name="source"/> defines, or reports that it is taken.</summary>
    public bool TryReserve(string name, JToken source)
    {
        if (sourceByName.TryAdd(name, source)) return true;

        var first = Place.Of(sourceByName[name]);
        problems.Add(
            Codes.Duplicate,
            Place.Of(source) with { Field = name },
            $"{name} is already defined in {Path.GetFileName(first.File)}, line {first.Line}",
            "rename one of the two, or join them as cases of one rule");
        return false;
    }
}
