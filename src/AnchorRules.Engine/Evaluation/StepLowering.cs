using System.Linq.Expressions;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;
using static System.Linq.Expressions.Expression;

namespace AnchorRules.Engine.Evaluation;

/// <summary>
/// Lowers a whole quantity to a statement that fills its slots: gates first, then the input that governs, then its one
/// definition.
/// </summary>
internal sealed class StepLowering(FrameExpressions frame, FormulaLowering formulas)
{
    public static Expression<Action<Frame>> Lambda(IEnumerable<Quantity> steps, Layout? layout, Mutation? mutation)
    {
        var frame = new FrameExpressions(layout);
        var lowering = new StepLowering(frame, new FormulaLowering(frame, mutation));
        var body = frame.Body([.. steps.Select(lowering.Step)]);
        return Lambda<Action<Frame>>(body, frame.FrameParameter);
    }

    /// <summary>Evaluates one node, given the current member of every index.</summary>
    public static Expression<Func<Frame, int[], double>> Probe(Node node, Mutation? mutation)
    {
        var frame = new FrameExpressions(layout: null);
        var formula = new FormulaLowering(frame, mutation).Number(node);
        var value = frame.Invoke(nameof(Frame.End), formula, Constant(false));

        var current = Parameter(typeof(int[]));
        var setMembers = frame.Members.Select(member =>
            Assign(member.Value, ArrayIndex(current, Constant(member.Key.Number))));
        return Lambda<Func<Frame, int[], double>>(frame.Body([.. setMembers, value]), frame.FrameParameter, current);
    }

    private Expression Step(Quantity quantity)
    {
        if (quantity.Call is { } call) return CallSolver(new SolverStep(quantity, call));
        if (quantity.Role == Role.Worst) return WorstOfChecks(quantity);

        var value = quantity.Role == Role.Check ? Utilisation(quantity) : Definition(quantity);
        if (GivenSlot(quantity) is { } given)
        {
            var isMissing = frame.Invoke(nameof(Slot.Is), given, Constant(Slot.Missing));
            value = Condition(isMissing, value, given);
        }

        return Gated(quantity, Assign(frame.SlotOf(quantity), value), depth: 0, tested: 0);
    }

    private Expression CallSolver(SolverStep step) =>
        Call(Constant(step), nameof(SolverStep.Run), typeArguments: null, frame.FrameParameter);

    private Expression WorstOfChecks(Quantity quantity)
    {
        var worst = frame.SlotOf(quantity);
        List<Expression> statements = [Assign(worst, Constant(0.0))];
        foreach (var check in quantity.Operands)
        {
            var worse = frame.Invoke(nameof(Slot.Worse), worst, frame.SlotOf(check));
            statements.Add(frame.ForEach(check.Scope, Assign(worst, worse)));
        }

        return Block(statements);
    }

    private Expression Utilisation(Quantity check)
    {
        var action = frame.SlotOf(check.Operands[0]);
        var resistance = frame.SlotOf(check.Operands[1]);
        return frame.Invoke(nameof(Slot.Utilisation), action, resistance);
    }

    /// <summary>The slot that governs in place of the definition, whenever the case fills it.</summary>
    private Expression? GivenSlot(Quantity quantity)
    {
        if (quantity.Role == Role.Input) return frame.SlotOf(quantity);
        return quantity.Given is { } input ? frame.SlotOf(input) : null;
    }

    /// <summary>Tests each gate in the outermost loop that can, so that a closed one fills its slots at once.</summary>
    /// <param name="quantity">The quantity to fill.</param>
    /// <param name="assignment">Fills one slot behind all gates.</param>
    /// <param name="depth">How many indices of the scope are in a loop already.</param>
    /// <param name="tested">How many gates have been tested.</param>
    private Expression Gated(Quantity quantity, Expression assignment, int depth, int tested)
    {
        var innerIndices = quantity.Scope.Skip(depth).ToList();
        var gate = quantity.Gates.ElementAtOrDefault(tested);
        if (gate is not null && !gate.Condition.Indices.Intersect(innerIndices).Any())
        {
            var condition = frame.SlotOf(gate.Condition);
            return IfThenElse(
                FrameExpressions.Holds(condition, gate.Expected),
                Gated(quantity, assignment, depth, tested + 1),
                frame.Fill(quantity, innerIndices, frame.Invoke(nameof(Slot.BehindClosedGate), condition)));
        }

        if (innerIndices.Count == 0) return assignment;
        return frame.ForEach(innerIndices[0], Gated(quantity, assignment, depth + 1, tested));
    }

    /// <summary>The one case that holds. If none or several do, that is an error.</summary>
    private Expression Definition(Quantity quantity)
    {
        var last = quantity.Branches[^1];
        var value = last.When is null ? Body(last) : frame.Fail(Slot.Error);

        var cases = quantity.Branches.Where(branch => branch.When is not null).ToList();
        foreach (var branch in Enumerable.Reverse(cases))
        {
            var holds = FrameExpressions.Holds(frame.SlotOf(branch.When!));
            value = Condition(holds, Body(branch), value);
        }

        if (cases.Count > 0)
        {
            var countHolding = cases.Select(branch => formulas.Number(branch.When!)).Aggregate(Add);
            value = Condition(GreaterThan(countHolding, Constant(1.0)), frame.Fail(Slot.Error), value);
        }

        return frame.Invoke(nameof(Frame.End), value, Constant(quantity.IsStrict));
    }

    private Expression Body(Branch branch) =>
        branch.Formula is null ? frame.Fail(Slot.NotApplicable) : formulas.Number(branch.Formula);
}
