using System.Linq.Expressions;
using static System.Linq.Expressions.Expression;

namespace AnchorRules.Engine;

/// <summary>Lowers a whole quantity to a statement that fills its slots: gates first, then the input that governs, then its one definition.</summary>
internal sealed class StepLowering(FormulaLowering formulas)
{
    public static Expression<Action<Frame>> Lambda(IEnumerable<Quantity> steps, Layout? layout, Mutation? mutation)
    {
        var formulas = new FormulaLowering(layout, mutation);
        var lowering = new StepLowering(formulas);
        return Lambda<Action<Frame>>(formulas.Body(steps.Select(lowering.Step)), formulas.Frame);
    }

    /// <summary>Evaluates one node, given the current member of every index.</summary>
    public static Expression<Func<Frame, int[], double>> Probe(Node node, Mutation? mutation)
    {
        var formulas = new FormulaLowering(null, mutation);
        var current = Parameter(typeof(int[]));
        var value = formulas.Invoke(nameof(Frame.End), formulas.Number(node), Constant(false));
        var start = formulas.Members.Select(member => Assign(member.Value, ArrayIndex(current, Constant(member.Key.Number))));
        return Lambda<Func<Frame, int[], double>>(formulas.Body([.. start, value]), formulas.Frame, current);
    }

    private Expression Step(Quantity quantity)
    {
        if (quantity.Call is { } call) return Call(Constant(new SolverStep(quantity, call)), nameof(SolverStep.Run), null, formulas.Frame);

        var slot = formulas.At(quantity, quantity.Scope);
        if (quantity.Role == Role.Worst)
        {
            var parts = quantity.Operands.Select(part =>
                formulas.ForEach(part.Scope, Assign(slot, formulas.Invoke(nameof(Slot.Worse), slot, formulas.At(part, part.Scope)))));
            return Block([Assign(slot, Constant(0.0)), .. parts]);
        }

        var value = quantity.Role == Role.Check
            ? formulas.Invoke(nameof(Slot.Utilisation), [.. quantity.Operands.Select(side => formulas.At(side, side.Scope))])
            : Definition(quantity);
        if ((quantity.Role == Role.Input ? slot : quantity.Given is null ? null : formulas.At(quantity.Given)) is { } given)
            value = Condition(formulas.Invoke(nameof(Slot.Is), given, Constant(Slot.Missing)), value, given);

        return Gated(quantity, Assign(slot, value), depth: 0, passed: 0);
    }

    /// <summary>Tests each gate in the outermost loop that can, so that a shut gate fills all its slots at once.</summary>
    /// <param name="quantity">The quantity to fill.</param>
    /// <param name="assignment">Fills one slot behind all gates.</param>
    /// <param name="depth">How many indices of the scope are in a loop already.</param>
    /// <param name="passed">How many gates have been tested.</param>
    private Expression Gated(Quantity quantity, Expression assignment, int depth, int passed)
    {
        var inner = quantity.Scope.Skip(depth).ToList();
        if (passed < quantity.Gates.Count && !quantity.Gates[passed].Condition.Indices.Intersect(inner).Any())
        {
            var gate = quantity.Gates[passed];
            var condition = formulas.At(gate.Condition);
            return IfThenElse(
                FormulaLowering.Holds(condition, gate.Expected),
                Gated(quantity, assignment, depth, passed + 1),
                formulas.Fill(quantity, inner, formulas.Invoke(nameof(Slot.Shut), condition)));
        }

        return inner.Count == 0 ? assignment : formulas.ForEach([inner[0]], Gated(quantity, assignment, depth + 1, passed));
    }

    private Expression Definition(Quantity quantity)
    {
        var cases = quantity.Branches.Where(branch => branch.When is not null).ToList();
        var value = quantity.Branches[^1].When is null ? Body(quantity.Branches[^1]) : Fail(Slot.Error);
        foreach (var branch in Enumerable.Reverse(cases)) value = Condition(FormulaLowering.Holds(formulas.At(branch.When!)), Body(branch), value);
        if (cases.Count > 0)
        {
            var holding = cases.Select(branch => formulas.Number(branch.When!)).Aggregate(Add);
            value = Condition(GreaterThan(holding, Constant(1.0)), Fail(Slot.Error), value);
        }

        return formulas.Invoke(nameof(Frame.End), value, Constant(quantity.IsStrict));
    }

    private Expression Body(Branch branch) => branch.Formula is null ? Fail(Slot.NotApplicable) : formulas.Number(branch.Formula);

    private MethodCallExpression Fail(double state) => formulas.Invoke(nameof(Frame.Fail), Constant(state));
}
