using AnchorRules.Engine.Documents;
using AnchorRules.Tables.Readers;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace AnchorRules.Tables.Writers;

/// <summary>
/// Writes a workbook with a bold, frozen header. Rows past the end of a sheet go on in a further one, under the same
/// header.
/// </summary>
internal sealed class XlsxRowWriter : RowWriter
{
    private const int LongestText = 32_767;
    private const string SheetName = "Results";

    private readonly Spreadsheet book;
    private readonly IReadOnlyList<string> header;
    private readonly int rowsPerSheet;
    private readonly StyleId bold;
    private readonly List<DataCell> cells = [];
    private int sheets;

    public XlsxRowWriter(Stream stream, IReadOnlyList<string> header, int rowsPerSheet = TableLimits.SheetRows)
    {
        this.header = header;
        this.rowsPerSheet = rowsPerSheet;
        book = Spreadsheet.CreateNewAsync(stream).AsTask().GetAwaiter().GetResult();
        bold = book.AddStyle(new Style { Font = { Bold = true } });
        StartSheet();
    }

    // A text cell is typed as one, so a leading = needs no guard.
    public override void Text(string? text)
    {
        if (text?.Length > LongestText) text = text[..LongestText];
        cells.Add(text is null ? default : new(PlainText.OneLine(text)));
    }

    public override void Number(double? value) =>
        cells.Add(value is { } number && double.IsFinite(number) ? new(number) : default);

    public override void EndRow()
    {
        if (book.NextRowNumber > rowsPerSheet) StartSheet();
        Wait(book.AddRowAsync(cells));
        cells.Clear();
    }

    public override void Finish() => Wait(book.FinishAsync());

    public override void Dispose() => book.Dispose();

    /// <summary>SpreadCheetah is asynchronous only, but nearly every call ends in its buffer.</summary>
    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    private void StartSheet()
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        for (var i = 0; i < header.Count; i++) options.Column(i + 1).Width = Math.Clamp(header[i].Length + 3, 18, 60);
        sheets++;
        var name = sheets == 1 ? SheetName : FormattableString.Invariant($"{SheetName} {sheets}");
        Wait(book.StartWorksheetAsync(name, options));
        Wait(book.AddHeaderRowAsync(header.Select(PlainText.OneLine).ToArray(), bold));
    }
}
