using System.Globalization;
using AnchorRules.Engine.Problems;

namespace AnchorRules.Tables.Files;

/// <summary>A cursor over the rows of a text file or sheet. Not thread-safe.</summary>
internal abstract class TableRows(string file) : IDisposable
{
    public string File { get; } = file;

    /// <summary>The line or sheet row at which the current row starts, from 1.</summary>
    public int Line { get; protected set; }

    /// <summary>The cells in the current row, empty ones included.</summary>
    public int Count { get; protected set; }

    public virtual bool Hidden => false;

    public abstract long BytesRead { get; }

    /// <summary>A column as spreadsheets name it: A, B, … Z, AA.</summary>
    public static string Letters(int column)
    {
        var leading = column >= 26 ? Letters((column / 26) - 1) : "";
        return leading + (char)('A' + (column % 26));
    }

    /// <summary>The place of a cell, such as <c>cell C7 (Vx)</c>.</summary>
    public static Place PlaceOf(string file, int line, int column, string title = "")
    {
        var cell = string.Create(CultureInfo.InvariantCulture, $"cell {Letters(column)}{line}");
        return new(file, line, title.Length is 0 or > 40 ? cell : $"{cell} ({title})");
    }

    /// <summary>Moves to the next row that holds anything.</summary>
    public bool Next()
    {
        while (Advance())
        {
            for (var column = 0; column < Count; column++)
            {
                if (IsNumber(column, out _) || !Text(column).IsEmpty) return true;
            }
        }

        return false;
    }

    /// <summary>
    /// A cell without quotes and outer spaces, empty past the row's end. Valid until the cursor moves.
    /// </summary>
    public abstract ReadOnlySpan<char> Text(int column);

    /// <summary>Whether the file stores the cell as a number, which then has no decimal mark to doubt.</summary>
    public virtual bool IsNumber(int column, out double value)
    {
        value = 0;
        return false;
    }

    public TableRow Copy() => new(Line, [.. Enumerable.Range(0, Count).Select(column => Text(column).ToString())]);

    public abstract void Dispose();

    protected abstract bool Advance();

    protected InputException TooLarge(FormattableString cause) =>
        new Place(File, Line).Refusal(
            Codes.Limit,
            FormattableString.Invariant(cause),
            "check that it is the right file, or copy the loads to a new one");
}

/// <summary>A row that is kept after the cursor has moved on.</summary>
internal sealed record TableRow(int Line, string[] Cells)
{
    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}
