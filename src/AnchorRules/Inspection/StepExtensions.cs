using AnchorRules.Engine.Tracing;

namespace AnchorRules.Inspection;

/// <summary>What inspection adds to a step of a trace.</summary>
public static class StepExtensions
{
    extension(TraceStep step)
    {
        /// <summary>What the step gives a value for.</summary>
        public Variable Variable => new(step.Instance.Quantity);

        /// <summary>The position of each anchor, edge or set that it is for, counted from 0.</summary>
        public IReadOnlyList<int> Members => [.. step.Instance.Members];

        /// <summary><see cref="TraceStep.Formula"/> as a tree.</summary>
        public Formula? SymbolicFormula => Formula.OfOptional(step.Symbolic);

        /// <summary><see cref="TraceStep.Substituted"/> as a tree.</summary>
        public Formula? NumericFormula => Formula.OfOptional(step.Numeric);

        /// <summary>Which case and limit applied, the units of an empirical formula, and its solver.</summary>
        public IReadOnlyList<string> Remarks => [.. StepRemarks.Of(step)];

        /// <summary>Whether it is an input that the case does not give, so that its default was taken.</summary>
        public bool IsDefault => step.Origin == Origins.Default;

        /// <summary>Whether it is one of the forces that <see cref="LoadResult.Anchors"/> lists.</summary>
        public bool IsAnchorForce => step.Instance.Quantity is { ResultName: not null, PerLoad: true };
    }
}
