using System.Text.RegularExpressions;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Units;
using AnchorRules.Tables.Cells;
using AnchorRules.Tables.Files;
using AnchorRules.Tables.Headers;

namespace AnchorRules.Tables.Readers;

/// <summary>Reads a single column of test readings, under an optional header that may give their unit.</summary>
internal static partial class ReadingList
{
    /// <summary>
    /// The readings in <paramref name="unit"/>, which is also that of bare numbers if the header gives none.
    /// </summary>
    public static double[] Read(TableFile file, Unit unit)
    {
        var (view, head, _) = Choose(file.Name, file.Views(null, CancellationToken.None));
        var above = head.TakeWhile(row => !row.Cells.Any(LooksLikeReading)).ToList();
        if (above.Count == head.Count)
        {
            throw new Place(file.Name).Refusal(
                Codes.Missing,
                "the file holds no readings",
                "write one number on each line");
        }

        var problems = new ProblemList();
        var first = head[above.Count];
        var column = ColumnUnder(file.Name, above, Array.FindIndex(first.Cells, LooksLikeReading), unit, problems);
        using var rows = view.Open();
        var numbers = new NumberReader(
            view, rows, first.Line, [column], stated: DecimalMark.Unknown, usual: DecimalMark.Point, problems);
        var readings = new List<double>();
        while (problems.Count < TableLimits.Faults && rows.Next())
        {
            if (rows.Line < first.Line) continue;
            if (readings.Count == Limits.ListLength) throw TooMany(file.Name, rows.Line);
            if (Enumerable.Range(0, rows.Count).Any(index => index != column.Index && !rows.Text(index).IsEmpty))
                problems.Add(SeveralColumns(file.Name, rows.Line));
            var value = numbers.Read(column, out var own);
            readings.Add(own.Scale == unit.Scale ? value : unit.FromBase(own.ToBase(value)));
        }

        problems.ThrowIfAny();
        return [.. readings];
    }

    private static TablePreview Choose(string file, IReadOnlyList<TableView> views)
    {
        // A comma never parts cells here: in a single column it marks decimals.
        var previews = views.Where(view => view.Separator != ',').Select(view => view.Preview()).ToList();
        foreach (var preview in previews) preview.ThrowIfFaulty();

        var filledSheets = previews.Count(preview => preview.View.Sheet is not null && preview.Rows.Count > 0);
        if (filledSheets > 1)
        {
            throw new Place(file).Refusal(
                Codes.Ambiguous,
                "several sheets hold something",
                "keep only the one with the readings, or save it as CSV");
        }

        return previews.MaxBy(preview => preview.Rows.Sum(row => row.Cells.Length))!;
    }

    private static NumberColumn ColumnUnder(
        string file, List<TableRow> above, int index, Unit unit, ProblemList problems)
    {
        if (above is not [.., var last]) return new(index, "", unit, UnitStated: false);
        var isRowOfUnits = HeaderText.IsLoadUnit(last[index]) && above.Count > 1;
        var header = isRowOfUnits ? new HeaderText("", last[index]) : HeaderText.Parse(last[index]);
        var place = TableRows.PlaceOf(file, last.Line, index);
        if (NamesSeveralColumns(header.Name)) problems.Add(SeveralColumns(file, last.Line));

        var unitText = UnitTextOf(header);
        if (unitText.Length > 0)
        {
            var stated = HeaderText.Suitable(unitText, unit, place, problems);
            return new(index, header.Name, stated ?? unit, UnitStated: true);
        }

        if (LastCouldBeReading(above, index))
        {
            problems.Add(
                Codes.Ambiguous,
                place,
                $"{PlainText.Quote(last[index])} may be a header or stand for a reading",
                $"write the reading, or end the header with its unit, as in [{unit.Name}]");
        }
        else if (HeaderText.OtherScale(above.SelectMany(HeaderText.UnitsNamedIn), unit) is { } other)
        {
            problems.Add(
                Codes.Ambiguous,
                place,
                $"the readings would be read in {unit.Name}, but the text above them speaks of {other.Name}",
                $"end the header with its unit, as in [{other.Name}]");
        }

        return new(index, header.Name, unit, UnitStated: false);
    }

    /// <summary>Under "No,Load" the row "1,45" is two numbers, but under "N,u" it is one.</summary>
    private static bool NamesSeveralColumns(string header)
    {
        var parts = header.Split(',');
        var isSymbolWithSubscript = parts[0].Length == 1 && parts[^1].Length <= 2;
        return parts.Length > 1 && !isSymbolWithSubscript;
    }

    private static string UnitTextOf(HeaderText header)
    {
        if (header.UnitText.Length > 0) return header.UnitText;

        // A lone N may name the force as well as its unit.
        return header.Name.Length > 1 && HeaderText.IsLoadUnit(header.Name) ? header.Name : "";
    }

    /// <summary>Whether the row before the last could be the header: it adjoins it, or it gives a unit.</summary>
    private static bool LastCouldBeReading(List<TableRow> above, int index)
    {
        if (above is not [.., var before, var last]) return false;
        return before.Line == last.Line - 1 || HeaderText.IsLoadUnit(HeaderText.Parse(before[index]).UnitText);
    }

    /// <summary>A mistyped first reading must not pass for a header.</summary>
    private static bool LooksLikeReading(string cell) => Reading().IsMatch(cell) || CellNumber.IsError(cell);

    private static Problem SeveralColumns(string file, int line) =>
        new Place(file, line).Problem(
            Codes.Syntax,
            "the row has more than one column",
            "keep only the column with the readings");

    private static InputException TooMany(string file, int line) => new Place(file, line).Refusal(
        Codes.Limit,
        FormattableString.Invariant($"there are more than {Limits.ListLength:N0} readings"),
        "check that it is the right file");

    [GeneratedRegex(
        @"^(?:[-+−–.,<>=~\d]|(?:nan|inf|n/a|n\.a\.)\z|(?:ca\.?|about|approx\.?)\s*\d)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Reading();
}
