using AnchorRules.Engine.Problems;

namespace AnchorRules.Engine.Rules;

/// <summary>
/// A calculation that formulas cannot express, which rules use like a block. Must be stateless and thread-safe.
/// </summary>
internal abstract class Solver
{
    public abstract string Name { get; }

    public abstract IReadOnlyList<Port> Parameters { get; }

    public abstract IReadOnlyList<Port> Results { get; }

    /// <summary>What a call counts as against <see cref="Limits.Work"/>, in operations of a formula.</summary>
    public virtual int Work => 1000;

    /// <summary>Must write every result. One that is not finite becomes an error.</summary>
    public abstract void Solve(SolverData data);
}

/// <summary>One use of a solver. The arguments follow the solver's parameters, with null for one left out.</summary>
internal sealed record SolverCall(
    Solver Solver,
    IndexVariable? Over,
    IReadOnlyList<Quantity?> Arguments,
    IReadOnlyList<Quantity> Outputs);
