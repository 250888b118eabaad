using System.Globalization;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Tables.Cells;
using AnchorRules.Tables.Files;
using AnchorRules.Tables.Headers;

namespace AnchorRules.Tables.Readers;

/// <summary>
/// One pass over the rows under a header. Each is a load, a repeat of the header, or a fault. Not thread-safe.
/// </summary>
internal sealed class LoadRowReader
{
    /// <summary>Keeps a batch's arrays off the large object heap.</summary>
    private const int BatchRows = 1024;

    private readonly TableRows rows;
    private readonly TableLayout layout;
    private readonly int width;
    private readonly NumberReader numbers;
    private readonly WordReader words;
    private readonly ProblemList problems = new();
    private readonly HashSet<int> reportedColumns = [];

    /// <summary>
    /// The last column right of a load that takes any content, or −1. With one, a lost or extra cell in a line of text
    /// could shift the loads unnoticed.
    /// </summary>
    private readonly int lastUnchecked;

    private bool ended;

    public LoadRowReader(TableRows rows, TableLayout layout, int width, WordReader words, DecimalMark mark)
    {
        this.rows = rows;
        this.layout = layout;
        this.width = width;
        this.words = words;
        var last = Array.FindLastIndex(layout.Head.Roles, role => role.Kind switch
        {
            ColumnKind.Load or ColumnKind.Unknown => false,
            ColumnKind.Word => words.CouldTakeANumber(role.Slot),
            _ => true,
        });
        lastUnchecked = layout.Head.View.Sheet is null && last > layout.Numbers[0].Index ? last : -1;

        // Programs that part cells by commas write decimal points.
        var usual = layout.Head.View.Separator == ',' ? DecimalMark.Point : DecimalMark.Unknown;
        numbers = new(layout.Head.View, rows, layout.Head.FirstLine, layout.Numbers, mark, usual, problems);
    }

    public long Loads { get; private set; }

    public long HiddenLoads { get; private set; }

    /// <summary>The first load whose name suggests the extremes of the others.</summary>
    public (string Name, int Line)? Summary { get; private set; }

    /// <summary>The columns with text that the header does not know.</summary>
    public SortedSet<int> TextColumns { get; } = [];

    /// <summary>
    /// The next loads, or null at the end. After a fault it reads on only to find more of them, and then throws.
    /// </summary>
    public LoadBatch? Next()
    {
        var names = new string[BatchRows];
        var lines = new int[BatchRows];
        var values = new double[BatchRows * width];
        var defaulted = new bool[values.Length];
        var count = 0;
        try
        {
            while (!ended && count < BatchRows && problems.Count < TableLimits.Faults)
            {
                ended = !rows.Next();
                if (ended || IsHeading()) continue;

                var row = values.AsSpan(count * width, width);
                ReadRow(row);
                words.Read(rows, row, defaulted.AsSpan(count * width, width), problems);
                if (problems.Count > 0) continue;

                names[count] = ReadName();
                lines[count] = rows.Line;
                count++;
            }
        }
        catch (InputException refusal)
        {
            problems.AddRange(refusal.Problems);
        }

        problems.ThrowIfAny();
        Loads += count;
        if (Loads == 0)
        {
            throw new Place(rows.File, layout.Head.Header.Line).Refusal(
                Codes.Missing,
                "there is no load under the header",
                "write a row for each load");
        }

        return count == 0 ? null : new(count, width, names, lines, values) { Defaulted = defaulted };
    }

    /// <summary>Whether the row stands above the loads, or repeats the header or its units.</summary>
    private bool IsHeading() =>
        rows.Line < layout.Head.FirstLine || Repeats(layout.Head.Header) || Repeats(layout.Head.Units);

    private bool Repeats(TableRow? earlier)
    {
        if (earlier is null || rows.IsNumber(layout.Numbers[0].Index, out _)) return false;
        for (var index = Math.Max(rows.Count, earlier.Cells.Length) - 1; index >= 0; index--)
        {
            if (!rows.Text(index).Equals(earlier[index], StringComparison.OrdinalIgnoreCase)) return false;
        }

        return true;
    }

    private void ReadRow(Span<double> values)
    {
        if (HasNoLoads())
        {
            var text = PlainText.Quote(string.Join(' ', rows.Copy().Cells).Trim());
            problems.Add(
                Codes.Missing,
                TableRows.PlaceOf(rows.File, rows.Line, layout.Numbers[0].Index, layout.Numbers[0].Title),
                $"the row {text} has no loads",
                "write them, or delete the row if it is a remark");
            return;
        }

        foreach (var column in layout.Numbers) values[column.Slot] = numbers.Read(column);
        for (var index = 0; index < rows.Count; index++)
        {
            if (layout.IsUnknown(index) && !rows.Text(index).IsEmpty) CheckUnknown(index);
        }

        if (CouldBeShifted())
        {
            problems.Add(
                Codes.Syntax,
                new(rows.File, rows.Line),
                "the row has not as many cells as the header",
                "write every cell, and put quotes around one that holds the separator");
        }

        if (rows.Hidden) HiddenLoads++;
    }

    private bool CouldBeShifted() =>
        lastUnchecked >= 0 && (rows.Count <= lastUnchecked || rows.Count > layout.Head.Roles.Length);

    private bool HasNoLoads()
    {
        foreach (var column in layout.Numbers)
        {
            if (rows.IsNumber(column.Index, out _) || !rows.Text(column.Index).IsEmpty) return false;
        }

        return true;
    }

    private void CheckUnknown(int index)
    {
        var text = rows.Text(index).ToString();
        var isPastHeader = index >= layout.Head.Roles.Length;
        if (!isPastHeader && !CellNumber.CouldBeLoad(text))
        {
            TextColumns.Add(index);
            return;
        }

        var isFirstInColumn = reportedColumns.Add(index);
        if (!isFirstInColumn) return;

        var title = layout.Head.Header[index];
        var place = TableRows.PlaceOf(rows.File, rows.Line, index, title);
        if (isPastHeader)
        {
            problems.Add(
                Codes.Syntax,
                place,
                $"{PlainText.Quote(text)} stands past the last column of the header",
                "give the column a header, or put quotes around a cell that holds the separator, "
                + "such as a number with a decimal comma");
        }
        else
        {
            var fault = title.Length == 0 ? "has no header" : "is not a known load";
            problems.Add(
                Codes.UnknownName,
                place,
                $"{PlainText.Quote(text)} stands in a column that {fault}",
                layout.FixForUnknown(index));
        }
    }

    private string ReadName()
    {
        var text = layout.NameIndex < 0 ? [] : rows.Text(layout.NameIndex);
        var name = text.IsEmpty ? string.Create(CultureInfo.InvariantCulture, $"row {rows.Line}") : text.ToString();
        if (Summary is null && ColumnNames.IsExtreme(name)) Summary = (name, rows.Line);
        if (rows.Line > layout.Head.First?.Line && ColumnNames.IsTotal(name))
        {
            problems.Add(
                Codes.Ambiguous,
                TableRows.PlaceOf(rows.File, rows.Line, layout.NameIndex),
                $"{PlainText.Quote(name)} may be a load or sum up the rows above",
                "delete the row, or rename it if it is a load");
        }

        return name;
    }
}
