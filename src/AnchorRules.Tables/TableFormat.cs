namespace AnchorRules;

/// <summary>The kind of file that a table is written as.</summary>
public enum TableFormat
{
    /// <summary>UTF-8 with commas, decimal points and line feeds.</summary>
    Csv,

    /// <summary>A workbook. Rows past the end of a sheet go on in a further one.</summary>
    Xlsx,
}
