using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;

namespace AnchorRules.Inspection;

/// <summary>One call of a solver in a frame, read by the names of its ports, in N and mm.</summary>
internal sealed class SolverRun
{
    private readonly FrameReader frame;
    private readonly Quantity use;
    private readonly int[] current;

    private SolverRun(FrameReader frame, Instance output)
    {
        this.frame = frame;
        use = output.Quantity.Operands[0];
        current = frame.CurrentOf(output);
    }

    public Solver Solver => Call.Solver;

    private SolverCall Call => use.Call!;

    private IEnumerable<(Port Port, Quantity? Quantity)> Ports =>
        Solver.Parameters.Concat(Solver.Results).Zip(Call.Arguments.Concat(Call.Outputs));

    public double? this[string port] => frame.Number(QuantityAt(port), current);

    /// <summary>The calls that some steps came from, each once.</summary>
    public static IEnumerable<SolverRun> Among(FrameReader frame, IEnumerable<TraceStep> steps) => steps
        .Where(step => step is { State: StepState.Value, Instance.Quantity.Role: Role.Output })
        .Select(step => new SolverRun(frame, step.Instance))
        .DistinctBy(run => frame.AddressOf(run.use, run.current));

    public List<double?> Items(string port) => frame.Numbers(QuantityAt(port)!, Call.Over!.Number, current);

    public Measure MeasureAt(string port) => new(QuantityAt(port)!, this[port]!.Value);

    /// <summary>The borders that it was given. One that does not apply lies at infinity.</summary>
    public Rectangle Borders() => new(
        this["left"] ?? double.NegativeInfinity,
        this["right"] ?? double.PositiveInfinity,
        this["bottom"] ?? double.NegativeInfinity,
        this["top"] ?? double.PositiveInfinity);

    public bool Gave(string port, TraceStep step) =>
        step.Instance.Quantity == QuantityAt(port) && frame.CurrentOf(step.Instance).SequenceEqual(current);

    public SolverUse ToUse()
    {
        var ports = new Dictionary<string, SolverPort>();
        foreach (var (port, quantity) in Ports)
        {
            if (quantity is null) continue;
            ports.TryAdd(port.Name, new SolverPort(new Variable(quantity), ValuesOf(port, quantity)));
        }

        return new SolverUse(Solver.Name, new Variable(use), ports) { IsBookkeeping = use.IsBookkeeping };
    }

    private Quantity? QuantityAt(string name) => Ports.First(each => each.Port.Name == name).Quantity;

    private List<double?> ValuesOf(Port port, Quantity quantity)
    {
        if (port.IsList) return [.. frame.List(quantity, current).Cast<double?>()];

        var values = port.PerItem ? Items(port.Name) : [this[port.Name]];
        return values.ConvertAll(value => SlotFormatter.NumberOf(value ?? double.NaN, quantity.Unit));
    }
}
