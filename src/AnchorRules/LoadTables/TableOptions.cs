using AnchorRules.Engine;

namespace AnchorRules;

/// <summary>What the user says about a table where the file does not say it. Unlike a <see cref="LoadSource"/>, it needs no path.</summary>
internal sealed record TableOptions
{
    /// <summary>The values of <c>--map</c>; see <see cref="ColumnMap"/>.</summary>
    public IReadOnlyList<string> Map { get; init; } = [];

    /// <summary>The value of <c>--decimal</c>.</summary>
    public DecimalMark Decimal { get; init; }

    /// <summary>The value of <c>--sheet</c>: the name of a sheet in a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>The keys of all rule sets at hand, by which a column is known that this one cannot allow for.</summary>
    public Func<IEnumerable<Shape>>? OtherShapes { get; init; }
}
