using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine;

/// <summary>Reads the rows of a table against the type of its key and of its value.</summary>
internal static class TableBinder
{
    public static Lookup Bind(JToken table, Node key, Quantity value, Names names)
    {
        var place = Place.Of(table) with { Field = value.Id };
        var match = Enum.Parse<TableMatch>(table.Text("match") ?? "exact", ignoreCase: true);
        var keyUnit = Declarations.UnitNamed(table.Text("keyUnit") ?? "1", place);
        if (key.Type.Kind != DataKind.Number && match != TableMatch.Exact)
            throw place.Refusal(Codes.WrongType, "only a number can lie between rows", "remove match");
        if (match == TableMatch.Linear && value.Type.Kind != DataKind.Number)
            throw place.Refusal(Codes.WrongType, "only numbers can be interpolated", "choose another match");
        if (key.Type.Dimension != keyUnit.Dimension)
            throw place.Refusal(Codes.WrongUnit, $"the table is entered with {key.Type}", "give the unit of the first column as keyUnit");

        var rows = new List<(Constant Key, Constant Value)>();
        foreach (var row in table.Items("rows"))
        {
            var cells = (Key: Cell(row[0]!, key.Type, keyUnit), Value: Cell(row[1]!, value.Type, value.Unit));
            var at = Place.Of(row) with { Field = value.Id };
            if (rows.Exists(earlier => earlier.Key.Written == cells.Key.Written))
                throw at.Refusal(Codes.Overlap, $"the table has two rows for {row[0]}", "keep one of the two");
            if (key.Type.Kind == DataKind.Number && rows.Count > 0 && cells.Key.Written < rows[^1].Key.Written)
                throw at.Refusal(Codes.BadValue, $"the row for {row[0]} is out of order", "sort the rows by their first column");
            rows.Add(cells);
        }

        return new Lookup(value.Type, key, match, rows);

        Constant Cell(JToken cell, DataType type, Unit unit)
        {
            var site = new Site(cell);
            var constant = cell.Type switch
            {
                JTokenType.String => names.Word((string)cell!, site),
                JTokenType.Boolean => new Constant(DataType.Boolean, (bool)cell ? 1 : 0, Unit.One, site),
                _ => new Constant(DataType.Number(unit.Dimension), (double)cell, unit, site),
            };
            new TypeRules(Place.Of(cell) with { Field = value.Id }).Expect(constant, type);
            return constant;
        }
    }
}
