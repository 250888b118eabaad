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
internal readonly partial record struct CellNumber(double Value, DecimalMark Mark, bool Doubtful, bool Grouped, string Suffix)
{
    private const int ExactDigits = 15;

    private static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>The number if its doubtful mark separates thousands.</summary>
    public double AsThousands => Math.Round(Value * 1000);

    public static bool TryParse(ReadOnlySpan<char> text, out CellNumber number) =>
        TryPlain(text, out number) || (text.ContainsAnyInRange('0', '9') && TrySpelt(text.ToString(), out number));

    /// <summary>Whether a cell could be a load: a number, bare or with a unit of force, or a spreadsheet's error.</summary>
    public static bool CouldBeLoad(ReadOnlySpan<char> text) => text is [var first, ..] && !char.IsLetter(first) && (TryParse(text, out var number)
        ? number.Suffix.Length == 0 || Unit.ParseTyped(number.Suffix) is { Dimension.Force: not 0 } || ForeignUnit().IsMatch(number.Suffix)
        : IsError(text));

    public static bool IsError(ReadOnlySpan<char> text) => ErrorValue().IsMatch(text);

    /// <summary>The usual forms, without allocating.</summary>
    private static bool TryPlain(ReadOnlySpan<char> text, out CellNumber number)
    {
        number = default;
        var body = text is ['-' or '+', ..] ? text[1..] : text;
        var (digits, whole, markAt, at) = (0, 0L, -1, 0);
        for (; at < body.Length; at++)
        {
            if (char.IsAsciiDigit(body[at])) (digits, whole) = (digits + 1, unchecked((whole * 10) + (body[at] - '0')));
            else if (body[at] is '.' or ',' && markAt < 0) markAt = at;
            else break;
        }

        var decimals = markAt < 0 ? 0 : at - markAt - 1;
        var mark = markAt < 0 ? DecimalMark.Unknown : body[markAt] == '.' ? DecimalMark.Point : DecimalMark.Comma;
        var ended = at == body.Length;
        if (digits == 0 || body.Length > 400 || (!ended && body[at] is not ('e' or 'E'))) return false;
        if (mark == DecimalMark.Comma && (markAt == 0 || decimals == 0)) return false;

        // Two exact doubles divide to the nearest double, which is what double.Parse gives.
        double size;
        if (ended && digits <= ExactDigits)
        {
            size = whole / PowersOfTen[decimals];
        }
        else
        {
            Span<char> invariant = stackalloc char[body.Length];
            body.Replace(invariant, ',', '.');
            if (!double.TryParse(invariant, NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out size)) return false;
        }

        var doubtful = ended && decimals == 3 && markAt is >= 1 and <= 3 && body[0] != '0';
        number = new(text[0] == '-' ? -size : size, mark, doubtful, false, "");
        return true;
    }

    /// <summary>Typographic minus signs, separated thousands and units.</summary>
    private static bool TrySpelt(string text, out CellNumber number)
    {
        number = default;
        var match = Spelt().Match(text);
        if (!match.Success) return false;
        string Part(string name) => match.Groups[name].Value;

        var (group, fraction) = (Part("group"), Part("fraction"));
        if (group.Length > 0 && fraction.StartsWith(group, StringComparison.Ordinal)) return false;
        var whole = string.Concat(Part("whole").Where(char.IsAsciiDigit));
        if (!TryPlain($"{(Part("minus").Length > 0 ? "-" : "")}{whole}{fraction}{Part("power").Replace('−', '-')}", out number)) return false;
        number = number with { Suffix = Part("suffix") };
        if (group is "." or ",") number = number with { Grouped = true, Mark = group == "." ? DecimalMark.Comma : DecimalMark.Point };
        return true;
    }

    // The plain whole part is tried first, so that the mark of 1,234 is seen as doubtful rather than as a group.
    [GeneratedRegex(@"^(?:(?<minus>[-−–‐‑])\s?|\+)?(?<whole>[0-9]*|[1-9][0-9]{0,2}(?<group>[.,'’\u0020\u00A0\u2009\u202F])[0-9]{3}(?:\k<group>[0-9]{3})*)"
        + @"(?<fraction>[.,][0-9]+)?(?<power>[eE][-+−]?[0-9]{1,3})?\s*(?<suffix>[\p{L}%].{0,15})?\z")]
    private static partial Regex Spelt();

    [GeneratedRegex(@"^(?:#[\p{Lu}¡¿][\p{Lu}/0.]+[!?]?|#{3,})\z")]
    private static partial Regex ErrorValue();

    [GeneratedRegex(@"^(?:kip|lb|kg|kp|Mp|t\z|tf|tm\z|ton)")]
    private static partial Regex ForeignUnit();
}
