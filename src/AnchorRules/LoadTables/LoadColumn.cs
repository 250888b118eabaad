using AnchorRules.Engine;

namespace AnchorRules;

/// <summary>A load that a table may hold.</summary>
/// <param name="Name">Its name in the rule set.</param>
/// <param name="Unit">The unit of numbers for which the table states none.</param>
/// <param name="Aliases">Other names for it, without decoration such as a subscript for "design value".</param>
internal sealed record LoadColumn(string Name, Unit Unit, params IReadOnlyList<string> Aliases);
