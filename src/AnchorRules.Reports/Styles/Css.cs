using System.Text;
using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>The style sheets, apart so that a page can take formulas or figures without the report's layout.</summary>
internal static class Css
{
    /// <summary>For <see cref="MathMl"/> and <see cref="StepMath"/>.</summary>
    public static Markup Formulas { get; } = Sheet("formulas.css");

    /// <summary>For everything drawn on a <see cref="Canvas"/>.</summary>
    public static Markup Figures { get; } = Sheet("figures.css");

    public static Markup Document { get; } = Sheet("document.css");

    /// <summary>A string for a style sheet. Whatever could end the string, the rule or the element is written as its code.</summary>
    public static Markup Quote(string words)
    {
        var safe = PlainText.OneLine(words).EnumerateRunes()
            .Select(rune => Rune.IsLetterOrDigit(rune) || rune.Value is ' ' or '.' or ',' or '-' or '@'
                ? rune.ToString()
                : FormattableString.Invariant($"\\{rune.Value:x} "));
        return $"\"{string.Concat(safe)}\"";
    }

    private static Markup Sheet(string name)
    {
        var sheet = Markup.None;
        sheet.AppendLiteral(EmbeddedFile.Text(typeof(Css).Assembly, name));
        return sheet;
    }
}
