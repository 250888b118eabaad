namespace AnchorRules.Tables.Readers;

/// <summary>What a reader is told about a table, beyond its content. See <see cref="LoadSource"/>.</summary>
internal sealed record TableOptions
{
    public IReadOnlyList<ColumnMapping> Columns { get; init; } = [];

    public IReadOnlyList<string> Map { get; init; } = [];

    public DecimalMark Decimal { get; init; }

    public string? Sheet { get; init; }

    /// <summary>
    /// Choices and booleans that loads have elsewhere, and that these cannot allow for. Asking is slow.
    /// </summary>
    public Func<IReadOnlyList<LoadColumn>>? ForeignColumns { get; init; }
}
