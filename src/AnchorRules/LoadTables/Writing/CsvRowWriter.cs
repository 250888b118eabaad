using System.Buffers;
using System.Globalization;
using System.Text;
using AnchorRules.Engine;

namespace AnchorRules;

/// <summary>Writes UTF-8 with commas, decimal points and line feeds.</summary>
internal sealed class CsvRowWriter : RowWriter
{
    // Semicolons too, for spreadsheets that part cells by them.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"");

    private readonly StreamWriter writer;
    private bool inRow;

    public CsvRowWriter(Stream stream, IReadOnlyList<string> header)
    {
        writer = new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 32 * 1024, leaveOpen: true);
        foreach (var title in header) Text(title);
        EndRow();
    }

    public override void Text(string? text)
    {
        StartCell();
        if (string.IsNullOrEmpty(text)) return;
        if (text.AsSpan().ContainsAnyExceptInRange(' ', '~')) text = PlainText.OneLine(text);
        if (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..]) text = "'" + text;
        writer.Write(text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text);
    }

    public override void Number(double? value)
    {
        StartCell();
        Span<char> digits = stackalloc char[32];
        if (value is { } number && double.IsFinite(number) && (number + 0.0).TryFormat(digits, out var length, default, CultureInfo.InvariantCulture))
            writer.Write(digits[..length]);
    }

    public override void EndRow()
    {
        writer.Write('\n');
        inRow = false;
    }

    public override void Finish() => writer.Flush();

    public override void Dispose() => writer.Dispose();

    private void StartCell()
    {
        if (inRow) writer.Write(',');
        inRow = true;
    }
}
