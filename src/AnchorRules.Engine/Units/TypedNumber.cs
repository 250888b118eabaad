using System.Globalization;
using System.Text.RegularExpressions;

namespace AnchorRules.Engine;

/// <summary>Reads a number that was typed as text, with or without a unit: <c>850 N</c>, <c>12,5 cm</c>.</summary>
internal static partial class TypedNumber
{
    /// <summary>The value in N and mm. Without a unit of its own the number is in <paramref name="expected"/>.</summary>
    public static double Parse(string text, Unit expected, Place place)
    {
        var example = expected == Unit.One ? "write a number" : $"write a number in {expected.Name}, or one with its unit, such as \"2.5 {expected.Name}\"";
        var match = NumberAndUnit().Match(text.Trim().Replace('−', '-'));
        if (!match.Success) throw place.Refusal(Codes.WrongType, $"{PlainText.Quote(text)} is not a number", example);

        var digits = match.Groups["number"].Value;
        if (CouldBeThousands().IsMatch(digits))
        {
            throw place.Refusal(
                Codes.Ambiguous,
                $"the comma in {PlainText.Quote(text)} may mark decimals or thousands",
                $"write {digits.Replace(',', '.')} or {digits.Replace(",", "", StringComparison.Ordinal)}");
        }

        var name = match.Groups["unit"].Value;
        var unit = name.Length == 0
            ? expected
            : Unit.ParseTyped(name) ?? throw place.Refusal(Codes.WrongUnit, $"{PlainText.Quote(name)} is not a known unit", example);
        if (unit.Dimension != expected.Dimension || (unit.Name == "deg") != (expected.Name == "deg"))
            throw place.Refusal(
                Codes.WrongUnit,
                $"{PlainText.Quote(text)} is {(unit.Name == "deg" ? "an angle" : unit.Dimension)}, but {expected.Dimension} is needed",
                example);
        return unit.ToBase(double.Parse(digits.Replace(',', '.'), CultureInfo.InvariantCulture));
    }

    [GeneratedRegex(@"^(?<number>[+-]?(?:[0-9]+(?:[.,][0-9]+)?|\.[0-9]+)(?:[eE][+-]?[0-9]{1,3})?)\s*(?<unit>(?:[^0-9.,\s].*)?)$")]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex CouldBeThousands();
}
