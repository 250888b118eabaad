namespace AnchorRules.Inspection;

/// <summary>An input that the rule set puts at the head of a report, whether or not the case gives it.</summary>
public sealed class Particular
{
    internal Particular(Variable variable, TraceStep? step)
    {
        Variable = variable;
        Step = step;
    }

    /// <summary>The input.</summary>
    public Variable Variable { get; }

    /// <summary>Its value; null if the case does not state it.</summary>
    public TraceStep? Step { get; }
}
