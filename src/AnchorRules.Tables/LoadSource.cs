using AnchorRules.Engine.Documents;
using AnchorRules.Tables.Files;
using AnchorRules.Tables.Readers;

namespace AnchorRules;

/// <summary>A table of loads in CSV, TSV or XLSX, with what it does not say about itself.</summary>
/// <param name="Path">The file; for a table <see cref="FromStream">from a stream</see>, only its name.</param>
public sealed record LoadSource(string Path)
{
    /// <summary>Which column holds what, where the header does not tell.</summary>
    public IReadOnlyList<ColumnMapping> Columns { get; init; } = [];

    /// <summary>The same as text, as the command line takes it: <c>N=-Fz</c> or <c>ignore=Node</c>.</summary>
    public IReadOnlyList<string> Map { get; init; } = [];

    /// <summary>The decimal mark, if the numbers leave it open.</summary>
    public DecimalMark DecimalMark { get; init; }

    /// <summary>The sheet, if several of a workbook hold loads.</summary>
    public string? Sheet { get; init; }

    internal TableOptions Options => new() { Columns = Columns, Map = Map, Decimal = DecimalMark, Sheet = Sheet };

    private byte[]? Content { get; init; }

    /// <summary>
    /// Reads the rest of a stream into memory. The source can then be used any number of times, and opens no file.
    /// </summary>
    /// <param name="stream">The table. It stays open, and need not be able to seek.</param>
    /// <param name="name">What messages call it. The content tells its kind, never the name.</param>
    /// <param name="cancel">Stops the reading.</param>
    /// <exception cref="InputException">The stream is too long.</exception>
    public static LoadSource FromStream(Stream stream, string name = "loads", CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return new LoadSource(name) { Content = TextFile.ReadBytes(stream, name, TableLimits.StreamBytes, cancel) };
    }

    internal TableFile Open(CancellationToken cancel) =>
        Content is null ? TableFile.FromPath(Path, cancel) : TableFile.FromBytes(Content, Path);
}
