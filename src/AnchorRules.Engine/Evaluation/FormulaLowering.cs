using System.Linq.Expressions;
using System.Reflection;
using static System.Linq.Expressions.Expression;

namespace AnchorRules.Engine;

/// <summary>A change to one constant or operator, made while lowering, so that the rule set itself stays as it is.</summary>
internal sealed record Mutation(Site Site, double? Value = null, Operator? Operator = null);

/// <summary>
/// Turns formula nodes into expression trees over a frame. This is the only definition of what a formula means: traced and
/// untraced runs execute the same trees. Serves one lambda.
/// </summary>
/// <param name="layout">If known, addresses and counts become constants, and the lambda fits that layout only.</param>
/// <param name="mutation">A change to make on the way.</param>
internal sealed class FormulaLowering(Layout? layout, Mutation? mutation)
{
    private static readonly Dictionary<string, MethodInfo> Methods = new[] { typeof(Frame), typeof(Slot), typeof(Arithmetic), typeof(Tolerance) }
        .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly))
        .ToDictionary(method => method.Name);

    private readonly Dictionary<Index, ParameterExpression> members = [];
    private readonly ParameterExpression slots = Variable(typeof(double[]), "slots");
    private readonly ParameterExpression offsets = Variable(typeof(int[]), "offsets");
    private readonly ParameterExpression counts = Variable(typeof(int[]), "counts");

    public ParameterExpression Frame { get; } = Parameter(typeof(Frame), "frame");

    public IEnumerable<KeyValuePair<Index, ParameterExpression>> Members => members;

    /// <summary>Declares the variables that the lowered formulas use, around <paramref name="body"/>.</summary>
    public BlockExpression Body(IEnumerable<Expression> body)
    {
        List<Expression> statements = [.. body];
        List<Expression> prologue = [Assign(slots, Property(Frame, nameof(Engine.Frame.Slots)))];
        if (layout is null && members.Count > 0)
        {
            var actual = Property(Frame, nameof(Engine.Frame.Layout));
            prologue.Add(Assign(offsets, Property(actual, nameof(Layout.Offsets))));
            prologue.Add(Assign(counts, Property(actual, nameof(Layout.Counts))));
        }

        return Block([slots, offsets, counts, .. members.Values], [.. prologue, .. statements]);
    }

    /// <summary>Calls a method of <see cref="Engine.Frame"/>, <see cref="Slot"/>, <see cref="Arithmetic"/> or <see cref="Tolerance"/>.</summary>
    public MethodCallExpression Invoke(string method, params Expression[] arguments) =>
        Call(Methods[method].IsStatic ? null : Frame, Methods[method], arguments);

    /// <summary>The slot itself, whatever its state; it can be assigned.</summary>
    public IndexExpression At(Quantity quantity, IReadOnlyList<Index> indices)
    {
        if (indices.Count == 0) return ArrayAccess(slots, Constant(quantity.Number));
        var position = indices.Skip(1).Aggregate((Expression)MemberOf(indices[0]), (sum, index) => Add(Multiply(sum, CountOf(index)), MemberOf(index)));
        return ArrayAccess(slots, Add(layout is null ? ArrayIndex(offsets, Constant(quantity.Number)) : Constant(layout.Offsets[quantity.Number]), position));
    }

    /// <summary>Assigns the slots of all members of the last indices of a scope, which lie side by side.</summary>
    public Expression Fill(Quantity quantity, IReadOnlyList<Index> last, Expression value)
    {
        var first = At(quantity, quantity.Scope);
        if (last.Count == 0) return Assign(first, value);

        var rewind = last.Select(index => Assign(MemberOf(index), Constant(0)));
        var count = last.Select(CountOf).Aggregate(Multiply);
        return Block([.. rewind, Invoke(nameof(Slot.SetAll), slots, first.Arguments[0], count, value)]);
    }

    public IndexExpression At(Reference reference) => At(reference.Target, reference.Indices);

    public Expression ForEach(IEnumerable<Index> indices, Expression body) => indices.Reverse().Aggregate(body, (inner, index) =>
    {
        var (member, done) = (MemberOf(index), Label());
        return Block(
            Assign(member, Constant(0)), Loop(IfThenElse(LessThan(member, CountOf(index)), Block(inner, PreIncrementAssign(member)), Break(done)), done));
    });

    /// <summary>A node as a slot holds it.</summary>
    public Expression Number(Node node) => node switch
    {
        Constant constant => Constant(ValueOf(constant)),
        Reference { PlainIn.Scale: var scale and not 1 } reference => Divide(Invoke(nameof(Engine.Frame.Read), At(reference)), Constant(scale)),
        Reference reference => Invoke(nameof(Engine.Frame.Read), At(reference)),
        Lookup table => Table(table),
        _ when node.Type.Kind == DataKind.Boolean => Condition(Truth(node), Constant(1.0), Constant(0.0)),
        _ => Lower(node),
    };

    public static Expression Holds(Expression slot, bool expected = true) => Equal(slot, Constant(expected ? 1.0 : 0.0));

    private Expression Truth(Node node) => node is Operation or Aggregate ? Lower(node) : Holds(Number(node));

    private double ValueOf(Constant constant) =>
        constant.Unit.ToBase(constant.Site.Equals(mutation?.Site) ? mutation!.Value ?? constant.Written : constant.Written);

    private ParameterExpression MemberOf(Index index) =>
        members.TryGetValue(index, out var member) ? member : members[index] = Variable(typeof(int), index.Name);

    private Expression CountOf(Index index) => layout is null ? ArrayIndex(counts, Constant(index.Collection.Number)) : Constant(layout.Count(index));

    private MethodCallExpression Finite(Expression value) => Invoke(nameof(Engine.Frame.Finite), value);

    /// <summary>A bool for a node that is true or false, and a double for any other.</summary>
    private Expression Lower(Node node) => node switch
    {
        Operation operation => Lower(operation.Site.Equals(mutation?.Site) ? mutation!.Operator ?? operation.Operator : operation.Operator, operation),
        Aggregate aggregate => Lower(aggregate),
        Empirical empirical => Multiply(Number(empirical.Formula), Constant(empirical.Unit.Scale)),
        Member { WordNumbers: { } words } member => ArrayIndex(Constant(words), MemberOf(member.Index)),
        Member member => Convert(Add(MemberOf(member.Index), Constant(member.Index.Collection.First)), typeof(double)),
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    private MethodCallExpression Table(Lookup table) => Finite(Invoke(
        nameof(Arithmetic.Look),
        Finite(Number(table.Key)),
        Constant(table.Rows.Select(row => ValueOf(row.Key)).ToArray()),
        Constant(table.Rows.Select(row => ValueOf(row.Value)).ToArray()),
        Constant(table.Match)));

    private Expression Lower(Operator op, Operation operation)
    {
        var operands = operation.Operands;
        return op switch
        {
            Operator.Add => Add(N(0), N(1)),
            Operator.Subtract => Subtract(N(0), N(1)),
            Operator.Multiply => Multiply(N(0), N(1)),
            Operator.Divide => Finite(Divide(N(0), Bounded(1))),
            Operator.Negate => Negate(N(0)),
            Operator.AtMost => Invoke(nameof(Tolerance.AtMost), Bounded(0), Bounded(1)),
            Operator.Greater => Not(Lower(Operator.AtMost, operation)),
            Operator.AtLeast => Invoke(nameof(Tolerance.AtLeast), Bounded(0), Bounded(1)),
            Operator.Less => Not(Lower(Operator.AtLeast, operation)),
            Operator.Equal => Invoke(nameof(Tolerance.Same), Bounded(0), Bounded(1)),
            Operator.NotEqual => Not(Lower(Operator.Equal, operation)),
            Operator.And => AndAlso(Truth(operands[0]), Truth(operands[1])),
            Operator.Or => OrElse(Truth(operands[0]), Truth(operands[1])),
            Operator.Not => Not(Truth(operands[0])),
            Operator.If => Condition(Truth(operands[0]), Same(1), Same(2)),
            Operator.Min or Operator.Max => Enumerable.Range(0, operands.Count).Select(Bounded).Aggregate((a, b) => Invoke(op.ToString(), a, b)),
            Operator.Hypot or Operator.Floor or Operator.Ceiling or Operator.Round => Finite(Invoke(op.ToString(), All())),
            Operator.Pi => Constant(Math.PI),
            Operator.Given or Operator.Applies => Invoke(op.ToString(), At((Reference)operands[0])),
            Operator.Else => Otherwise(Same(0), Same(1)),
            _ => Finite(Call(typeof(Math).GetMethod(op == Operator.Ln ? nameof(Math.Log) : op.ToString(), [.. operands.Select(_ => typeof(double))])!, All())),
        };

        Expression N(int i) => Number(operands[i]);

        // A sum or product can overflow. It is tested where an infinity could vanish: in a divisor, a comparison or a function.
        Expression Bounded(int i) =>
            operands[i] is Operation { Operator: < Operator.Divide or Operator.Negate or Operator.If or Operator.Else } or Aggregate ? Finite(N(i)) : N(i);
        Expression[] All() => [.. Enumerable.Range(0, operands.Count).Select(Bounded)];
        Expression Same(int i) => operation.Type.Kind == DataKind.Boolean ? Truth(operands[i]) : N(i);
    }

    private BlockExpression Otherwise(Expression first, Expression fallback)
    {
        var (clean, value) = (Variable(typeof(bool)), Variable(first.Type));
        return Block(
            [clean, value],
            Assign(clean, Invoke(nameof(Engine.Frame.IsClean))),
            Assign(value, first),
            Condition(Invoke(nameof(Engine.Frame.Recover), clean), fallback, value));
    }

    private BlockExpression Lower(Aggregate aggregate)
    {
        var logical = aggregate.Type.Kind == DataKind.Boolean;
        var (total, size, term) = (Variable(logical ? typeof(bool) : typeof(double)), Variable(typeof(double)), Variable(typeof(double)));
        var (zero, one) = (Constant(0.0), Constant(1.0));
        var (start, step, result) = aggregate.Fold switch
        {
            Fold.Any => ((Expression)Constant(false), (Expression)OrAssign(total, Truth(aggregate.Term!)), (Expression)total),
            Fold.All => (Constant(true), AndAssign(total, Truth(aggregate.Term!)), total),
            Fold.Count => (zero, AddAssign(total, one), total),
            Fold.Sum => (
                zero,
                Block(Assign(term, Number(aggregate.Term!)), AddAssign(total, term), AddAssign(size, Invoke(nameof(Arithmetic.Max), term, Negate(term)))),
                Invoke(nameof(Arithmetic.Cancel), total, size)),
            _ => (
                Constant(aggregate.Fold == Fold.Highest ? double.NegativeInfinity : double.PositiveInfinity),
                Block(
                    Assign(size, one),
                    Assign(
                        total,
                        Invoke(aggregate.Fold == Fold.Highest ? nameof(Arithmetic.Max) : nameof(Arithmetic.Min), total, Finite(Number(aggregate.Term!))))),
                Condition(Holds(size), total, Invoke(nameof(Engine.Frame.Fail), Constant(Slot.NotApplicable)))),
        };
        var loop = ForEach([aggregate.Index], aggregate.Filter is null ? step : IfThen(Truth(aggregate.Filter), step));
        return Block([total, size, term], Assign(total, start), Assign(size, zero), loop, result);
    }
}
