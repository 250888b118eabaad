namespace AnchorRules.Cli.Terminal;

/// <summary>
/// Fits a table to a width. If it is too wide, the wrapping columns break between words. If that is not enough, and the
/// last column is one of them, it goes beneath the rest of its row.
/// </summary>
internal sealed class TableLayout
{
    public const string Gutter = "  ";

    private const int MinimumWidth = 12;
    private const int MinimumWidthOfLast = 30;

    private readonly IReadOnlyList<IReadOnlyList<Cell>> rows;
    private readonly int pageWidth;
    private readonly int[] widths;
    private readonly bool isLastBeneath;

    public TableLayout(IReadOnlyList<IReadOnlyList<Cell>> rows, int[] wrapping, int pageWidth)
    {
        this.rows = rows;
        this.pageWidth = pageWidth;
        var columns = Enumerable.Range(0, rows.Max(row => row.Count));
        widths = [.. columns.Select(column => Texts(column).Max(text => text.Length))];
        Narrow(wrapping);
        isLastBeneath = IsTooWide() && wrapping.Contains(Last);
    }

    private int Last => widths.Length - 1;

    /// <summary>The lines of a row, each as its padded cells.</summary>
    public IEnumerable<Cell[]> Lines(IReadOnlyList<Cell> row)
    {
        var cells = row.Take(isLastBeneath ? Last : row.Count).ToList();
        var wrapped = cells.Select((cell, column) => Wrap(cell.Text, widths[column])).ToList();
        var height = wrapped.Max(lines => lines.Count);
        for (var line = 0; line < height; line++)
        {
            var padded = new Cell[cells.Count];
            for (var column = 0; column < cells.Count; column++)
            {
                var text = wrapped[column].ElementAtOrDefault(line) ?? "";
                padded[column] = Pad(cells[column] with { Text = text }, widths[column]);
            }

            yield return padded;
        }
    }

    public Cell? CellBeneath(IReadOnlyList<Cell> row)
    {
        if (isLastBeneath && row.Count > Last && row[Last].Text.Length > 0) return row[Last];
        return null;
    }

    private static Cell Pad(Cell cell, int width)
    {
        if (width == 0) return "";
        var text = cell.AlignsRight ? cell.Text.PadLeft(width) : cell.Text.PadRight(width);
        return cell with { Text = text + Gutter };
    }

    private static List<string> Wrap(string text, int width)
    {
        if (text.Length <= width) return [text];
        var words = text.Split(' ');
        List<string> lines = [words[0]];
        foreach (var word in words.Skip(1))
        {
            if (lines[^1].Length + 1 + word.Length <= width) lines[^1] += " " + word;
            else lines.Add(Gutter + word);
        }

        return lines;
    }

    /// <summary>Takes from the widest wrapping column until the table fits, or none has more to give.</summary>
    private void Narrow(int[] wrapping)
    {
        var minimum = wrapping.ToDictionary(column => column, MinimumOf);
        while (IsTooWide())
        {
            var shrinkable = wrapping.Where(column => widths[column] > minimum[column]).ToList();
            if (shrinkable.Count == 0) return;
            var widest = shrinkable.MaxBy(column => widths[column]);
            widths[widest]--;
        }
    }

    private int MinimumOf(int column)
    {
        var longestWord = Texts(column).SelectMany(text => text.Split(' ')).Max(word => word.Length);
        return Math.Max(column == Last ? MinimumWidthOfLast : MinimumWidth, Gutter.Length + longestWord);
    }

    private IEnumerable<string> Texts(int column) => rows.Select(row => column < row.Count ? row[column].Text : "");

    private bool IsTooWide()
    {
        var total = widths.Where(width => width > 0).Sum(width => width + Gutter.Length);
        return total - Gutter.Length > pageWidth;
    }
}
