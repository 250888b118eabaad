using System.Globalization;
using System.Text;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Tables.Readers;
using ExcelDataReader;

namespace AnchorRules.Tables.Files;

/// <summary>
/// The rows of one sheet of a workbook. Dates, errors and formulas without a result come out as text, never as empty.
/// </summary>
internal sealed class SheetRows : TableRows
{
    private readonly Stream stream;
    private readonly string sheet;
    private readonly CancellationToken cancel;
    private readonly CancellationTokenRegistration interruption;
    private readonly IEnumerator<BrokenCell> broken;
    private readonly Dictionary<int, string> brokenHere = [];
    private IExcelDataReader? reader;
    private bool moreBroken;
    private int fields;

    // ExcelDataReader asks for Windows-1252 even where it does not need it.
    static SheetRows() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public SheetRows(string file, Stream stream, string sheet, IEnumerable<BrokenCell> broken, CancellationToken cancel)
        : base(file)
    {
        this.stream = stream;
        this.sheet = sheet;
        this.broken = broken.GetEnumerator();
        this.cancel = cancel;

        // ExcelDataReader scans a whole sheet before its first row. Closing the stream is the only way to stop that.
        interruption = cancel.Register(stream.Dispose);
    }

    public override bool Hidden => fields > 0 && reader!.RowHeight == 0;

    public override long BytesRead => stream.Length * Line / Math.Max(Math.Max(reader?.RowCount ?? 0, Line), 1);

    public override bool IsNumber(int column, out double value)
    {
        var number = Value(column) as double?;
        value = number.GetValueOrDefault();
        return number is not null;
    }

    public override ReadOnlySpan<char> Text(int column) => Value(column) switch
    {
        null => [],
        DateTime date when date.TimeOfDay == default => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateTime date => date.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
        var other => TextRows.Trim(Convert.ToString(other, CultureInfo.InvariantCulture)),
    };

    public override void Dispose()
    {
        interruption.Dispose();
        broken.Dispose();
        reader?.Dispose();
        stream.Dispose();
    }

    protected override bool Advance()
    {
        cancel.ThrowIfCancellationRequested();
        bool more;
        try
        {
            more = (reader ?? Open()).Read();
            if (!more && !moreBroken) return false;
            Line++;
            CollectBrokenCells();
        }
        catch (Exception error) when (error is not InputException)
        {
            cancel.ThrowIfCancellationRequested();
            throw Workbook.Damaged(File);
        }

        fields = more ? reader!.FieldCount : 0;
        Count = brokenHere.Count == 0 ? fields : Math.Max(fields, brokenHere.Keys.Max() + 1);
        if (Count > TableLimits.Columns) throw TooLarge($"the sheet uses more than {TableLimits.Columns} columns");
        if (Line > TableLimits.SheetRows) throw TooLarge($"the sheet has more than {TableLimits.SheetRows:N0} rows");
        return true;
    }

    private void CollectBrokenCells()
    {
        brokenHere.Clear();
        while (moreBroken && broken.Current.Row <= Line)
        {
            brokenHere[broken.Current.Column] = broken.Current.Text;
            moreBroken = broken.MoveNext();
        }
    }

    private IExcelDataReader Open()
    {
        reader = ExcelReaderFactory.CreateOpenXmlReader(stream);
        while (reader.Name != sheet)
        {
            if (reader.NextResult()) continue;
            throw new Place(File).Refusal(
                Codes.Unreadable,
                $"the sheet {PlainText.Quote(sheet)} cannot be read",
                "save it as CSV");
        }

        moreBroken = broken.MoveNext();
        return reader;
    }

    private object? Value(int column)
    {
        if (brokenHere.TryGetValue(column, out var text)) return text;
        return column < fields ? reader!.GetValue(column) : null;
    }
}
