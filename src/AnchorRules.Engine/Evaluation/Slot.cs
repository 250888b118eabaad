using System.Runtime.CompilerServices;

namespace AnchorRules.Engine.Evaluation;

/// <summary>
/// Every value is one double. A state that is not a value is a NaN with its own payload. States are only ever copied,
/// never calculated with, so the payload does not depend on how a processor treats NaN.
/// </summary>
internal static class Slot
{
    private const long Quiet = 0x7FF8_0000_0000_0000;

    public static readonly double NotApplicable = BitConverter.Int64BitsToDouble(Quiet | 1);
    public static readonly double Missing = BitConverter.Int64BitsToDouble(Quiet | 2);
    public static readonly double Error = BitConverter.Int64BitsToDouble(Quiet | 3);

    /// <summary>The utilisation of a check with an action and no resistance, and what is computed from it.</summary>
    public static readonly double Unbounded = BitConverter.Int64BitsToDouble(Quiet | 4);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Is(double slot, double state) =>
        BitConverter.DoubleToInt64Bits(slot) == BitConverter.DoubleToInt64Bits(state);

    /// <summary>Whether a slot is missing or an error, so that nothing can be said of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBlocked(double slot) => double.IsNaN(slot) && !Is(slot, NotApplicable) && !Is(slot, Unbounded);

    /// <summary>The state of a quantity whose gate did not come out as expected.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double BehindClosedGate(double gate) => double.IsNaN(gate) ? gate : NotApplicable;

    public static void SetAll(double[] slots, int first, int count, double value) =>
        slots.AsSpan(first, count).Fill(value);

    /// <summary>A check without an action is not required, whatever its resistance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Utilisation(double action, double resistance)
    {
        if (action > 0 && resistance > 0)
        {
            var ratio = action / resistance;
            return double.IsFinite(ratio) ? ratio : Unbounded;
        }

        if (action == 0) return NotApplicable;
        if (action < 0) return Error;

        var state = double.IsNaN(action) ? action : resistance;
        if (Is(state, NotApplicable)) return Error;
        return double.IsNaN(state) ? state : Unbounded;
    }

    /// <summary>The worse of two utilisations. One that is not required counts as 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Worse(double worst, double next)
    {
        if (!double.IsNaN(next)) return next > worst ? next : worst;
        return Is(next, NotApplicable) || IsBlocked(worst) ? worst : next;
    }
}
