using AnchorRules.Inspection;

namespace AnchorRules.Reports.Typesetting;

/// <summary>The action and the resistance of a check; if it fails, with as many digits as tell them apart.</summary>
internal static class CheckSides
{
    private const int FewestDigits = 4;
    private const int MostDigits = 15;

    public static Formula Action(CheckResult check) => Side(check, check.Action);

    public static Formula Resistance(CheckResult check) => Side(check, check.Resistance);

    private static Formula Side(CheckResult check, double? value) => value is { } number
        ? new NumberFormula(ReportText.Number(number, DigitsFor(check)), check.Unit)
        : new TextFormula("∞");

    private static int DigitsFor(CheckResult check)
    {
        var digits = FewestDigits;
        if (check is not { Status: CheckStatus.Fail, Action: { } action, Resistance: { } resistance }) return digits;

        while (digits < MostDigits && Display.Rounded(action, digits) == Display.Rounded(resistance, digits))
        {
            digits++;
        }

        return digits;
    }
}
