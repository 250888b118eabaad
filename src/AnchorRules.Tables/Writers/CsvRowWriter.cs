using System.Buffers;
using System.Globalization;
using System.Text;
using AnchorRules.Engine.Documents;
using nietras.SeparatedValues;

namespace AnchorRules.Tables.Writers;

/// <summary>Writes UTF-8 with commas, decimal points and line feeds.</summary>
internal sealed class CsvRowWriter : RowWriter
{
    // Sep's own escaping would leave a semicolon bare, where many spreadsheets start a new cell.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"");

    private static readonly SepWriterOptions Options = new(new Sep(','))
    {
        WriteHeader = false,
        Escape = false,
        CultureInfo = CultureInfo.InvariantCulture,
    };

    private readonly SepWriter writer;

    // Sep's row lives on the stack, so the cells wait here until it ends.
    private readonly List<(string? Text, double Number)> cells = [];

    public CsvRowWriter(Stream stream, IReadOnlyList<string> header)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        writer = Options.To(new StreamWriter(stream, utf8, 32 * 1024, leaveOpen: true) { NewLine = "\n" });
        foreach (var title in header) Text(title);
        EndRow();
    }

    public override void Text(string? text) => cells.Add((string.IsNullOrEmpty(text) ? "" : Guarded(text), 0));

    public override void Number(double? value)
    {
        // Adding 0 takes the sign off a negative zero.
        if (value is { } number && double.IsFinite(number)) cells.Add((null, number + 0.0));
        else Text(null);
    }

    public override void EndRow()
    {
        using var row = writer.NewRow();
        for (var column = 0; column < cells.Count; column++)
        {
            if (cells[column].Text is { } text) row[column].Set(text);
            else row[column].Format(cells[column].Number);
        }

        cells.Clear();
    }

    public override void Finish() => writer.Flush();

    public override void Dispose() => writer.Dispose();

    /// <summary>Text that stays one cell on one line, and that no spreadsheet takes for a formula.</summary>
    private static string Guarded(string text)
    {
        if (text.AsSpan().ContainsAnyExceptInRange(' ', '~')) text = PlainText.OneLine(text);
        if (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..]) text = "'" + text;
        if (!text.AsSpan().ContainsAny(NeedQuotes)) return text;
        return $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }
}
