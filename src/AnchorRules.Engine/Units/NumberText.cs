using System.Globalization;

namespace AnchorRules.Engine.Units;

/// <summary>Prints numbers for people, the same in every locale.</summary>
internal static class NumberText
{
    public const int Digits = 4;

    /// <summary>Rounds to significant digits, but never within the whole part.</summary>
    public static string Format(double value, int digits = Digits)
    {
        if (value == 0) return "0";
        var size = Math.Abs(value);
        if (!(size is >= 1e-6 and < 1e12)) return value.ToString("0.###e0", CultureInfo.InvariantCulture);

        var exponent = (int)Math.Floor(Math.Log10(size));
        var decimals = Math.Clamp(digits - 1 - exponent, 0, 15);
        return value.ToString("0." + new string('#', decimals), CultureInfo.InvariantCulture);
    }

    /// <summary>A utilisation in per cent, rounded up to a tenth, so that a failure never shows as 100 %.</summary>
    public static string Percent(double? utilisation)
    {
        if (utilisation is not { } ratio) return "∞";
        var tenths = Math.Ceiling(ratio * 1000 * (1 - (Tolerance.Relative / 2)));
        return (tenths / 10).ToString("0.0", CultureInfo.InvariantCulture) + " %";
    }
}
