using System.Text.RegularExpressions;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Units;
using AnchorRules.Tables.Files;

namespace AnchorRules.Tables.Cells;

/// <summary>
/// Reads the cells of a table's number columns, and reports each that is not plainly one number. Not thread-safe.
/// </summary>
internal sealed partial class NumberReader
{
    private readonly TableRows rows;
    private readonly ProblemList problems;
    private readonly DecimalStyle style;
    private readonly Dictionary<string, Unit?> units = [];
    private readonly UnitUse[] unitUse;

    public NumberReader(
        TableView view,
        TableRows rows,
        int firstLine,
        IReadOnlyList<NumberColumn> columns,
        DecimalMark stated,
        DecimalMark usual,
        ProblemList problems)
    {
        this.rows = rows;
        this.problems = problems;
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
    public double Read(NumberColumn column)
    {
        var value = Read(column, out var unit);
        if (double.IsNaN(value)) return value;

        // Adding 0 takes the sign off a negative zero.
        return (column.Sign * unit.ToBase(value)) + 0.0;
    }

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
                if (UnitOf(number.Suffix) is not { } own) return NotANumber(column);
                if (own.Dimension != unit.Dimension) return WrongDimension(column, own);
                unit = own;
            }

            if (style.Resolve(number, rows.Line) is not { } resolved)
            {
                problems.Add(style.Fault(number, rows.Text(column.Index).ToString(), PlaceOf(column)));
                return double.NaN;
            }

            value = resolved;
        }

        var isInRange = Math.Abs(value) <= Limits.Magnitude;
        if (!isInRange) return Refuse(column, Codes.BadValue, "is too large", "check the number and its unit");
        if (column.UnitStated || value == 0) return value;
        if (!bare && unit.Scale == column.Unit.Scale) return value;

        unitUse[column.Index] |= bare ? UnitUse.Bare : UnitUse.Other;
        if (unitUse[column.Index] != (UnitUse.Bare | UnitUse.Other)) return value;
        return Refuse(
            column,
            Codes.Ambiguous,
            $"is in a column that mixes bare numbers with units other than {column.Unit.Name}",
            "write the unit of the bare numbers in the header");
    }

    private static IEnumerable<(CellNumber, int)> AllNumbers(
        TableView view, int firstLine, IReadOnlyList<NumberColumn> columns)
    {
        using var ahead = view.Open();
        while (ahead.Next())
        {
            if (ahead.Line < firstLine) continue;
            for (var i = 0; i < columns.Count; i++)
            {
                var index = columns[i].Index;
                if (ahead.IsNumber(index, out _)) continue;
                if (CellNumber.TryParse(ahead.Text(index), out var number)) yield return (number, ahead.Line);
            }
        }
    }

    private Unit? UnitOf(string suffix)
    {
        if (units.TryGetValue(suffix, out var known)) return known;
        var unit = Unit.ParseTyped(suffix);
        units[suffix] = unit;
        return unit;
    }

    private double WrongDimension(NumberColumn column, Unit found) => Refuse(
        column,
        Codes.WrongUnit,
        $"is {found.Dimension}, but {column.Unit.Dimension} is needed",
        $"give it in {column.Unit.Name}");

    private double NotANumber(NumberColumn column)
    {
        var text = rows.Text(column.Index).ToString();
        var cell = PlainText.Quote(text);
        var (code, cause, fix) = text switch
        {
            "" => (Codes.Missing, "the cell is empty", "write its number, or 0 if there is none"),
            BrokenCell.Uncalculated => (
                Codes.BadValue,
                "the formula was never calculated",
                "open the workbook in a spreadsheet program, recalculate it and save it"),
            ['=', ..] => (Codes.WrongType, $"{cell} is a formula", "write its result"),
            _ when CellNumber.IsError(text) =>
                (Codes.BadValue, $"the cell holds the error {cell}", "mend it in the spreadsheet"),
            _ when Date().IsMatch(text) =>
                (Codes.WrongType, $"{cell} is a date or time", "format the cell as a number and type it again"),
            _ => (
                Codes.WrongType,
                $"{cell} is not a number",
                $"write a number in {column.Unit.Name}, or 0 if there is none"),
        };
        problems.Add(code, PlaceOf(column), cause, fix);
        return double.NaN;
    }

    private double Refuse(NumberColumn column, string code, string predicate, string fix)
    {
        var cell = PlainText.Quote(rows.Text(column.Index).ToString());
        problems.Add(code, PlaceOf(column), $"{cell} {predicate}", fix);
        return double.NaN;
    }

    private Place PlaceOf(NumberColumn column) => TableRows.PlaceOf(rows.File, rows.Line, column.Index, column.Title);

    [GeneratedRegex(
        @"^(?:[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4}|[0-9]{1,2}:[0-9]{2}|[0-9]{1,2}(?:-|\. )\p{L}{3}\z)")]
    private static partial Regex Date();
}
