using AnchorRules.Engine.Units;
using AnchorRules.Tables.Cells;

namespace AnchorRules.Tables.Readers;

/// <summary>A component of a load that a table may hold.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Unit">The unit of numbers for which the table states none.</param>
/// <param name="Aliases">Other names for it, without decoration such as a subscript for "design value".</param>
internal sealed record LoadColumn(string Name, Unit Unit, params IReadOnlyList<string> Aliases)
{
    /// <summary>What its cells may say, if it is a choice or a boolean; null for a number.</summary>
    public LoadWords? Words { get; init; }
}
