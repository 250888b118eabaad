using AnchorRules.Tables.Headers;

namespace AnchorRules;

/// <summary>
/// Says what a column of a load table holds. A column is given by its header, or by its letter as in <c>@C</c>.
/// One that the table lacks is a fault. Immutable.
/// </summary>
public sealed class ColumnMapping
{
    private readonly string target;

    private ColumnMapping(ColumnKind kind, string target, string column)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(column);
        Kind = kind;
        Column = column.Trim();
        this.target = target;
    }

    internal ColumnKind Kind { get; }

    internal string Column { get; }

    internal string ComponentName => target;

    internal bool FlipsSign { get; private init; }

    internal string? Unit { get; private init; }

    /// <summary>A column that gives a component of the loads.</summary>
    /// <param name="component">The component, as the rule set names it.</param>
    /// <param name="column">The column.</param>
    /// <param name="flipSign">Whether the table counts it the other way round, as for a support reaction.</param>
    /// <param name="unit">The unit of its numbers, if the table states none.</param>
    public static ColumnMapping Component(string component, string column, bool flipSign = false, string? unit = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(component);
        if (unit is not null) ArgumentException.ThrowIfNullOrWhiteSpace(unit);
        return new ColumnMapping(ColumnKind.Load, component, column) { FlipsSign = flipSign, Unit = unit };
    }

    /// <summary>The column that names the loads.</summary>
    public static ColumnMapping Names(string column) => new(ColumnKind.Name, "name", column);

    /// <summary>A column to leave out, although it holds numbers.</summary>
    public static ColumnMapping Ignore(string column) => new(ColumnKind.Ignored, "ignore", column);

    /// <summary>The mapping as messages show it, such as <c>N=-Fz [kN]</c>.</summary>
    public override string ToString()
    {
        var sign = FlipsSign ? "-" : "";
        return Unit is null ? $"{target}={sign}{Column}" : $"{target}={sign}{Column} [{Unit}]";
    }
}
