using System.Runtime.CompilerServices;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Units;

namespace AnchorRules.Engine.Evaluation;

/// <summary>The operations of the formula language that <see cref="Math"/> does not have as they are needed.</summary>
internal static class Arithmetic
{
    // Operands are never NaN (see Frame), so these need not pay for Math.Min's care.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Min(double a, double b) => b < a ? b : a;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Max(double a, double b) => b > a ? b : a;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Hypot(double a, double b) => Math.Sqrt((a * a) + (b * b));

    /// <summary>A value that rounding has left just under a whole number counts as that number.</summary>
    public static double Floor(double value) => Math.Floor(value + (Tolerance.Relative * Math.Abs(value)));

    public static double Ceiling(double value) => -Floor(-value);

    public static double Round(double value, double digits) =>
        digits is >= 0 and <= 15 ? Math.Round(value, (int)digits, MidpointRounding.AwayFromZero) : double.NaN;

    /// <summary>Terms that cancel give exactly 0, so that rounding noise never counts as a load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Cancel(double sum, double magnitude) =>
        Math.Abs(sum) <= Tolerance.Relative * magnitude && double.IsFinite(sum) ? 0 : sum;

    /// <summary>The row of a table for a key, or -1. For interpolation, the row below.</summary>
    public static int Row(double key, double[] keys, TableMatch match)
    {
        var above = 0;
        while (above < keys.Length)
        {
            if (Tolerance.Same(key, keys[above])) return above;
            if (match != TableMatch.Exact && keys[above] > key) break;
            above++;
        }

        return match switch
        {
            TableMatch.Floor => above - 1,
            TableMatch.Ceiling when above < keys.Length => above,
            TableMatch.Linear when above < keys.Length => above - 1,
            _ => -1,
        };
    }

    public static double LookUp(double key, double[] keys, double[] values, TableMatch match)
    {
        var row = Row(key, keys, match);
        if (row < 0) return double.NaN;
        if (match != TableMatch.Linear || Tolerance.Same(key, keys[row])) return values[row];

        var rise = values[row + 1] - values[row];
        var run = keys[row + 1] - keys[row];
        return values[row] + (rise * (key - keys[row]) / run);
    }
}
