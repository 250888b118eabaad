using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace AnchorRules.Reports.Typesetting;

/// <summary>
/// HTML, SVG or MathML that is safe by construction. It comes from a template or an interpolated string, whose literal
/// parts are markup and whose holes are escaped unless they are markup themselves. No string converts to it. Put a hole
/// in an attribute in double quotes.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder text = new(literalLength + (8 * formattedCount));

    public static Markup None => $"";

    public bool IsEmpty => text.Length == 0;

    /// <summary>Only for what is built in, and for what a template has escaped.</summary>
    public static Markup Trusted(string markup)
    {
        var trusted = new Markup(markup.Length, 0);
        trusted.AppendLiteral(markup);
        return trusted;
    }

    public static Markup Each<T>(IEnumerable<T> items, Func<T, Markup> write) => Join(items.Select(write));

    /// <summary>The parts that are not empty, with a text between them.</summary>
    public static Markup Join(IEnumerable<Markup> parts, string separator = "")
    {
        var all = None;
        foreach (var part in parts.Where(part => !part.IsEmpty))
        {
            if (!all.IsEmpty) all.AppendFormatted(separator);
            all.AppendFormatted(part);
        }

        return all;
    }

    public static Markup If(bool condition, Markup markup) => condition ? markup : None;

    /// <summary>For the compiler.</summary>
    public void AppendLiteral(string markup) => text.Append(markup);

    public void AppendFormatted(Markup markup) => text.Append(markup.text);

    public void AppendFormatted(long number) => text.Append(number.ToString(CultureInfo.InvariantCulture));

    /// <summary>For coordinates. Numbers that people read come from <see cref="ReportText"/>.</summary>
    public void AppendFormatted(double number)
    {
        // Adding 0 turns a negative zero into a plain one.
        var rounded = Math.Round(number, 2) + 0.0;
        text.Append(rounded.ToString("0.##", CultureInfo.InvariantCulture));
    }

    public void AppendFormatted(string? words)
    {
        var start = text.Length;
        text.Append(UserText.OneLine(words ?? ""));
        Escape("&", "&amp;");
        Escape("<", "&lt;");
        Escape(">", "&gt;");
        Escape("\"", "&quot;");
        Escape("'", "&#39;");

        void Escape(string character, string entity) => text.Replace(character, entity, start, text.Length - start);
    }

    // Line ends in literals follow the checkout, and must not change a report's bytes.
    public override string ToString() => text.ToString().Replace("\r\n", "\n", StringComparison.Ordinal);
}
