using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Selection;

/// <summary>
/// Orders the rules that the <see cref="Selector"/> leaves for one anchorage. What does not depend on the load is
/// evaluated as soon as something needs it; the rest is put in line for each load. A rule that is switched off is
/// neither, and nor is what only it reads.
/// </summary>
internal sealed class Planner(CompiledRules compiled, Frame frame)
{
    private readonly int?[] firstShutGate = new int?[compiled.Rules.Quantities.Count];
    private readonly HashSet<Branch> shutCases = new(ReferenceEqualityComparer.Instance);
    private readonly bool[] planned = new bool[compiled.Rules.Quantities.Count];
    private readonly List<Quantity> perLoad = [];
    private double totalWork;

    /// <summary>The steps to run for each load, each after all that it reads.</summary>
    public IReadOnlyList<Quantity> PerLoad => perLoad;

    /// <summary>An upper estimate of the operations of those steps.</summary>
    public double WorkPerLoad { get; private set; }

    public bool IsPlanned(Quantity quantity) => planned[quantity.Number];

    /// <summary>The gate that switches a rule off for every member and load, if there is one.</summary>
    public Gate? RuledOutBy(Quantity quantity) =>
        firstShutGate[quantity.Number] is { } position ? quantity.Gates[position] : null;

    /// <summary>Takes a finding as the value of its condition.</summary>
    public void Accept(Finding finding)
    {
        finding.Slots.CopyTo(frame.SlotsOf(finding.Condition));
        planned[finding.Condition.Number] = true;
    }

    public void SwitchOff(IEnumerable<(Quantity Rule, int Gate)> rules, IEnumerable<Branch> cases)
    {
        foreach (var (rule, gate) in rules)
            firstShutGate[rule.Number] = Math.Min(gate, firstShutGate[rule.Number] ?? gate);

        shutCases.UnionWith(cases);
    }

    /// <summary>Computes values that do not depend on the load, as facts.</summary>
    public List<KnownValue> Derive(IReadOnlyList<Quantity> values)
    {
        foreach (var value in values) Include(value);
        return [.. values.Select(value => new KnownValue(value, frame.SlotsOf(value).ToArray()))];
    }

    public void Include(Quantity quantity)
    {
        if (planned[quantity.Number]) return;
        planned[quantity.Number] = true;
        if (RuledOutBy(quantity) is { } shut)
        {
            Exclude(quantity, shut);
            return;
        }

        foreach (var read in Needs(quantity)) Include(read);
        if (IsComputed(quantity)) Schedule(quantity);
        foreach (var shown in quantity.Shows) Include(shown);
    }

    /// <summary>Counts the work of a step before it runs.</summary>
    /// <exception cref="InputException">All steps together would take too long.</exception>
    public void Charge(Quantity quantity)
    {
        var formulas = quantity.Branches.Sum(branch => Work(branch.Formula));
        var perMember = (quantity.Call?.Solver.Work ?? 1) + quantity.Gates.Count + formulas;
        var work = frame.Layout.Length(quantity) * perMember;
        totalWork += work;
        if (totalWork > Limits.Work) throw Layout.TooMuchWork(quantity);
        if (quantity.PerLoad) WorkPerLoad += work;
    }

    private static bool IsComputed(Quantity quantity) => quantity.Role switch
    {
        Role.Output => false,
        Role.Input => quantity.Branches.Count > 0,
        _ => true,
    };

    private void Schedule(Quantity quantity)
    {
        Charge(quantity);
        if (quantity.PerLoad) perLoad.Add(quantity);
        else compiled.Run(quantity, frame);
    }

    /// <summary>Plans only what it takes to say why the rule is out.</summary>
    private void Exclude(Quantity quantity, Gate shut)
    {
        frame.Fill(quantity, Slot.NotApplicable);
        foreach (var gate in quantity.Gates.TakeWhile(gate => gate != shut)) Include(gate.Condition.Target);
        foreach (var shown in shut.Reason?.References ?? []) Include(shown.Target);
    }

    private IEnumerable<Quantity> Needs(Quantity quantity)
    {
        var open = quantity.Branches.Where(branch => !shutCases.Contains(branch));
        return quantity.Conditions
            .Concat(open.SelectMany(branch => branch.Formula?.Reads() ?? []))
            .Concat(quantity.Given is null ? quantity.Operands : [quantity.Given.Target]);
    }

    private double Work(Node? node)
    {
        if (node is null) return 0;
        var own = node is Lookup table ? table.Rows.Count : 1;
        var repeats = node is Aggregate aggregate ? frame.Layout.Count(aggregate.Index) : 1;
        return (own + node.Children.Sum(Work)) * repeats;
    }
}
