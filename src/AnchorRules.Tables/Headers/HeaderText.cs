using System.Text;
using System.Text.RegularExpressions;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Units;
using AnchorRules.Tables.Files;

namespace AnchorRules.Tables.Headers;

/// <summary>A header cell, split into its name and its unit.</summary>
/// <param name="Name">The name as written.</param>
/// <param name="UnitText">What stands in the place of a unit, known or not; else an empty string.</param>
internal readonly partial record struct HeaderText(string Name, string UnitText)
{
    /// <summary>Reads <c>N [kN]</c>, <c>N (kN)</c>, <c>N in kN</c>, <c>N/kN</c>, <c>N_kN</c> and <c>N kN</c>.</summary>
    public static HeaderText Parse(string cell)
    {
        if (cell.Length > 200) return new(cell, "");
        var marked = Marked().Match(cell);
        if (marked.Success) return new(marked.Groups["name"].Value, marked.Groups["unit"].Value.Trim());
        foreach (Match gap in Gap().Matches(cell))
        {
            var rest = cell[(gap.Index + gap.Length)..];
            if (gap.Index > 0 && IsLoadUnit(rest)) return new(cell[..gap.Index], rest);
        }

        return new(cell, "");
    }

    /// <summary>
    /// A name without letter case, accents and inner punctuation. Outer punctuation stays: <c>N°</c>, <c>N.</c> and
    /// <c>-N</c> are not <c>N</c>.
    /// </summary>
    public static string Key(string name)
    {
        // Normalize refuses lone surrogates and U+FFFE.
        var valid = string.Concat(name.Trim().EnumerateRunes()).Replace('\uFFFE', ' ');
        var decomposed = valid.Normalize(NormalizationForm.FormKD);
        return InnerPunctuation().Replace(decomposed, "").ToLowerInvariant();
    }

    /// <summary>A cell of a row of units, without its brackets. A dash states no unit.</summary>
    public static string BareUnit(string cell) => cell switch
    {
        "-" or "–" => "",
        ['[' or '(', .. var inner, ']' or ')'] => inner.Trim(),
        _ => cell,
    };

    public static bool IsLoadUnit(string text) =>
        text is [var first, ..] && char.IsLetter(first) && Unit.ParseTyped(text) is { Dimension.Force: not 0 };

    /// <summary>The units that a title names, as in "Forces in N", "Loads [daN]" or "Units: N, Nm".</summary>
    public static IEnumerable<Unit> UnitsNamedIn(TableRow title)
    {
        var text = string.Join(' ', title.Cells);
        var from = UnitsFollow().Match(text);
        if (!from.Success) return [];
        return Word().Matches(text, from.Index).Select(word => Unit.ParseTyped(word.Value)).OfType<Unit>();
    }

    /// <summary>The first of some units that measures the same as an assumed one, at another scale.</summary>
    public static Unit? OtherScale(IEnumerable<Unit> named, Unit assumed) =>
        named.FirstOrDefault(unit => unit.Dimension == assumed.Dimension && unit.Scale != assumed.Scale);

    /// <summary>The unit that a text names, if it suits; else null, and a problem.</summary>
    public static Unit? Suitable(string text, Unit expected, Place place, ProblemList problems)
    {
        var unit = Unit.ParseTyped(text);
        if (unit?.Dimension == expected.Dimension) return unit;
        var cause = unit is null
            ? $"{PlainText.Quote(text)} is not a known unit"
            : $"{unit.Name} measures {unit.Dimension}, but {expected.Dimension} is needed";
        problems.Add(Codes.WrongUnit, place, cause, $"give the column in a unit such as {expected.Name}");
        return null;
    }

    [GeneratedRegex(
        @"^(?:(?<name>.*?)[\s_]*(?:\bin\s*)?[\[(](?<unit>[^\[\]()]*)[\])]|(?<name>.+?)\s+in\s+(?<unit>\S+))\z",
        RegexOptions.Singleline)]
    private static partial Regex Marked();

    [GeneratedRegex(@"[\s_,/:]+")]
    private static partial Regex Gap();

    [GeneratedRegex(@"\p{Mn}|(?<=[\p{L}\p{N}\p{Mn}])[\s_,.\-]+(?=[\p{L}\p{N}])")]
    private static partial Regex InnerPunctuation();

    [GeneratedRegex(
        @"[\[(]|\b(?:in|en|em|units?|einheit(?:en)?|unit[éà]s?|unidades|eenheden|jednostki)\b"
        + @"|\b(?:daN|[kM]?Nc?mm?|MN)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex UnitsFollow();

    [GeneratedRegex(@"[\p{L}\p{N}·/]+")]
    private static partial Regex Word();
}
