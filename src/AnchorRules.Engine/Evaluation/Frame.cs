using System.Runtime.CompilerServices;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Evaluation;

/// <summary>
/// The values of one evaluation. Formulas read through it, and it remembers the first state they meet that is not a
/// value, which then becomes the formula's result: no comparison or minimum can swallow it. One thread at a time.
/// </summary>
internal sealed class Frame
{
    // 0 while the current formula has met only values.
    private double fault;

    public Frame(Layout layout)
        : this(layout, new double[layout.Size], [])
    {
        Array.Fill(Slots, Slot.Error);
    }

    private Frame(Layout layout, double[] slots, List<object> objects)
    {
        Layout = layout;
        Slots = slots;
        Objects = objects;
    }

    public Layout Layout { get; }

    public double[] Slots { get; }

    /// <summary>The texts and lists of the case. Their slots hold a position in this list.</summary>
    public List<object> Objects { get; }

    public double this[Instance instance] => Slots[instance.Address(Layout)];

    public Frame Copy() => new(Layout, [.. Slots], Objects);

    /// <summary>The slots of a quantity, one for each member of its scope.</summary>
    public Span<double> SlotsOf(Quantity quantity) =>
        Slots.AsSpan(Layout.Offsets[quantity.Number], Layout.Length(quantity));

    public void Fill(Quantity quantity, double value) => SlotsOf(quantity).Fill(value);

    /// <summary>Passes on what was read from a slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Read(double slot) => double.IsNaN(slot) ? Fail(slot) : slot;

    /// <summary>Passes on the result of an operation that can leave the finite numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Finite(double value) => double.IsFinite(value) ? value : Fail(Slot.Error);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Fail(double state)
    {
        if (fault == 0) fault = state;
        return 0;
    }

    /// <summary>Whether a slot holds a value. Of one that is missing or an error, that cannot be known.</summary>
    public bool Applies(double slot)
    {
        if (Slot.IsBlocked(slot)) Fail(slot);
        return !Slot.Is(slot, Slot.NotApplicable);
    }

    /// <summary>Whether the case wrote an input. Of one that it wrote wrongly, that is not used.</summary>
    public bool Given(double slot)
    {
        if (Slot.Is(slot, Slot.Error)) Fail(slot);
        return !Slot.Is(slot, Slot.Missing);
    }

    /// <summary>Starts a part of a formula that may turn out not to apply.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsClean() => fault == 0;

    /// <summary>Ends that part. True, and the fault forgotten, if it did not apply.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Recover(bool wasClean)
    {
        if (!wasClean || !Slot.Is(fault, Slot.NotApplicable)) return false;
        fault = 0;
        return true;
    }

    /// <summary>Ends a formula: its value, or the first state it met.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double End(double value, bool strict) => fault == 0 && double.IsFinite(value) ? value : TakeFault(strict);

    private double TakeFault(bool strict)
    {
        var state = fault;
        fault = 0;
        if (state == 0) return Slot.Error;
        return strict && Slot.Is(state, Slot.NotApplicable) ? Slot.Error : state;
    }
}
