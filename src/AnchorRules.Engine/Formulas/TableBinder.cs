using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Formulas;

/// <summary>Reads the rows of a table against the type of its key and of its value.</summary>
/// <param name="names">What names mean where the table stands.</param>
/// <param name="quantity">The quantity that the table defines.</param>
internal sealed class TableBinder(NameScope names, Quantity quantity)
{
    public Lookup Bind(JToken table, Node key)
    {
        var place = PlaceOf(table);
        var match = Enum.Parse<TableMatch>(table.Text("match") ?? "exact", ignoreCase: true);
        var keyUnit = Unit.Named(table.Text("keyUnit") ?? "1", place);
        if (key.Type.Kind != DataKind.Number && match != TableMatch.Exact)
            throw place.Refusal(Codes.WrongType, "only a number can lie between rows", "remove match");
        if (match == TableMatch.Linear && quantity.Type.Kind != DataKind.Number)
            throw place.Refusal(Codes.WrongType, "only numbers can be interpolated", "choose another match");
        if (key.Type.Dimension != keyUnit.Dimension)
        {
            throw place.Refusal(
                Codes.WrongUnit,
                $"the table is entered with {key.Type}",
                "give the unit of the first column as keyUnit");
        }

        return new Lookup(quantity.Type, key, match, BindRows(table, key.Type, keyUnit));
    }

    private List<(Constant Key, Constant Value)> BindRows(JToken table, DataType keyType, Unit keyUnit)
    {
        var rows = new List<(Constant Key, Constant Value)>();
        foreach (var row in table.Items("rows"))
        {
            var key = BindCell(row[0]!, keyType, keyUnit);
            var value = BindCell(row[1]!, quantity.Type, quantity.Unit);
            if (rows.Exists(earlier => earlier.Key.Written == key.Written))
            {
                var cause = $"the table has two rows for {row[0]}";
                throw PlaceOf(row).Refusal(Codes.Overlap, cause, "keep one of the two");
            }

            var isDescending = rows.Count > 0 && key.Written < rows[^1].Key.Written;
            if (keyType.Kind == DataKind.Number && isDescending)
            {
                var cause = $"the row for {row[0]} is out of order";
                throw PlaceOf(row).Refusal(Codes.BadValue, cause, "sort the rows by their first column");
            }

            rows.Add((key, value));
        }

        return rows;
    }

    private Constant BindCell(JToken cell, DataType type, Unit unit)
    {
        var site = new Site(cell);
        var constant = cell.Type switch
        {
            JTokenType.String => names.Word((string)cell!, site),
            JTokenType.Boolean => new Constant(DataType.Boolean, (bool)cell ? 1 : 0, Unit.One, site),
            _ => new Constant(DataType.Number(unit.Dimension), (double)cell, unit, site),
        };
        new TypeRules(PlaceOf(cell)).Expect(constant, type);
        return constant;
    }

    private Place PlaceOf(JToken token) => Place.Of(token) with { Field = quantity.Id };
}
