using System.Text;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Styles;

/// <summary>The style sheets, apart so that a page can take formulas or figures without the report's layout.</summary>
internal static class Css
{
    public static Markup Formulas { get; } = Markup.Trusted(EmbeddedText.Read("formulas.css"));

    public static Markup Figures { get; } = Markup.Trusted(EmbeddedText.Read("figures.css"));

    public static Markup Document { get; } = Markup.Trusted(EmbeddedText.Read("document.css"));

    /// <summary>A CSS string. Whatever could end the string, the rule or the element is written as its code.</summary>
    public static Markup Quote(string words) =>
        $"\"{string.Concat(UserText.OneLine(words).EnumerateRunes().Select(Escape))}\"";

    private static string Escape(Rune rune)
    {
        var isSafe = Rune.IsLetterOrDigit(rune) || rune.Value is ' ' or '.' or ',' or '-' or '@';
        return isSafe ? rune.ToString() : FormattableString.Invariant($"\\{rune.Value:x} ");
    }
}
