using System.Globalization;
using System.Text.RegularExpressions;
using AnchorRules.Engine.Units;

namespace AnchorRules.Tables.Cells;

/// <summary>A number as a cell spells it, before the table's decimal mark is known.</summary>
/// <param name="Value">The number, taking a doubtful mark as the decimal mark.</param>
/// <param name="Mark">The decimal mark that the cell shows or implies, if any.</param>
/// <param name="Doubtful">Whether the mark may as well separate thousands, as in 1,234.</param>
/// <param name="Grouped">Whether a point or comma certainly separates thousands, as in 1,234.5.</param>
/// <param name="Suffix">The word after the number, or an empty string.</param>
internal readonly partial record struct CellNumber(
    double Value, DecimalMark Mark, bool Doubtful, bool Grouped, string Suffix)
{
    private const int ExactDigits = 15;
    private const int LongestNumber = 400;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>The number if its doubtful mark separates thousands.</summary>
    public double AsThousands => Math.Round(Value * 1000);

    public static bool TryParse(ReadOnlySpan<char> text, out CellNumber number) =>
        TryPlain(text, out number) || (text.ContainsAnyInRange('0', '9') && TrySpelt(text.ToString(), out number));

    /// <summary>
    /// Whether a cell could be a load: a number, bare or with a unit of force, or a spreadsheet's error.
    /// </summary>
    public static bool CouldBeLoad(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || char.IsLetter(text[0])) return false;
        if (!TryParse(text, out var number)) return IsError(text);
        return number.Suffix.Length == 0 || IsUnitOfLoad(number.Suffix);
    }

    public static bool IsError(ReadOnlySpan<char> text) => ErrorValue().IsMatch(text);

    private static bool IsUnitOfLoad(string suffix) =>
        Unit.ParseTyped(suffix) is { Dimension.Force: not 0 } || ForeignUnit().IsMatch(suffix);

    /// <summary>The usual forms, without allocating.</summary>
    private static bool TryPlain(ReadOnlySpan<char> text, out CellNumber number)
    {
        number = default;
        var body = text is ['-' or '+', ..] ? text[1..] : text;
        var digits = 0;
        var significand = 0L;
        var mark = DecimalMark.Unknown;
        var markAt = -1;
        var at = 0;
        for (; at < body.Length; at++)
        {
            var character = body[at];
            if (char.IsAsciiDigit(character))
            {
                digits++;
                significand = unchecked((significand * 10) + (character - '0'));
            }
            else if (character is '.' or ',' && markAt < 0)
            {
                mark = character == '.' ? DecimalMark.Point : DecimalMark.Comma;
                markAt = at;
            }
            else
            {
                break;
            }
        }

        var decimals = markAt < 0 ? 0 : at - markAt - 1;
        var ended = at == body.Length;
        if (digits == 0 || body.Length > LongestNumber) return false;
        if (!ended && body[at] is not ('e' or 'E')) return false;
        if (mark == DecimalMark.Comma && (markAt == 0 || decimals == 0)) return false;

        // Two exact doubles divide to the nearest double, which is what double.Parse gives.
        double size;
        if (ended && digits <= ExactDigits) size = significand / PowersOfTen[decimals];
        else if (!TryUnsigned(body, out size)) return false;

        var doubtful = ended && decimals == 3 && markAt is >= 1 and <= 3 && body[0] != '0';
        number = new(text[0] == '-' ? -size : size, mark, doubtful, Grouped: false, Suffix: "");
        return true;
    }

    private static bool TryUnsigned(ReadOnlySpan<char> text, out double size)
    {
        const NumberStyles Styles = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        Span<char> invariant = stackalloc char[text.Length];
        text.Replace(invariant, ',', '.');
        return double.TryParse(invariant, Styles, CultureInfo.InvariantCulture, out size);
    }

    /// <summary>Typographic minus signs, separated thousands and units.</summary>
    private static bool TrySpelt(string text, out CellNumber number)
    {
        number = default;
        var match = Spelt().Match(text);
        if (!match.Success) return false;

        var group = Part("group");
        var fraction = Part("fraction");
        if (group.Length > 0 && fraction.StartsWith(group, StringComparison.Ordinal)) return false;

        var sign = Part("minus").Length > 0 ? "-" : "";
        var whole = string.Concat(Part("whole").Where(char.IsAsciiDigit));
        var power = Part("power").Replace('−', '-');
        if (!TryPlain($"{sign}{whole}{fraction}{power}", out number)) return false;

        number = number with { Suffix = Part("suffix") };
        if (group == ".") number = number with { Grouped = true, Mark = DecimalMark.Comma };
        if (group == ",") number = number with { Grouped = true, Mark = DecimalMark.Point };
        return true;

        string Part(string name) => match.Groups[name].Value;
    }

    // The plain whole part is tried first, so that the mark of 1,234 is seen as doubtful rather than as a group.
    [GeneratedRegex(
        @"^(?:(?<minus>[-−–‐‑])\s?|\+)?"
        + @"(?<whole>[0-9]*|[1-9][0-9]{0,2}(?<group>[.,'’\u0020\u00A0\u2009\u202F])[0-9]{3}(?:\k<group>[0-9]{3})*)"
        + @"(?<fraction>[.,][0-9]+)?"
        + @"(?<power>[eE][-+−]?[0-9]{1,3})?"
        + @"\s*(?<suffix>[\p{L}%].{0,15})?\z")]
    private static partial Regex Spelt();

    [GeneratedRegex(@"^(?:#[\p{Lu}¡¿][\p{Lu}/0.]+[!?]?|#{3,})\z")]
    private static partial Regex ErrorValue();

    [GeneratedRegex(@"^(?:kip|lb|kg|kp|Mp|t\z|tf|tm\z|ton)")]
    private static partial Regex ForeignUnit();
}
