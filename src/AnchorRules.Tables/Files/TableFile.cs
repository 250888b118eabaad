using System.Buffers;
using System.Text;
using System.Text.Unicode;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Tables.Readers;

namespace AnchorRules.Tables.Files;

/// <summary>One way to cut a file into rows: with a separator, or by a sheet. It can be opened any number of times.</summary>
internal sealed record TableView(Func<TableRows> Open, char Separator = '\0', Workbook.Sheet? Sheet = null)
{
    /// <summary>The first filled rows, and the fault that cut them short, if one did.</summary>
    public (List<TableRow> Rows, InputException? Fault) Head()
    {
        var head = new List<TableRow>();
        using var rows = Open();
        try
        {
            while (head.Count < TableLimits.HeadRows && rows.Next()) head.Add(rows.Copy());
            return (head, null);
        }
        catch (InputException fault)
        {
            return (head, fault);
        }
    }
}

/// <summary>The bytes of a table. Its kind is told by its content, never by its name.</summary>
internal sealed class TableFile(string name, Func<Stream> open, IDisposable? copy = null) : IDisposable
{
    private const string SaveAs = "save the table as XLSX or CSV";

    public string Name { get; } = name;

    /// <summary>Whether <see cref="Views"/> found no Unicode and fell back on Windows-1252, which a file cannot confirm.</summary>
    public bool EncodingAssumed { get; private set; }

    public static TableFile FromBytes(byte[] content, string name) => new(name, () => new MemoryStream(content, writable: false));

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

    /// <summary>The sheets of a workbook, or the text under each separator. The comma comes last, since it also marks decimals.</summary>
    public IReadOnlyList<TableView> Views(string? sheet, CancellationToken cancel)
    {
        using var stream = open();
        var buffer = new byte[4096];
        var start = buffer.AsSpan(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
        if (start is [(byte)'P', (byte)'K', < 8, < 9, ..]) return Sheets(sheet, cancel);

        var marked = TextFile.MarkedEncoding(start);
        var text = (marked ?? Encoding.Latin1).GetString(start).TrimStart('\uFEFF').TrimStart();
        var (cause, mend) = start switch
        {
            [0xD0, 0xCF, 0x11, 0xE0, ..] => ("this is an old XLS workbook, or one with a password", SaveAs + ", without a password"),
            _ when text.StartsWith("%PDF", StringComparison.Ordinal) => ("this is a PDF file", SaveAs),
            _ when text.Contains('\0', StringComparison.Ordinal) => ("this is neither text nor an XLSX workbook", SaveAs),
            _ when text is ['<', '?' or '!', ..] || text.StartsWith("<html", StringComparison.OrdinalIgnoreCase)
                || text.StartsWith("<table", StringComparison.OrdinalIgnoreCase)
                => ("this is a web page or an XML file", SaveAs),
            _ when sheet is not null => ("this is a text file, which has no sheets", "leave out --sheet"),
            _ => (null, ""),
        };
        if (cause is not null) throw new Place(Name).Refusal(Codes.Unreadable, cause, mend);

        EncodingAssumed = marked is null && !IsUtf8(stream, cancel);
        var encoding = marked ?? (EncodingAssumed ? TextFile.Windows1252 : Encoding.UTF8);
        return [.. ";\t|,".Select(separator => new TableView(() => new TextRows(Name, open(), encoding, separator, cancel), separator))];
    }

    public void Dispose() => copy?.Dispose();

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
        var sheets = book.Sheets.Where(sheet => wanted is null || sheet.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase)).ToList();
        if (sheets.Count > 0)
            return [.. sheets.Select(sheet =>
                new TableView(() => new SheetRows(Name, open(), sheet.Name, book.BrokenCells(sheet, cancel), cancel), Sheet: sheet))];
        throw wanted is null ? Workbook.Damaged(Name)
            : new Place(Name).Refusal(
                Codes.UnknownName, $"there is no sheet {PlainText.Quote(wanted)}", Spelling.Mend(wanted, book.Sheets.Select(sheet => sheet.Name)));
    }

    /// <summary>Looks at the whole file, because its only umlaut may stand in the last row.</summary>
    private static bool IsUtf8(Stream stream, CancellationToken cancel)
    {
        var (bytes, chars, kept) = (new byte[32 * 1024], new char[32 * 1024], 0);
        stream.Position = 0;
        for (int read; (read = stream.Read(bytes.AsSpan(kept))) > 0;)
        {
            cancel.ThrowIfCancellationRequested();
            var status = Utf8.ToUtf16(bytes.AsSpan(0, kept + read), chars, out var used, out _, replaceInvalidSequences: false, isFinalBlock: false);
            if (status == OperationStatus.InvalidData) return false;
            kept += read - used;
            bytes.AsSpan(used, kept).CopyTo(bytes);
        }

        return kept == 0;
    }
}
