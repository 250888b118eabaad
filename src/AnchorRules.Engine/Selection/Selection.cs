namespace AnchorRules.Engine;

/// <summary>
/// The rules chosen for one anchorage, and their order. What does not depend on the load is evaluated as soon as something
/// needs it; the rest is put in line for each load. A rule that is switched off is neither, and nor is what only it reads.
/// </summary>
internal sealed class Selection(Program program, Frame frame)
{
    private readonly Outcome[] findings = new Outcome[program.Rules.Quantities.Count];
    private readonly bool[] planned = new bool[program.Rules.Quantities.Count];
    private readonly List<Quantity> perLoad = [];

    private enum Outcome
    {
        Unsettled,
        Always,
        Never,

        /// <summary>True for some members only, or not computable: the rule stays in, and its own gate decides.</summary>
        Varies,
    }

    /// <summary>The steps to run for each load, each after all that it reads.</summary>
    public IReadOnlyList<Quantity> PerLoad => perLoad;

    /// <summary>An upper estimate of the operations of all steps.</summary>
    public double TotalWork { get; private set; }

    /// <summary>The same for the steps of one load.</summary>
    public double WorkPerLoad { get; private set; }

    /// <summary>Decides a condition, which switches the rules and cases that it guards.</summary>
    public Finding Settle(Quantity condition)
    {
        Include(condition);
        var values = frame.Run(condition);
        findings[condition.Number] = !values.ContainsAnyExcept(1.0) ? Outcome.Always : !values.ContainsAnyExcept(0.0) ? Outcome.Never : Outcome.Varies;
        return new Finding(condition.Number);
    }

    public bool IsSettled(Quantity condition) => findings[condition.Number] != Outcome.Unsettled;

    public bool IsPlanned(Quantity quantity) => planned[quantity.Number];

    /// <summary>The gate that switches a rule off for every member and load, if there is one.</summary>
    public Gate? RuledOutBy(Quantity quantity) =>
        quantity.Gates.FirstOrDefault(gate => findings[gate.Condition.Target.Number] == (gate.Expected ? Outcome.Never : Outcome.Always));

    public void Include(Quantity quantity)
    {
        if (planned[quantity.Number]) return;
        planned[quantity.Number] = true;
        if (RuledOutBy(quantity) is { } shut)
        {
            frame.Fill(quantity, Slot.NotApplicable);
            foreach (var gate in quantity.Gates.TakeWhile(gate => gate != shut)) Include(gate.Condition.Target);
            foreach (var shown in shut.Reason?.References ?? []) Include(shown.Target);
            return;
        }

        foreach (var read in Needs(quantity)) Include(read);
        if (quantity.Role is not Role.Output && (quantity.Role != Role.Input || quantity.Branches.Count > 0))
        {
            var work =
                frame.Layout.Length(quantity) * ((quantity.Call?.Solver.Work ?? 1)
                    + quantity.Gates.Count + quantity.Branches.Sum(branch => Work(branch.Formula)));
            if ((TotalWork += work) > Limits.Work) throw Layout.TooMuchWork(quantity);
            WorkPerLoad += quantity.PerLoad ? work : 0;
            if (quantity.PerLoad) perLoad.Add(quantity);
            else program.Run(quantity, frame);
        }

        foreach (var shown in quantity.Shows) Include(shown);
    }

    private IEnumerable<Quantity> Needs(Quantity quantity)
    {
        var certain = quantity.Branches.Any(branch => FindingOf(branch) == Outcome.Always);
        var open = quantity.Branches.Where(branch => branch.When is null ? !certain : FindingOf(branch) != Outcome.Never);
        return quantity.Conditions
            .Concat(open.SelectMany(branch => branch.Formula?.Reads() ?? []))
            .Concat(quantity.Given is null ? quantity.Operands : [quantity.Given.Target]);
    }

    private Outcome FindingOf(Branch branch) => branch.When is null ? Outcome.Unsettled : findings[branch.When.Target.Number];

    private double Work(Node? node) =>
        node is null
            ? 0
            : ((node is Lookup table ? table.Rows.Count : 1) + node.Children.Sum(Work)) * (node is Aggregate aggregate
                ? frame.Layout.Count(aggregate.Index)
                : 1);
}
