using System.Linq.Expressions;
using System.Reflection;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using static System.Linq.Expressions.Expression;

namespace AnchorRules.Engine.Evaluation;

/// <summary>
/// Builds the parts of an expression tree that reach into a frame: its slots, loops over members, and calls. Serves one
/// lambda.
/// </summary>
/// <param name="layout">If known, addresses and counts become constants, and the lambda fits that layout only.</param>
internal sealed class FrameExpressions(Layout? layout)
{
    private const BindingFlags OwnPublic =
        BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    private static readonly Dictionary<string, MethodInfo> Methods =
        new[] { typeof(Frame), typeof(Slot), typeof(Arithmetic), typeof(Tolerance) }
            .SelectMany(type => type.GetMethods(OwnPublic))
            .ToDictionary(method => method.Name);

    private readonly Dictionary<IndexVariable, ParameterExpression> members = [];
    private readonly ParameterExpression slots = Variable(typeof(double[]), "slots");
    private readonly ParameterExpression offsets = Variable(typeof(int[]), "offsets");
    private readonly ParameterExpression counts = Variable(typeof(int[]), "counts");

    /// <summary>The parameter of the lambda that takes the frame.</summary>
    public ParameterExpression FrameParameter { get; } = Parameter(typeof(Frame), "frame");

    /// <summary>The variable for the current member of each index that has been used so far.</summary>
    public IReadOnlyDictionary<IndexVariable, ParameterExpression> Members => members;

    public static Expression Holds(Expression slot, bool expected = true) =>
        Equal(slot, Constant(expected ? 1.0 : 0.0));

    /// <summary>Declares the variables that the statements use, around them.</summary>
    public BlockExpression Body(IReadOnlyList<Expression> statements)
    {
        List<Expression> prologue = [Assign(slots, Property(FrameParameter, nameof(Frame.Slots)))];
        if (layout is null && members.Count > 0)
        {
            var actualLayout = Property(FrameParameter, nameof(Frame.Layout));
            prologue.Add(Assign(offsets, Property(actualLayout, nameof(Layout.Offsets))));
            prologue.Add(Assign(counts, Property(actualLayout, nameof(Layout.Counts))));
        }

        return Block([slots, offsets, counts, .. members.Values], [.. prologue, .. statements]);
    }

    /// <summary>
    /// Calls a method of <see cref="Frame"/>, <see cref="Slot"/>, <see cref="Arithmetic"/> or <see cref="Tolerance"/>.
    /// </summary>
    public MethodCallExpression Invoke(string name, params Expression[] arguments)
    {
        var method = Methods[name];
        return Call(method.IsStatic ? null : FrameParameter, method, arguments);
    }

    public MethodCallExpression Finite(Expression value) => Invoke(nameof(Frame.Finite), value);

    public MethodCallExpression Fail(double state) => Invoke(nameof(Frame.Fail), Constant(state));

    /// <summary>The slot itself, whatever its state; it can be assigned.</summary>
    public IndexExpression SlotOf(Quantity quantity) => ArrayAccess(slots, AddressOf(quantity, quantity.Scope));

    public IndexExpression SlotOf(Reference reference) =>
        ArrayAccess(slots, AddressOf(reference.Target, reference.Indices));

    /// <summary>Assigns the slots of all members of the last indices of a scope, which lie side by side.</summary>
    public Expression Fill(Quantity quantity, IReadOnlyList<IndexVariable> lastIndices, Expression value)
    {
        if (lastIndices.Count == 0) return Assign(SlotOf(quantity), value);

        var first = AddressOf(quantity, quantity.Scope);
        var rewind = lastIndices.Select(index => Assign(MemberOf(index), Constant(0)));
        var count = lastIndices.Select(CountOf).Aggregate(Multiply);
        return Block([.. rewind, Invoke(nameof(Slot.SetAll), slots, first, count, value)]);
    }

    /// <summary>Nested loops, with the first index outermost.</summary>
    public Expression ForEach(IReadOnlyList<IndexVariable> indices, Expression body)
    {
        for (var i = indices.Count - 1; i >= 0; i--) body = ForEach(indices[i], body);
        return body;
    }

    public Expression ForEach(IndexVariable index, Expression body)
    {
        var member = MemberOf(index);
        var done = Label();
        var round = IfThenElse(LessThan(member, CountOf(index)), Block(body, PreIncrementAssign(member)), Break(done));
        return Block(Assign(member, Constant(0)), Loop(round, done));
    }

    public ParameterExpression MemberOf(IndexVariable index)
    {
        if (members.TryGetValue(index, out var known)) return known;

        var member = Variable(typeof(int), index.Name);
        members.Add(index, member);
        return member;
    }

    private Expression AddressOf(Quantity quantity, IReadOnlyList<IndexVariable> indices)
    {
        if (indices.Count == 0) return Constant(quantity.Number);

        Expression position = MemberOf(indices[0]);
        foreach (var index in indices.Skip(1)) position = Add(Multiply(position, CountOf(index)), MemberOf(index));
        return Add(OffsetOf(quantity), position);
    }

    private Expression OffsetOf(Quantity quantity) =>
        layout is null ? ArrayIndex(offsets, Constant(quantity.Number)) : Constant(layout.Offsets[quantity.Number]);

    private Expression CountOf(IndexVariable index) =>
        layout is null ? ArrayIndex(counts, Constant(index.Collection.Number)) : Constant(layout.Count(index));
}
