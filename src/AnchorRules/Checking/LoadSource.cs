namespace AnchorRules;

/// <summary>A table of loads in a CSV, TSV or XLSX file, with what the file does not say about itself.</summary>
/// <param name="Path">The file.</param>
public sealed record LoadSource(string Path)
{
    /// <summary>Entries such as <c>N=-Fz</c> or <c>ignore=Node</c>, which assign columns and flip signs.</summary>
    public IReadOnlyList<string> Map { get; init; } = [];

    /// <summary>The decimal mark, if the numbers leave it open.</summary>
    public DecimalMark DecimalMark { get; init; }

    /// <summary>The sheet, if several of a workbook hold loads.</summary>
    public string? Sheet { get; init; }

    internal TableOptions Options => new() { Map = Map, Decimal = DecimalMark, Sheet = Sheet };
}
