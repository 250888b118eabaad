using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine;

/// <summary>Everything that has a name in the rule set being loaded.</summary>
internal sealed class Declarations(ProblemList problems)
{
    private readonly Dictionary<string, JToken> written = [];
    private int rules;
    private int formulaText;

    public List<Quantity> Quantities { get; } = [];

    public Dictionary<string, Quantity> ById { get; } = [];

    public List<Collection> Collections { get; } = [];

    public List<Index> Indices { get; } = [];

    public Words Words { get; } = new();

    public Shape Shape { get; } = new();

    public FormulaParser Parser { get; } = new();

    /// <summary>Conditions by what they say, so that rules with the same <c>when</c> share one.</summary>
    public Dictionary<string, Quantity> Conditions { get; } = [];

    /// <summary>Gives each written condition a quantity of its own, so that a test can tell equal ones apart.</summary>
    public bool KeepsConditionsApart { get; init; }

    /// <summary>Arguments that are just a name. Inside the block they stand for that quantity, with its own symbol.</summary>
    public Dictionary<Quantity, (string Name, Names Outer)> Aliases { get; } = [];

    public int NextNumber => Quantities.Count;

    /// <summary>Whether a limit of the whole rule set has been passed. Loading must then stop, since blocks multiply what is left.</summary>
    public bool IsExhausted { get; private set; }

    public static Unit UnitNamed(string name, Place place) =>
        Unit.Parse(name) ?? throw place.Refusal(
            Codes.WrongUnit, $"{name} is not a unit", Spelling.Mend(name, Unit.SimpleNames, "use a unit such as mm, kN, kNm, N/mm2 or 1"));

    /// <summary>The type and unit that an input, value or parameter declares.</summary>
    public (DataType Type, Unit Unit) TypeOf(JToken rule)
    {
        var place = Place.Of(rule) with { Field = rule.Text("id")! };
        var kind = rule.Text("type") ?? (rule["choices"] is null ? "number" : "choice");
        if (kind is "boolean" or "text") return (kind == "text" ? new(DataKind.Text) : DataType.Boolean, Unit.One);
        if (kind == "choice")
        {
            if (rule["choices"] is null) throw place.Refusal(Codes.Missing, "a choice has no choices", "list them as choices");
            Words.Add(rule.Texts("choices"));
            return (new(DataKind.Choice, Choices: rule.Texts("choices")), Unit.One);
        }

        var name = rule.Text("unit")
            ?? (kind == "integer"
                ? "1"
                : throw place.Refusal(Codes.Missing, "the number has no unit", "add a unit, \"1\" for a plain number, or \"type\": \"boolean\""));
        var unit = UnitNamed(name, place);
        return (new(kind == "list" ? DataKind.List : DataKind.Number, unit.Dimension), unit);
    }

    public Index? FindIndex(string name) => Indices.Find(index => index.Name == name);

    public Index IndexNamed(string name, Place place) =>
        FindIndex(name) ?? throw place.Refusal(
            Codes.UnknownName, $"{name} is not a collection", Spelling.Mend(name, Indices.Select(index => index.Name), "declare it under collections"));

    public void AddIndex(string name, Collection collection, JToken source)
    {
        if (Claim(name, source)) Indices.Add(new Index(Indices.Count, name, collection));
    }

    public Quantity Add(Quantity quantity)
    {
        if (Quantities.Count >= Limits.Rules) throw Exhausted(quantity.Place, Limits.Rules, "quantities");
        Quantities.Add(quantity);
        if (quantity.Role != Role.Condition && Claim(quantity.Id, quantity.Source)) ById[quantity.Id] = quantity;
        return quantity;
    }

    /// <summary>A use of a block may declare no quantity, and so must be counted by itself.</summary>
    public void CountRule(JObject rule)
    {
        if (++rules > Limits.Rules) throw Exhausted(Place.Of(rule), Limits.Rules, "rules");
    }

    public void CountText(int characters, JToken source)
    {
        if ((formulaText += characters) > Limits.FormulaText)
            throw Exhausted(Place.Of(source), Limits.FormulaText, "characters of formulas, tables and messages");
    }

    public bool Claim(string name, JToken source)
    {
        if (written.TryAdd(name, source)) return true;
        var first = Place.Of(written[name]);
        problems.Add(
            Codes.Duplicate,
            Place.Of(source) with { Field = name },
            $"{name} is already defined in {Path.GetFileName(first.File)}, line {first.Line}",
            "rename one of the two, or join them as cases of one rule");
        return false;
    }

    private InputException Exhausted(Place place, int limit, string what)
    {
        IsExhausted = true;
        return place.Refusal(
            Codes.Limit, FormattableString.Invariant($"the rule set has more than {limit:N0} {what}, with its blocks written out"), "split it");
    }
}
