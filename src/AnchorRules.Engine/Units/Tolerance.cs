using System.Runtime.CompilerServices;

namespace AnchorRules.Engine.Units;

/// <summary>
/// Comparisons that forgive rounding, so that a limit holds with equality however its two sides were computed.
/// </summary>
internal static class Tolerance
{
    public const double Relative = 1e-11;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AtMost(double a, double b) => a - b <= Relative * Math.Abs(b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AtLeast(double a, double b) => b - a <= Relative * Math.Abs(b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Same(double a, double b) => Math.Abs(a - b) <= Relative * Math.Abs(b);
}
