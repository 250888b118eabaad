namespace AnchorRules.Tables.Readers;

/// <summary>Bounds well above real use, which keep a wrong file from hanging the reader or exhausting memory.</summary>
internal static class TableLimits
{
    public const int Lines = 100_000_000;
    public const int SheetRows = 1_048_576;
    public const int Columns = 1024;
    public const int LineLength = 64 * 1024;
    public const int Sheets = 256;

    /// <summary>The filled rows among which the header is looked for.</summary>
    public const int HeadRows = 100;

    /// <summary>The faults after which reading stops.</summary>
    public const int Faults = 25;

    public const long PipedBytes = 4L << 30;
    public const int StreamBytes = 1 << 30;
    public const long UnpackedBytes = 1L << 30;

    /// <summary>
    /// The unpacked parts of a workbook other than its sheets. They hold its texts and styles, which stay in memory.
    /// </summary>
    public const long ResidentBytes = 128L << 20;
}
