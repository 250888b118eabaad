using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;

namespace AnchorRules.Inspection;

/// <summary>A number with its unit, and the variable that gives it a title and a symbol.</summary>
public sealed class Measure
{
    internal Measure(Quantity quantity, double inBaseUnits, Unit? unit = null)
    {
        unit ??= quantity.Unit;
        Variable = new Variable(quantity);
        Value = unit.FromBase(inBaseUnits);
        Unit = unit.Name;
    }

    /// <summary>What is measured.</summary>
    public Variable Variable { get; }

    /// <summary>The number, unrounded, in <see cref="Unit"/>.</summary>
    public double Value { get; }

    /// <summary>Its unit, spelt as in <see cref="TraceStep.Unit"/>.</summary>
    public string Unit { get; }
}
