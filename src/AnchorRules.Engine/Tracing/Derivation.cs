namespace AnchorRules.Engine;

/// <summary>How one instance came by its value or state, read off an evaluated frame.</summary>
internal sealed class Derivation
{
    private readonly Plan plan;
    private readonly Frame frame;
    private readonly int[] current;

    public Derivation(Plan plan, Frame frame, Instance instance)
    {
        this.plan = plan;
        this.frame = frame;
        Instance = instance;
        current = instance.Current(plan.Rules);
        Walk = new FormulaWalk(plan.Program, frame, current);
        GateWalk = new FormulaWalk(plan.Program, frame, current);
        if (PassGates()) Derive();
    }

    public Instance Instance { get; }

    /// <summary>Over the formula and the conditions that chose it.</summary>
    public FormulaWalk Walk { get; }

    /// <summary>Over the gates that let the rule through.</summary>
    public FormulaWalk GateWalk { get; }

    /// <summary>The gate that stopped it.</summary>
    public Gate? Shut { get; private set; }

    public Branch? Taken { get; private set; }

    /// <summary>The input that governs it, if the case gave one.</summary>
    public Instance? Given { get; private set; }

    public Term? Symbolic { get; private set; }

    public Term? Numeric { get; private set; }

    /// <summary>The case that applied, or the gate that stopped it, in words.</summary>
    public string? Why { get; private set; }

    /// <summary>The sentence of the named condition that alone chose the case.</summary>
    public string? CaseSentence { get; private set; }

    /// <summary>The conditions of gates and cases that were looked at.</summary>
    public List<Instance> Consulted { get; } = [];

    /// <summary>How many of its cases hold, the one for otherwise included; null if that was not, or could not be, decided.</summary>
    public int? CasesHolding { get; private set; }

    private Quantity Quantity => Instance.Quantity;

    private bool PassGates()
    {
        var ruledOut = plan.RuledOutBy(Quantity);
        foreach (var gate in Quantity.Gates)
        {
            if (frame[Instance.Of(gate.Condition, current)] == (gate.Expected ? 1 : 0) || (ruledOut is not null && gate != ruledOut && !Stops(gate)))
            {
                Consult(gate.Condition, GateWalk);
                continue;
            }

            Shut = gate;
            var condition = Consult(gate.Condition, Walk);
            Why = gate.Reason is { } reason
                ? new Values(plan.Rules, frame).Fill(reason, current)
                : SentenceOf(gate.Condition) ?? $"applies only if {condition}";
            return false;
        }

        return true;
    }

    // Of a rule that was ruled out, an earlier gate that could not be decided does not matter.
    private bool Stops(Gate gate) => frame[Instance.Of(gate.Condition, current)] == (gate.Expected ? 0 : 1);

    private void Derive()
    {
        switch (Quantity.Role)
        {
            case Role.Output:
                var call = Quantity.Operands[0].Call!;
                Symbolic = Terms.Of(call);
                Walk.Reads.AddRange(call.Arguments.OfType<Quantity>().SelectMany(argument => Arguments(argument, call)));
                break;
            case Role.Check:
                var sides = Quantity.Operands.Select(side => new Reference(side, side.Scope)).ToList();
                if (frame[Instance.Of(sides[0], current)] == 0) sides.RemoveAt(1);
                var numbers = sides.ConvertAll(Walk.Numeric);
                if (sides.Count < 2) Why = "there is no action";
                else (Symbolic, Numeric) = (new OperationTerm(Operator.Divide, sides.ConvertAll(Shown)), new OperationTerm(Operator.Divide, numbers));
                break;
            case Role.Worst:
                var all = Quantity.Operands.SelectMany(frame.Layout.Instances);
                Walk.Reads.AddRange(all.Where(part => Slot.Is(frame[part], frame[Instance])).Take(double.IsNaN(frame[Instance]) ? int.MaxValue : 1));
                break;
            case Role.Input when Quantity.Branches.Count == 0 || plan.Facts.Written.ContainsKey(Instance.Address(frame.Layout)):
            case Role.Note when Quantity.Message!.Wanted.Count == 0:
                break;
            default:
                Define();
                break;
        }

        static Term Shown(Reference side) => Terms.Symbolic(side.Target.Alias ?? side);
    }

    private IEnumerable<Instance> Arguments(Quantity argument, SolverCall call)
    {
        var use = Quantity.Operands[0].Scope.Select(index => current[index.Number]).ToArray();
        return argument.Scope.Count == use.Length
            ? [new Instance(argument, use)]
            : Enumerable.Range(0, frame.Layout.Count(call.Over!)).Select(member => new Instance(argument, [.. use, member]));
    }

    private void Define()
    {
        if (Quantity.Given is { } preferred && Instance.Of(preferred, current) is var input)
        {
            Walk.Tested.Add(input);
            if (!Slot.Is(frame[input], Slot.Missing))
            {
                Given = input;
                return;
            }
        }

        var cases = Quantity.Branches.Where(branch => branch.When is not null)
            .Select(branch => (Branch: branch, Text: Consult(branch.When!, Walk), Value: frame[Instance.Of(branch.When!, current)]))
            .ToList();
        if (cases.Exists(option => double.IsNaN(option.Value))) return;

        var holding = cases.FindAll(option => option.Value == 1);
        if (holding.Count == 0 && Quantity.Branches[^1] is { When: null } otherwise)
            holding.Add((otherwise, cases.Count switch { 0 => "", 1 => $"otherwise, as this is false: {cases[0].Text}", _ => "no other case holds" }, 1));
        CasesHolding = holding.Count;
        if (holding is not [var (taken, condition, _)]) return;

        Taken = taken;
        var deciding = taken.When ?? (cases is [var only] ? only.Branch.When : null);
        Why = cases.Count == 0 ? null : taken.Label is null ? condition : $"{taken.Label}: {condition}";
        CaseSentence = deciding is null ? null : SentenceOf(deciding);
        Why = CaseSentence ?? Why;
        if (taken.Formula is null) return;
        Walk.LimitsInEffect.Clear();
        (Symbolic, Numeric) = (Terms.Symbolic(taken.Formula), Walk.Numeric(taken.Formula));
        Why ??= Walk.Row;
    }

    /// <summary>For a condition that is one true-or-false rule, or its denial, what that rule says of its value.</summary>
    private string? SentenceOf(Reference condition)
    {
        var formula = condition.Target.Branches[0].Formula;
        if (formula is Operation { Operator: Operator.Not, Operands: [var denied] }) formula = denied;
        if (formula is not Reference named) return null;
        var value = frame[Instance.Of(named, current)];
        return double.IsNaN(value) ? null : named.Target.SentenceFor(value == 1);
    }

    /// <summary>Walks a condition, and gives it in symbols, with its numbers if they add anything.</summary>
    private string Consult(Reference condition, FormulaWalk walk)
    {
        Consulted.Add(Instance.Of(condition, current));
        var formula = condition.Target.Branches[0].Formula!;
        var (symbols, numbers) = (TermText.Of(Terms.Symbolic(formula)), TermText.Of(walk.Numeric(formula)));
        return numbers.Any(char.IsAsciiDigit) && numbers != symbols ? $"{symbols} ({numbers})" : symbols;
    }
}
