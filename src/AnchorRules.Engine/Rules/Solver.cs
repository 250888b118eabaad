namespace AnchorRules.Engine;

/// <summary>A parameter or result of a solver.</summary>
/// <param name="Name">Its name in rule files.</param>
/// <param name="Title">What it is.</param>
/// <param name="Unit">The unit it is shown in, or null if it is true or false. Solvers compute in N and mm.</param>
internal sealed record Port(string Name, string Title, string? Unit)
{
    public string? Symbol { get; init; }

    /// <summary>Whether it has a value for each member of the collection that the use runs <c>over</c>.</summary>
    public bool PerItem { get; init; }

    /// <summary>Whether a use may leave it out, or hand over a value that does not apply. The solver then sees NaN.</summary>
    public bool Optional { get; init; }

    public bool IsList { get; init; }

    /// <summary>Whether the <c>unit</c> of a use, if it has one, takes the place of <see cref="Unit"/>.</summary>
    public bool AnyUnit { get; init; }
}

/// <summary>A calculation that formulas cannot express, which rules use like a block. Must be stateless and thread-safe.</summary>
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
internal sealed record SolverCall(Solver Solver, Index? Over, IReadOnlyList<Quantity?> Arguments, IReadOnlyList<Quantity> Outputs);

/// <summary>The arguments and results of one call, by their position among the solver's ports. True is 1 and false is 0.</summary>
internal readonly ref struct SolverData(Frame frame, ReadOnlySpan<int> arguments, ReadOnlySpan<int> results, int items)
{
    private readonly ReadOnlySpan<int> arguments = arguments;
    private readonly ReadOnlySpan<int> results = results;

    public double this[int parameter] => arguments[parameter] < 0 ? double.NaN : frame.Slots[arguments[parameter]];

    public ReadOnlySpan<double> Items(int parameter) => frame.Slots.AsSpan(arguments[parameter], items);

    public ReadOnlySpan<double> List(int parameter) => (double[])frame.Objects[(int)this[parameter]];

    public Span<double> ResultItems(int result) => frame.Slots.AsSpan(results[result], items);

    public void Set(int result, double value) => frame.Slots[results[result]] = value;
}
