using System.Linq.Expressions;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using static System.Linq.Expressions.Expression;

namespace AnchorRules.Engine.Evaluation;

/// <summary>
/// Turns formula nodes into expression trees over a frame. This is the only definition of what a formula means: traced
/// and untraced runs execute the same trees.
/// </summary>
/// <param name="frame">The frame of the lambda that is being built.</param>
/// <param name="mutation">A change to make on the way.</param>
internal sealed class FormulaLowering(FrameExpressions frame, Mutation? mutation)
{
    /// <summary>A node as a slot holds it.</summary>
    public Expression Number(Node node) => node switch
    {
        Constant constant => Constant(ValueOf(constant)),
        Reference reference => Read(reference),
        Lookup table => LookUp(table),
        { Type.Kind: DataKind.Boolean } => Condition(Truth(node), Constant(1.0), Constant(0.0)),
        _ => Lower(node),
    };

    /// <summary>A node that is true or false, as a bool.</summary>
    public Expression Truth(Node node) =>
        node is Operation or Aggregate ? Lower(node) : FrameExpressions.Holds(Number(node));

    private static bool CanOverflow(Node node) => node switch
    {
        Operation { Operator: Operator.Add or Operator.Subtract or Operator.Multiply } => true,
        Operation { Operator: Operator.Negate or Operator.If or Operator.Else } => true,
        Aggregate => true,
        _ => false,
    };

    /// <summary>A bool for a node that is true or false, and a double for any other.</summary>
    private Expression Lower(Node node) => node switch
    {
        Operation operation => Lower(OperatorOf(operation), operation),
        Aggregate aggregate => new AggregateLowering(frame, this, aggregate).Lower(),
        Empirical empirical => Multiply(Number(empirical.Formula), Constant(empirical.Unit.Scale)),
        Member member => Current(member),
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    private Expression Lower(Operator op, Operation operation)
    {
        var operands = operation.Operands;
        return op switch
        {
            Operator.Add => Add(Number(operands[0]), Number(operands[1])),
            Operator.Subtract => Subtract(Number(operands[0]), Number(operands[1])),
            Operator.Multiply => Multiply(Number(operands[0]), Number(operands[1])),
            Operator.Divide => frame.Finite(Divide(Number(operands[0]), Bounded(operands[1]))),
            Operator.Negate => Negate(Number(operands[0])),

            Operator.AtMost => Compare(nameof(Tolerance.AtMost), operands),
            Operator.Greater => Not(Compare(nameof(Tolerance.AtMost), operands)),
            Operator.AtLeast => Compare(nameof(Tolerance.AtLeast), operands),
            Operator.Less => Not(Compare(nameof(Tolerance.AtLeast), operands)),
            Operator.Equal => Compare(nameof(Tolerance.Same), operands),
            Operator.NotEqual => Not(Compare(nameof(Tolerance.Same), operands)),

            Operator.And => AndAlso(Truth(operands[0]), Truth(operands[1])),
            Operator.Or => OrElse(Truth(operands[0]), Truth(operands[1])),
            Operator.Not => Not(Truth(operands[0])),
            Operator.If => Condition(Truth(operands[0]), Arm(operation, 1), Arm(operation, 2)),
            Operator.Else => Otherwise(Arm(operation, 0), Arm(operation, 1)),
            Operator.Given => frame.Invoke(nameof(Frame.Given), frame.SlotOf((Reference)operands[0])),
            Operator.Applies => frame.Invoke(nameof(Frame.Applies), frame.SlotOf((Reference)operands[0])),

            Operator.Pi => Constant(Math.PI),
            Operator.Min => Pairwise(nameof(Arithmetic.Min), operands),
            Operator.Max => Pairwise(nameof(Arithmetic.Max), operands),
            Operator.Hypot => OwnFunction(nameof(Arithmetic.Hypot), operands),
            Operator.Floor => OwnFunction(nameof(Arithmetic.Floor), operands),
            Operator.Ceiling => OwnFunction(nameof(Arithmetic.Ceiling), operands),
            Operator.Round => OwnFunction(nameof(Arithmetic.Round), operands),
            Operator.Ln => MathFunction(nameof(Math.Log), operands),
            _ => MathFunction(op.ToString(), operands),
        };
    }

    private Mutation? MutationAt(Site site) => site.Equals(mutation?.Site) ? mutation : null;

    private double ValueOf(Constant constant) =>
        constant.Unit.ToBase(MutationAt(constant.Site)?.Value ?? constant.Written);

    private Operator OperatorOf(Operation operation) => MutationAt(operation.Site)?.Operator ?? operation.Operator;

    private Expression Read(Reference reference)
    {
        var value = frame.Invoke(nameof(Frame.Read), frame.SlotOf(reference));
        var scale = reference.EmpiricalUnit?.Scale ?? 1;
        return scale == 1 ? value : Divide(value, Constant(scale));
    }

    private Expression Current(Member member)
    {
        var position = frame.MemberOf(member.Index);
        if (member.WordNumbers is { } words) return ArrayIndex(Constant(words), position);
        return Convert(Add(position, Constant(member.Index.Collection.First)), typeof(double));
    }

    private Expression LookUp(Lookup table)
    {
        var key = frame.Finite(Number(table.Key));
        var keys = Constant(table.Rows.Select(row => ValueOf(row.Key)).ToArray());
        var values = Constant(table.Rows.Select(row => ValueOf(row.Value)).ToArray());
        return frame.Finite(frame.Invoke(nameof(Arithmetic.LookUp), key, keys, values, Constant(table.Match)));
    }

    /// <summary>
    /// A sum or product can overflow. It is tested where an infinity could vanish: in a divisor, a comparison or a
    /// function.
    /// </summary>
    private Expression Bounded(Node node) => CanOverflow(node) ? frame.Finite(Number(node)) : Number(node);

    private Expression Compare(string method, IReadOnlyList<Node> operands) =>
        frame.Invoke(method, Bounded(operands[0]), Bounded(operands[1]));

    private Expression Pairwise(string method, IReadOnlyList<Node> operands) =>
        operands.Select(Bounded).Aggregate((left, right) => frame.Invoke(method, left, right));

    private Expression OwnFunction(string method, IReadOnlyList<Node> operands) =>
        frame.Finite(frame.Invoke(method, [.. operands.Select(Bounded)]));

    private Expression MathFunction(string name, IReadOnlyList<Node> operands)
    {
        var method = typeof(Math).GetMethod(name, [.. operands.Select(_ => typeof(double))])!;
        return frame.Finite(Call(method, operands.Select(Bounded)));
    }

    /// <summary>An operand that may become the value of its operation, and so has that type.</summary>
    private Expression Arm(Operation choice, int position)
    {
        var arm = choice.Operands[position];
        return choice.Type.Kind == DataKind.Boolean ? Truth(arm) : Number(arm);
    }

    private BlockExpression Otherwise(Expression first, Expression fallback)
    {
        var wasClean = Variable(typeof(bool));
        var value = Variable(first.Type);
        return Block(
            [wasClean, value],
            Assign(wasClean, frame.Invoke(nameof(Frame.IsClean))),
            Assign(value, first),
            Condition(frame.Invoke(nameof(Frame.Recover), wasClean), fallback, value));
    }
}
