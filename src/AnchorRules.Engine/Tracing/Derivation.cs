using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Tracing;

/// <summary>How one instance came by its value or state, read off an evaluated frame.</summary>
internal sealed class Derivation
{
    /// <summary>
    /// Leads <see cref="Reason"/> if the case for otherwise applied, as the only other does not hold.
    /// </summary>
    public const string OtherwiseLead = "otherwise, as this is false: ";

    private readonly Plan plan;
    private readonly Frame frame;
    private readonly int[] current;

    public Derivation(Plan plan, Frame frame, Instance instance)
    {
        this.plan = plan;
        this.frame = frame;
        Instance = instance;
        current = instance.Current(plan.Rules);
        Walk = new FormulaWalk(plan.Compiled, frame, current);
        GateWalk = new FormulaWalk(plan.Compiled, frame, current);
        if (PassGates()) Derive();
    }

    public Instance Instance { get; }

    /// <summary>Over the formula and the conditions that chose it.</summary>
    public FormulaWalk Walk { get; }

    /// <summary>Over the gates that let the rule through.</summary>
    public FormulaWalk GateWalk { get; }

    /// <summary>The gate that stopped it.</summary>
    public Gate? ClosedGate { get; private set; }

    public Branch? TakenBranch { get; private set; }

    /// <summary>The input that governs it, if the case gave one.</summary>
    public Instance? Given { get; private set; }

    public Term? Symbolic { get; private set; }

    public Term? Numeric { get; private set; }

    /// <summary>The case that applied, or the gate that stopped it, in words.</summary>
    public string? Reason { get; private set; }

    /// <summary>The sentence of the named condition that alone chose the case.</summary>
    public string? CaseSentence { get; private set; }

    /// <summary>The conditions of gates and cases that were looked at.</summary>
    public List<Instance> Consulted { get; } = [];

    /// <summary>How many of its cases hold, the one for otherwise included; null if that was not decided.</summary>
    public int? CasesHolding { get; private set; }

    private Quantity Quantity => Instance.Quantity;

    private double SlotOf(Reference reference) => frame[Instance.Of(reference, current)];

    private bool PassGates()
    {
        foreach (var gate in Quantity.Gates)
        {
            if (LetsThrough(gate))
            {
                Consult(gate.Condition, GateWalk);
                continue;
            }

            ClosedGate = gate;
            Reason = ReasonOf(gate);
            return false;
        }

        return true;
    }

    private bool LetsThrough(Gate gate)
    {
        var slot = SlotOf(gate.Condition);
        var expected = gate.Expected ? 1 : 0;
        if (slot == expected) return true;
        if (slot == 1 - expected) return false;

        // Of a rule that was ruled out, an earlier gate that could not be decided does not matter.
        return plan.RuledOutBy(Quantity) is { } ruledOut && gate != ruledOut;
    }

    private string ReasonOf(Gate gate)
    {
        var condition = Consult(gate.Condition, Walk);
        if (gate.Reason is { } reason) return new SlotFormatter(plan.Rules, frame).Fill(reason, current);
        return SentenceOf(gate.Condition) ?? $"applies only if {condition}";
    }

    private void Derive()
    {
        switch (Quantity.Role)
        {
            case Role.Output:
                DeriveOutput();
                break;
            case Role.Check:
                DeriveCheck();
                break;
            case Role.Worst:
                DeriveWorst();
                break;
            case Role.Input when Quantity.Branches.Count == 0:
            case Role.Input when plan.Facts.Written.ContainsKey(Instance.Address(frame.Layout)):
            case Role.Note when Quantity.Message!.RequestedInputs.Count == 0:
                break;
            default:
                Define();
                break;
        }
    }

    private void DeriveOutput()
    {
        var call = Quantity.Operands[0].Call!;
        Symbolic = Terms.Of(call);
        Walk.Reads.AddRange(call.Arguments.OfType<Quantity>().SelectMany(argument => Arguments(argument, call)));
    }

    private IEnumerable<Instance> Arguments(Quantity argument, SolverCall call)
    {
        var use = Quantity.Operands[0].Scope.Select(index => current[index.Number]).ToArray();
        if (argument.Scope.Count == use.Length) return [new Instance(argument, use)];

        var members = Enumerable.Range(0, frame.Layout.Count(call.Over!));
        return members.Select(member => new Instance(argument, [.. use, member]));
    }

    private void DeriveCheck()
    {
        var sides = Quantity.Operands.Select(side => new Reference(side, side.Scope)).ToList();
        var action = Walk.Numeric(sides[0]);
        if (SlotOf(sides[0]) == 0)
        {
            Reason = "there is no action";
            return;
        }

        var symbols = sides.ConvertAll(side => Terms.Symbolic(side.Target.Alias ?? side));
        Symbolic = new OperationTerm(Operator.Divide, symbols);
        Numeric = new OperationTerm(Operator.Divide, [action, Walk.Numeric(sides[1])]);
    }

    /// <summary>A number comes from the first check that has it, and any other state from all that have it.</summary>
    private void DeriveWorst()
    {
        var worst = frame[Instance];
        var checks = Quantity.Operands.SelectMany(frame.Layout.Instances).Where(check => Slot.Is(frame[check], worst));
        Walk.Reads.AddRange(double.IsNaN(worst) ? checks : checks.Take(1));
    }

    private void Define()
    {
        if (Quantity.Given is { } preferred)
        {
            var input = Instance.Of(preferred, current);
            Walk.Tested.Add(input);
            if (!Slot.Is(frame[input], Slot.Missing))
            {
                Given = input;
                return;
            }
        }

        ChooseCase();
        if (TakenBranch?.Formula is not { } formula) return;

        Walk.LimitsInEffect.Clear();
        Symbolic = Terms.Symbolic(formula);
        Numeric = Walk.Numeric(formula);
        Reason ??= Walk.Row;
    }

    private void ChooseCase()
    {
        var cases = new List<Case>();
        foreach (var branch in Quantity.Branches)
        {
            if (branch.When is { } when) cases.Add(new Case(branch, Consult(when, Walk), SlotOf(when)));
        }

        if (cases.Exists(option => double.IsNaN(option.Slot))) return;

        var holding = cases.FindAll(option => option.Slot == 1);
        if (holding.Count == 0 && Quantity.Branches[^1] is { When: null } otherwise)
        {
            var condition = cases is [var denied] ? OtherwiseLead + denied.Condition : "no other case holds";
            holding.Add(new Case(otherwise, condition, 1));
        }

        CasesHolding = holding.Count;
        if (holding is not [var chosen]) return;

        TakenBranch = chosen.Branch;
        if (cases.Count == 0) return;

        var deciding = TakenBranch.When ?? (cases is [var only] ? only.Branch.When : null);
        var labelled = TakenBranch.Label is null ? chosen.Condition : $"{TakenBranch.Label}: {chosen.Condition}";
        CaseSentence = deciding is null ? null : SentenceOf(deciding);
        Reason = CaseSentence ?? labelled;
    }

    /// <summary>For a condition that is one true-or-false rule, or its denial, what that rule says of itself.</summary>
    private string? SentenceOf(Reference condition)
    {
        var formula = condition.Target.Branches[0].Formula;
        if (formula is Operation { Operator: Operator.Not, Operands: [var denied] }) formula = denied;
        if (formula is not Reference named) return null;

        var value = SlotOf(named);
        return double.IsNaN(value) ? null : named.Target.SentenceFor(value == 1);
    }

    /// <summary>Walks a condition, and gives it in symbols, with its numbers if they add anything.</summary>
    private string Consult(Reference condition, FormulaWalk walk)
    {
        Consulted.Add(Instance.Of(condition, current));
        var formula = condition.Target.Branches[0].Formula!;
        var symbols = TermText.Of(Terms.Symbolic(formula));
        var numbers = TermText.Of(walk.Numeric(formula));
        return numbers.Any(char.IsAsciiDigit) && numbers != symbols ? $"{symbols} ({numbers})" : symbols;
    }

    /// <summary>One definition, with its condition in words and what that came to.</summary>
    private sealed record Case(Branch Branch, string Condition, double Slot);
}
