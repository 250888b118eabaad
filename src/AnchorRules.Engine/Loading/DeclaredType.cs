using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Loading;

/// <summary>The type of a quantity, with the unit that it is shown in.</summary>
internal sealed record DeclaredType(DataType Type, Unit Unit)
{
    public static DeclaredType Boolean { get; } = new(DataType.Boolean, Unit.One);

    public static DeclaredType Ratio { get; } = new(DataType.Dimensionless, Unit.One);

    /// <summary>What an input, value or parameter declares. Its choices are added to the words.</summary>
    public static DeclaredType Read(JToken rule, ChoiceTable words)
    {
        var place = Place.Of(rule) with { Field = rule.Text("id")! };
        var impliedKind = rule["choices"] is null ? "number" : "choice";
        return (rule.Text("type") ?? impliedKind) switch
        {
            "boolean" => Boolean,
            "text" => new DeclaredType(new DataType(DataKind.Text), Unit.One),
            "choice" => ReadChoice(rule, words, place),
            "integer" => Numeric(DataKind.Number, Unit.Named(rule.Text("unit") ?? "1", place)),
            "list" => Numeric(DataKind.List, ReadUnit(rule, place)),
            _ => Numeric(DataKind.Number, ReadUnit(rule, place)),
        };
    }

    /// <summary>A number, or a list of numbers.</summary>
    public static DeclaredType Numeric(DataKind kind, Unit unit) => new(new DataType(kind, unit.Dimension), unit);

    private static DeclaredType ReadChoice(JToken rule, ChoiceTable words, Place place)
    {
        if (rule["choices"] is null)
            throw place.Refusal(Codes.Missing, "a choice has no choices", "list them as choices");

        var choices = rule.Texts("choices");
        words.Add(choices);
        return new DeclaredType(DataType.Choice(choices), Unit.One);
    }

    private static Unit ReadUnit(JToken rule, Place place)
    {
        if (rule.Text("unit") is { } name) return Unit.Named(name, place);
        throw place.Refusal(
            Codes.Missing,
            "the number has no unit",
            "add a unit, \"1\" for a plain number, or \"type\": \"boolean\"");
    }
}
