using System.Text.RegularExpressions;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Units;
using AnchorRules.Tables.Files;

namespace AnchorRules.Tables.Cells;

/// <summary>Reads the cells of a table's number columns, and reports each that is not plainly one number. Not thread-safe.</summary>
internal sealed partial class NumberReader
{
    private readonly TableRows rows;
    private readonly ProblemList problems;
    private readonly DecimalStyle style;
    private readonly Dictionary<string, Unit?> units = [];
    private readonly UnitUse[] unitUse;

    public NumberReader(
        TableView view, TableRows rows, int firstLine, IReadOnlyList<NumberColumn> columns, DecimalMark stated, DecimalMark usual, ProblemList problems)
    {
        (this.rows, this.problems) = (rows, problems);
        style = new(stated, usual, AllNumbers(view, firstLine, columns));
        unitUse = new UnitUse[columns.Max(column => column.Index) + 1];
    }

    [Flags]
    private enum UnitUse
    {
        Bare = 1,
        Other = 2,
    }

    /// <summary>A cell of the current row, in N and mm. NaN if a problem was reported for it.</summary>
    public double Read(NumberColumn column) =>
        Read(column, out var unit) is var value && double.IsNaN(value) ? value : (column.Sign * unit.ToBase(value)) + 0.0;

    /// <summary>A cell of the current row as written, and its unit. NaN if a problem was reported for it.</summary>
    public double Read(NumberColumn column, out Unit unit)
    {
        unit = column.Unit;
        var bare = true;
        if (!rows.IsNumber(column.Index, out var value))
        {
            if (!CellNumber.TryParse(rows.Text(column.Index), out var number)) return NotANumber(column);
            bare = number.Suffix.Length == 0;
            if (!bare)
            {
                if (!units.TryGetValue(number.Suffix, out var own)) units[number.Suffix] = own = Unit.ParseTyped(number.Suffix);
                if (own is null) return NotANumber(column);
                if (own.Dimension != unit.Dimension)
                    return Refuse(column, Codes.WrongUnit, $"is {own.Dimension}, but {unit.Dimension} is needed", $"give it in {unit.Name}");
                unit = own;
            }

            if (style.Resolve(number, rows.Line) is not { } resolved)
            {
                problems.Add(style.Fault(number, rows.Text(column.Index).ToString(), PlaceOf(column)));
                return double.NaN;
            }

            value = resolved;
        }

        if (!(Math.Abs(value) <= Limits.Magnitude)) return Refuse(column, Codes.BadValue, "is too large", "check the number and its unit");
        if (column.UnitStated || value == 0 || (!bare && unit.Scale == column.Unit.Scale)) return value;
        return (unitUse[column.Index] |= bare ? UnitUse.Bare : UnitUse.Other) != (UnitUse.Bare | UnitUse.Other) ? value
            : Refuse(
                column,
                Codes.Ambiguous,
                $"is in a column that mixes bare numbers with units other than {column.Unit.Name}",
                "write the unit of the bare numbers in the header");
    }

    private static IEnumerable<(CellNumber, int)> AllNumbers(TableView view, int firstLine, IReadOnlyList<NumberColumn> columns)
    {
        using var ahead = view.Open();
        while (ahead.Next())
        {
            for (var i = 0; i < columns.Count && ahead.Line >= firstLine; i++)
            {
                if (!ahead.IsNumber(columns[i].Index, out _) && CellNumber.TryParse(ahead.Text(columns[i].Index), out var number))
                    yield return (number, ahead.Line);
            }
        }
    }

    private double NotANumber(NumberColumn column)
    {
        var text = rows.Text(column.Index).ToString();
        var (code, cause, mend) = text switch
        {
            "" => (Codes.Missing, "the cell is empty", "write its number, or 0 if there is none"),
            BrokenCell.Uncalculated =>
                (Codes.BadValue, "the formula was never calculated", "open the workbook in a spreadsheet program, recalculate it and save it"),
            ['=', ..] => (Codes.WrongType, $"{PlainText.Quote(text)} is a formula", "write its result"),
            _ when CellNumber.IsError(text) => (Codes.BadValue, $"the cell holds the error {PlainText.Quote(text)}", "mend it in the spreadsheet"),
            _ when Date().IsMatch(text) => (Codes.WrongType, $"{PlainText.Quote(text)} is a date or time", "format the cell as a number and type it again"),
            _ => (Codes.WrongType, $"{PlainText.Quote(text)} is not a number", $"write a number in {column.Unit.Name}, or 0 if there is none"),
        };
        problems.Add(code, PlaceOf(column), cause, mend);
        return double.NaN;
    }

    private double Refuse(NumberColumn column, string code, string predicate, string mend)
    {
        problems.Add(code, PlaceOf(column), $"{PlainText.Quote(rows.Text(column.Index).ToString())} {predicate}", mend);
        return double.NaN;
    }

    private Place PlaceOf(NumberColumn column) => TableRows.PlaceOf(rows.File, rows.Line, column.Index, column.Title);

    [GeneratedRegex(@"^(?:[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4}|[0-9]{1,2}:[0-9]{2}|[0-9]{1,2}(?:-|\. )\p{L}{3}\z)")]
    private static partial Regex Date();
}
