using System.Buffers;
using System.Text;
using System.Text.Unicode;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Tables.Readers;

namespace AnchorRules.Tables.Files;

/// <summary>The bytes of a table. Its kind is told by its content, never by its name.</summary>
internal sealed class TableFile(string name, Func<Stream> open, IDisposable? copy = null) : IDisposable
{
    private const string SaveAs = "save the table as XLSX or CSV";

    public string Name { get; } = name;

    /// <summary>
    /// Whether <see cref="Views"/> found no Unicode and fell back on Windows-1252, which a file cannot confirm.
    /// </summary>
    public bool EncodingAssumed { get; private set; }

    public static TableFile FromBytes(byte[] content, string name) =>
        new(name, () => new MemoryStream(content, writable: false));

    public static TableFile FromPath(string path, CancellationToken cancel = default)
    {
        using var stream = TextFile.Open(path);
        if (stream.CanSeek) return new(path, () => TextFile.Open(path));

        // A table is read more than once, which a pipe does not allow.
        try
        {
            var copy = CopyOf(stream, cancel);
            return new(path, () => TextFile.Open(copy.Name), copy);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new Place(path).Refusal(
                Codes.Unreadable,
                $"the pipe cannot be copied to a temporary file ({error.Message})",
                "save the table to a file");
        }
    }

    public long Length()
    {
        using var stream = open();
        return stream.Length;
    }

    /// <summary>
    /// The sheets of a workbook, or the text under each separator. The comma comes last, since it also marks decimals.
    /// </summary>
    public IReadOnlyList<TableView> Views(string? sheet, CancellationToken cancel)
    {
        using var stream = open();
        var buffer = new byte[4096];
        var start = buffer.AsSpan(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
        if (start is [(byte)'P', (byte)'K', < 8, < 9, ..]) return Sheets(sheet, cancel);

        var marked = TextFile.MarkedEncoding(start);
        if (WhyNotText(start, marked) is var (cause, fix)) throw new Place(Name).Refusal(Codes.Unreadable, cause, fix);
        if (sheet is not null)
        {
            throw new Place(Name).Refusal(
                Codes.Unreadable,
                "this is a text file, which has no sheets",
                "leave out --sheet");
        }

        EncodingAssumed = marked is null && !IsUtf8(stream, cancel);
        var unmarked = EncodingAssumed ? TextFile.Windows1252 : Encoding.UTF8;
        var encoding = marked ?? unmarked;
        return [.. ";\t|,".Select(ViewWith)];

        TableView ViewWith(char separator) =>
            new(() => new TextRows(Name, open(), encoding, separator, cancel), separator);
    }

    public void Dispose() => copy?.Dispose();

    private static (string Cause, string Fix)? WhyNotText(ReadOnlySpan<byte> start, Encoding? marked)
    {
        if (start is [0xD0, 0xCF, 0x11, 0xE0, ..])
            return ("this is an old XLS workbook, or one with a password", SaveAs + ", without a password");

        var text = (marked ?? Encoding.Latin1).GetString(start).TrimStart('\uFEFF').TrimStart();
        if (text.StartsWith("%PDF", StringComparison.Ordinal)) return ("this is a PDF file", SaveAs);
        if (text.Contains('\0', StringComparison.Ordinal)) return ("this is neither text nor an XLSX workbook", SaveAs);
        return IsMarkup(text) ? ("this is a web page or an XML file", SaveAs) : null;
    }

    private static bool IsMarkup(string text) =>
        text is ['<', '?' or '!', ..]
        || text.StartsWith("<html", StringComparison.OrdinalIgnoreCase)
        || text.StartsWith("<table", StringComparison.OrdinalIgnoreCase);

    private static FileStream CopyOf(Stream pipe, CancellationToken cancel)
    {
        var copy = FileGuard.CreateDraft(() => new FileStream(
            Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.Write,
            FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 0,
            FileOptions.DeleteOnClose));
        try
        {
            var isWhole = TextFile.TryCopy(pipe, copy, TableLimits.PipedBytes, cancel);
            return isWhole ? copy : throw new IOException("it is too long");
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    private List<TableView> Sheets(string? wanted, CancellationToken cancel)
    {
        var book = new Workbook(Name, open);
        var views = book.Sheets.Where(IsWanted).Select(ViewOf).ToList();
        if (views.Count > 0) return views;
        if (wanted is null) throw Workbook.Damaged(Name);
        throw new Place(Name).Refusal(
            Codes.UnknownName,
            $"there is no sheet {PlainText.Quote(wanted)}",
            Spelling.Mend(wanted, book.Sheets.Select(sheet => sheet.Name)));

        bool IsWanted(Workbook.Sheet sheet) =>
            wanted is null || sheet.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase);

        TableView ViewOf(Workbook.Sheet sheet) =>
            new(() => new SheetRows(Name, open(), sheet.Name, book.BrokenCells(sheet, cancel), cancel), Sheet: sheet);
    }

    /// <summary>Looks at the whole file, because its only umlaut may stand in the last row.</summary>
    private static bool IsUtf8(Stream stream, CancellationToken cancel)
    {
        var bytes = new byte[32 * 1024];
        var chars = new char[32 * 1024];
        var kept = 0;
        stream.Position = 0;
        while (true)
        {
            var read = stream.Read(bytes.AsSpan(kept));
            if (read == 0) return kept == 0;
            cancel.ThrowIfCancellationRequested();

            var block = bytes.AsSpan(0, kept + read);
            var status = Utf8.ToUtf16(
                block, chars, out var used, out _, replaceInvalidSequences: false, isFinalBlock: false);
            if (status == OperationStatus.InvalidData) return false;

            // The block may end within a character.
            kept = block.Length - used;
            block[used..].CopyTo(bytes);
        }
    }
}
