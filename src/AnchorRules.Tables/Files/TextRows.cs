using System.Text;
using AnchorRules.Engine.Problems;
using AnchorRules.Tables.Readers;
using nietras.SeparatedValues;

namespace AnchorRules.Tables.Files;

/// <summary>The rows of separated text.</summary>
internal sealed class TextRows(string file, Stream stream, Encoding encoding, char separator, CancellationToken cancel)
    : TableRows(file)
{
    /// <summary>
    /// What may stand around a cell unseen: spaces of every width, a byte-order mark, and the end mark of DOS.
    /// </summary>
    private const string Padding = " \t\r\n\u00A0\u2007\u2009\u202F\u3000\u200B\u200E\u200F\uFEFF\u001A";

    private SepReader? reader;

    // Counted here because Sep misnumbers the first row when it is told that there is no header.
    private int nextLine = 1;

    public override long BytesRead => stream.Position;

    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell) =>
        cell is [> ' ' and <= '~', .., > ' ' and <= '~'] ? cell : cell.Trim(Padding);

    public override ReadOnlySpan<char> Text(int column)
    {
        if (column >= Count) return [];
        var cell = Trim(reader!.Current[column].Span);
        if (!cell.ContainsAny('"', QuoteGuard.Hidden)) return cell;
        var text = cell is ['"', .. var inner, '"']
            ? inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal)
            : cell.ToString();
        return Trim(text.Replace(QuoteGuard.Hidden, '"'));
    }

    public override void Dispose()
    {
        reader?.Dispose();
        stream.Dispose();
    }

    protected override bool Advance()
    {
        cancel.ThrowIfCancellationRequested();
        try
        {
            reader ??= Open();
            if (!reader.MoveNext()) return false;
        }
        catch (NotSupportedException)
        {
            Line = nextLine;
            throw TooLong();
        }
        catch (IOException error)
        {
            throw new Place(File, Line).Refusal(
                Codes.Unreadable,
                $"the file cannot be read ({error.Message})",
                "copy it to a local folder and try again");
        }

        var row = reader.Current;
        Line = nextLine;
        Count = row.ColCount;
        nextLine++;
        if (row.Span.ContainsAny('\n', '\r'))
        {
            RefuseSwallowedRows(row);
            nextLine += row.Span.Count('\n') + row.Span.Count('\r') - row.Span.Count("\r\n");
        }

        if (row.Span.Length > TableLimits.LineLength) throw TooLong();
        if (Count > TableLimits.Columns) throw TooLarge($"the row has more than {TableLimits.Columns} columns");
        if (Line > TableLimits.Lines) throw TooLarge($"the table has more than {TableLimits.Lines:N0} lines");
        return true;
    }

    private SepReader Open()
    {
        var text = new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: true, 64 * 1024);
        var options = new SepReaderOptions(new Sep(separator)) { HasHeader = false, DisableColCountCheck = true };
        return options.From(new QuoteGuard(text, separator));
    }

    private InputException TooLong() => TooLarge(
        $"the row is longer than {TableLimits.LineLength:N0} characters, or a quotation mark in it is never closed");

    /// <summary>
    /// A quoted cell may span lines, but one that holds a whole row's separators has most likely swallowed a load.
    /// </summary>
    private void RefuseSwallowedRows(SepReader.Row row)
    {
        for (var column = 0; column < Count; column++)
        {
            var cell = row[column].Span;
            if (!cell.ContainsAny('\n', '\r')) continue;
            var isClosed = Trim(cell) is [.., '"'];
            var couldHoldRow = cell.Count(separator) >= Math.Max(Count - 1, 1);
            if (isClosed && !couldHoldRow) continue;
            throw PlaceOf(File, Line, column).Refusal(
                Codes.Syntax,
                "a quotation mark opens here and takes in the next row",
                "close it or remove it");
        }
    }
}
