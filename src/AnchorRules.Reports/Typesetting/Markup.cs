using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>
/// HTML, SVG or MathML that is safe by construction. It is made from an interpolated string, whose literal parts are markup and
/// whose holes are escaped unless they are markup themselves. No string converts to it. Put a hole in an attribute in double quotes.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder text = new(literalLength + (8 * formattedCount));

    public static Markup None => $"";

    public bool IsEmpty => text.Length == 0;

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

    /// <summary>For the compiler, and for the style sheets that are built in.</summary>
    public void AppendLiteral(string markup) => text.Append(markup);

    public void AppendFormatted(Markup markup) => text.Append(markup.text);

    public void AppendFormatted(long number) => text.Append(number.ToString(CultureInfo.InvariantCulture));

    /// <summary>For coordinates. Numbers that people read come from <see cref="NumberText"/>.</summary>
    public void AppendFormatted(double number) => text.Append((Math.Round(number, 2) + 0.0).ToString("0.##", CultureInfo.InvariantCulture));

    public void AppendFormatted(string? words)
    {
        foreach (var c in PlainText.OneLine(words ?? ""))
        {
            _ = c switch
            {
                '<' => text.Append("&lt;"),
                '>' => text.Append("&gt;"),
                '&' => text.Append("&amp;"),
                '"' => text.Append("&quot;"),
                '\'' => text.Append("&#39;"),
                _ => text.Append(c),
            };
        }
    }

    // Line ends in literals follow the checkout, and must not change a report's bytes.
    public override string ToString() => text.ToString().Replace("\r\n", "\n", StringComparison.Ordinal);
}
