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
    /// <summary>The readings in <paramref name="unit"/>, which is also that of bare numbers if the header gives none.</summary>
    public static double[] Read(TableFile file, Unit unit)
    {
        var (view, head) = Choose(file.Name, file.Views(null, CancellationToken.None));
        var above = head.TakeWhile(row => !row.Cells.Any(LooksLikeReading)).ToList();
        if (above.Count == head.Count) throw new Place(file.Name).Refusal(Codes.Missing, "the file holds no readings", "write one number on each line");

        var problems = new ProblemList();
        var first = head[above.Count];
        var column = ColumnUnder(file.Name, above, Array.FindIndex(first.Cells, LooksLikeReading), unit, problems);
        using var rows = view.Open();
        var numbers = new NumberReader(view, rows, first.Line, [column], DecimalMark.Unknown, DecimalMark.Point, problems);
        var readings = new List<double>();
        while (problems.Count < TableLimits.Faults && rows.Next())
        {
            if (rows.Line < first.Line) continue;
            if (readings.Count == Limits.ListLength)
                throw new Place(file.Name, rows.Line).Refusal(
                    Codes.Limit, FormattableString.Invariant($"there are more than {Limits.ListLength:N0} readings"), "check that it is the right file");
            if (Enumerable.Range(0, rows.Count).Any(index => index != column.Index && !rows.Text(index).IsEmpty))
                problems.Add(SeveralColumns(file.Name, rows.Line));
            var value = numbers.Read(column, out var own);
            readings.Add(own.Scale == unit.Scale ? value : unit.FromBase(own.ToBase(value)));
        }

        problems.ThrowIfAny();
        return [.. readings];
    }

    private static (TableView View, List<TableRow> Head) Choose(string file, IReadOnlyList<TableView> views)
    {
        // A comma never parts cells here: in a single column it marks decimals.
        var heads = views.Where(view => view.Separator != ',').Select(view => (View: view, Head: view.Head())).ToList();
        if (heads.Select(each => each.Head.Fault).FirstOrDefault(fault => fault is not null) is { } fault) throw fault;
        var filled = heads.FindAll(each => each.View.Sheet is not null && each.Head.Rows.Count > 0);
        if (filled.Count > 1)
            throw new Place(file).Refusal(Codes.Ambiguous, "several sheets hold something", "keep only the one with the readings, or save it as CSV");
        var best = heads.MaxBy(each => each.Head.Rows.Sum(row => row.Cells.Length));
        return (best.View, best.Head.Rows);
    }

    private static NumberColumn ColumnUnder(string file, List<TableRow> above, int index, Unit unit, ProblemList problems)
    {
        if (above is not [.., var last]) return new(index, "", unit, UnitStated: false);
        var header = HeaderText.IsLoadUnit(last[index]) && above.Count > 1 ? new("", last[index]) : HeaderText.Parse(last[index]);
        var place = TableRows.PlaceOf(file, last.Line, index);

        // Under "No,Load" the row "1,45" is two numbers, but under "N,u" it is one.
        if (header.Name.Split(',') is [_, .., { Length: > 2 }] or [{ Length: not 1 }, _, ..]) problems.Add(SeveralColumns(file, last.Line));

        // A lone N may name the force as well as its unit.
        var unitText = header.UnitText.Length == 0 && header.Name.Length > 1 && HeaderText.IsLoadUnit(header.Name) ? header.Name : header.UnitText;
        if (unitText.Length > 0) return new(index, header.Name, HeaderText.Suitable(unitText, unit, place, problems) ?? unit, UnitStated: true);

        if (above is [.., var before, _] && (before.Line == last.Line - 1 || HeaderText.IsLoadUnit(HeaderText.Parse(before[index]).UnitText)))
            problems.Add(
                Codes.Ambiguous,
                place,
                $"{PlainText.Quote(last[index])} may be a header or stand for a reading",
                $"write the reading, or end the header with its unit, as in [{unit.Name}]");
        else if (above.SelectMany(HeaderText.UnitsNamedIn).FirstOrDefault(named => named.Dimension == unit.Dimension && named.Scale != unit.Scale) is { } other)
            problems.Add(
                Codes.Ambiguous,
                place,
                $"the readings would be read in {unit.Name}, but the text above them speaks of {other.Name}",
                $"end the header with its unit, as in [{other.Name}]");
        return new(index, header.Name, unit, UnitStated: false);
    }

    /// <summary>A mistyped first reading must not pass for a header.</summary>
    private static bool LooksLikeReading(string cell) => Reading().IsMatch(cell) || CellNumber.IsError(cell);

    private static Problem SeveralColumns(string file, int line) =>
        new Place(file, line).Problem(Codes.Syntax, "the row has more than one column", "keep only the column with the readings");

    [GeneratedRegex(@"^(?:[-+−–.,<>=~\d]|(?:nan|inf|n/a|n\.a\.)\z|(?:ca\.?|about|approx\.?)\s*\d)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Reading();
}
