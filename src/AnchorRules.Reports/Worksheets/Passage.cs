using AnchorRules.Reports.Templates;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Worksheets;

/// <summary>A run of numbered lines, after the values that it takes from earlier ones.</summary>
internal sealed record Passage(IReadOnlyList<CarriedValue> Carried, IReadOnlyList<WorksheetLine> Lines)
{
    public string? Heading { get; init; }

    public bool IsEmpty => Carried.Count == 0 && Lines.Count == 0;

    /// <summary>Nothing if all are empty.</summary>
    public static Markup Table(params IEnumerable<Passage> passages)
    {
        var filled = passages.Where(passage => !passage.IsEmpty).ToList();
        return filled.Count == 0 ? Markup.None : HtmlTemplate.Render("worksheet", new { Passages = filled });
    }

    public Passage EndingWith(WorksheetLine line) => this with { Lines = [.. Lines, line] };
}

/// <summary>A value that an earlier line worked out.</summary>
/// <param name="Line">The number of that line.</param>
/// <param name="Value">Its symbol, with its value unless the line has several.</param>
internal sealed record CarriedValue(int Line, Markup Value);

/// <summary>What a line says: its title, and its formulas with their numbers.</summary>
internal sealed record LineContent(string Title, Markup Work);

/// <summary>One numbered line of a calculation.</summary>
internal sealed record WorksheetLine(
    int Number,
    string Clause,
    IReadOnlyList<string> Equations,
    Markup Marks,
    LineContent Content)
{
    /// <summary>The classes of its row.</summary>
    public string Style { get; init; } = "";
}
