using System.Text.Json;
using AnchorRules.Inspection;

namespace AnchorRules.Web.Page;

/// <summary>One control of the form, as its input is declared.</summary>
/// <param name="Path">Its key in the case; for a column of a table, what follows the number of the row.</param>
/// <param name="Label">The input in words.</param>
/// <param name="Kind">What it takes.</param>
internal sealed record Field(string Path, string Label, VariableKind Kind = VariableKind.Text)
{
    /// <summary>The short name of a column, or of one member of a named collection.</summary>
    public string? Member { get; init; }

    public string? Symbol { get; init; }

    public string Unit { get; init; } = "";

    public IReadOnlyList<string>? Choices { get; init; }

    /// <summary>What may stand in place of a number.</summary>
    public string? Word { get; init; }

    public JsonElement? Default { get; init; }

    public bool Required { get; init; }

    public string Help { get; init; } = "";
}
