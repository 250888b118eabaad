using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>One call of a solver, read by the names of its ports.</summary>
internal sealed record SolverView(LoadView Under, Quantity Use, int[] Current)
{
    private SolverCall Call => Use.Call!;

    /// <summary>The calls of one kind of solver that some steps came from.</summary>
    public static IEnumerable<SolverView> Among<TSolver>(LoadView under, IEnumerable<TraceStep> steps)
        where TSolver : Solver =>
        steps.Where(step => step is { State: StepState.Value, Instance.Quantity: { Role: Role.Output, Operands: [{ Call.Solver: TSolver }] } })
            .Select(step => new SolverView(under, step.Instance.Quantity.Operands[0], step.Instance.Current(under.Rules)))
            .DistinctBy(call => under.Frame.Layout.Address(call.Use, call.Use.Scope, call.Current));

    public double? this[string port] => Under.Number(Port(port), Current);

    public List<double?> Items(string port) => Under.Numbers(Port(port)!, Call.Over!, Current);

    public Quantity? Port(string name) =>
        Call.Solver.Parameters.Concat(Call.Solver.Results).Zip(Call.Arguments.Concat(Call.Outputs)).First(port => port.First.Name == name).Second;
}
