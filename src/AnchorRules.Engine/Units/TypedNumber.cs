using System.Globalization;
using System.Text.RegularExpressions;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;

namespace AnchorRules.Engine.Units;

/// <summary>Reads a number that was typed as text, with or without a unit: <c>850 N</c>, <c>12,5 cm</c>.</summary>
internal static partial class TypedNumber
{
    private const string NumberPattern = @"[+-]?(?:[0-9]+(?:[.,][0-9]+)?|\.[0-9]+)(?:[eE][+-]?[0-9]{1,3})?";

    /// <summary>The value in N and mm. A number without a unit is in <paramref name="expected"/>.</summary>
    public static double Parse(string text, Unit expected, Place place)
    {
        var quoted = PlainText.Quote(text);
        var match = NumberAndUnit().Match(text.Trim().Replace('−', '-'));
        if (!match.Success) throw place.Refusal(Codes.WrongType, $"{quoted} is not a number", HowToWrite(expected));

        var digits = match.Groups["number"].Value;
        var withPoint = digits.Replace(',', '.');
        if (CouldBeThousands().IsMatch(digits))
        {
            throw place.Refusal(
                Codes.Ambiguous,
                $"the comma in {quoted} may mark decimals or thousands",
                $"write {withPoint} or {digits.Replace(",", "", StringComparison.Ordinal)}");
        }

        var name = match.Groups["unit"].Value;
        var unit = name.Length == 0 ? expected : Unit.ParseTyped(name);
        if (unit is null)
            throw place.Refusal(Codes.WrongUnit, $"{PlainText.Quote(name)} is not a known unit", HowToWrite(expected));

        if (unit.Dimension != expected.Dimension || unit.IsAngle != expected.IsAngle)
        {
            var found = unit.IsAngle ? "an angle" : unit.Dimension.ToString();
            var cause = $"{quoted} is {found}, but {expected.Dimension} is needed";
            throw place.Refusal(Codes.WrongUnit, cause, HowToWrite(expected));
        }

        return unit.ToBase(double.Parse(withPoint, CultureInfo.InvariantCulture));
    }

    private static string HowToWrite(Unit unit) => unit == Unit.One
        ? "write a number"
        : $"write a number in {unit.Name}, or one with its unit, such as \"2.5 {unit.Name}\"";

    [GeneratedRegex($@"^(?<number>{NumberPattern})\s*(?<unit>(?:[^0-9.,\s].*)?)$")]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex CouldBeThousands();
}
