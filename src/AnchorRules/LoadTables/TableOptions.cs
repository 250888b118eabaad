namespace AnchorRules;

/// <summary>What the user says about a table where the file does not say it.</summary>
internal sealed record TableOptions
{
    /// <summary>The values of <c>--map</c>; see <see cref="ColumnMap"/>.</summary>
    public IReadOnlyList<string> Map { get; init; } = [];

    /// <summary>The value of <c>--decimal</c>.</summary>
    public DecimalMark Decimal { get; init; }

    /// <summary>The value of <c>--sheet</c>: the name of a sheet in a workbook.</summary>
    public string? Sheet { get; init; }
}

/// <summary>The character before the decimals of a number.</summary>
public enum DecimalMark
{
    /// <summary>The numbers must show it.</summary>
    Unknown,

    /// <summary>As in 2.5.</summary>
    Point,

    /// <summary>As in 2,5.</summary>
    Comma,
}
