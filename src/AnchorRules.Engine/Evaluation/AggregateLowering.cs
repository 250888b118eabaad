using System.Linq.Expressions;
using AnchorRules.Engine.Formulas;
using static System.Linq.Expressions.Expression;

namespace AnchorRules.Engine.Evaluation;

/// <summary>Lowers one aggregate to a loop over its members, for <see cref="FormulaLowering"/>.</summary>
internal sealed class AggregateLowering(FrameExpressions frame, FormulaLowering formulas, Aggregate aggregate)
{
    public Expression Lower() => aggregate.Fold switch
    {
        Fold.Any => Logical(start: false, OrAssign),
        Fold.All => Logical(start: true, AndAssign),
        Fold.Count => Count(),
        Fold.Sum => Sum(),
        Fold.Highest => Extreme(double.NegativeInfinity, nameof(Arithmetic.Max)),
        _ => Extreme(double.PositiveInfinity, nameof(Arithmetic.Min)),
    };

    private BlockExpression Logical(bool start, Func<Expression, Expression, Expression> combine)
    {
        var result = Variable(typeof(bool));
        var step = combine(result, formulas.Truth(aggregate.Term!));
        return Block([result], Assign(result, Constant(start)), ForEachMember(step), result);
    }

    private BlockExpression Count()
    {
        var count = Variable(typeof(double));
        var step = AddAssign(count, Constant(1.0));
        return Block([count], Assign(count, Constant(0.0)), ForEachMember(step), count);
    }

    private BlockExpression Sum()
    {
        var sum = Variable(typeof(double));
        var magnitude = Variable(typeof(double));
        var term = Variable(typeof(double));
        var step = Block(
            Assign(term, formulas.Number(aggregate.Term!)),
            AddAssign(sum, term),
            AddAssign(magnitude, frame.Invoke(nameof(Arithmetic.Max), term, Negate(term))));
        return Block(
            [sum, magnitude, term],
            Assign(sum, Constant(0.0)),
            Assign(magnitude, Constant(0.0)),
            ForEachMember(step),
            frame.Invoke(nameof(Arithmetic.Cancel), sum, magnitude));
    }

    /// <summary>The highest or lowest of no members does not apply.</summary>
    private BlockExpression Extreme(double start, string pick)
    {
        var extreme = Variable(typeof(double));
        var found = Variable(typeof(bool));
        var term = frame.Finite(formulas.Number(aggregate.Term!));
        var step = Block(Assign(found, Constant(true)), Assign(extreme, frame.Invoke(pick, extreme, term)));
        return Block(
            [extreme, found],
            Assign(extreme, Constant(start)),
            Assign(found, Constant(false)),
            ForEachMember(step),
            Condition(found, extreme, frame.Fail(Slot.NotApplicable)));
    }

    private Expression ForEachMember(Expression step)
    {
        var filtered = aggregate.Filter is { } filter ? IfThen(formulas.Truth(filter), step) : step;
        return frame.ForEach(aggregate.Index, filtered);
    }
}
