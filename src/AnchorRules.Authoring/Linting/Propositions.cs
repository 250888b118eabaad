using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Engine.Units;

namespace AnchorRules.Authoring.Linting;

/// <summary>
/// A condition over <see cref="Unknown"/>s: true, false, or null where one that it needs has no value.
/// </summary>
internal delegate bool? Proposition(Dictionary<Unknown, double> values);

/// <summary>
/// Reads conditions as statements about unknowns. A true-or-false rule that is just a formula is read through.
/// </summary>
internal sealed class Propositions(Dictionary<Quantity, HashSet<string>> inputsBehind)
{
    private const int MostRulesReadThrough = 200;

    private readonly Dictionary<string, Unknown> unknowns = [];
    private int readThrough;

    /// <param name="node">The condition.</param>
    /// <param name="used">Takes the unknowns that it tests.</param>
    public Proposition Read(Node node, List<Unknown> used) => node switch
    {
        Constant constant => _ => constant.Written == 1,
        Reference reference => ReadReference(reference, used),
        Operation { Operator: Operator.Not or Operator.And or Operator.Or or Operator.If } logic =>
            ReadLogic(logic, used),
        Operation { Operator: >= Operator.Less and <= Operator.NotEqual, Operands: [var left, var right] } comparison =>
            Compare(comparison.Operator, left, right, used),
        Aggregate { Fold: Fold.Any, Filter: null } any => ReadAny(any, used),
        _ => AsUnknown(node, used),
    };

    public Proposition Compare(Operator op, Node left, Node right, List<Unknown> used)
    {
        if (Fixed(right) is var (limit, unit))
        {
            var unknown = UnknownFor(left, used);
            unknown.CompareWith(op, limit, unit);
            return Test(unknown, op, limit);
        }

        // A constant goes to the right, and two formulas into one order, so that a < b and b > a share an unknown.
        if (Fixed(left) is not null || string.CompareOrdinal(Show(left), Show(right)) > 0)
            return Compare(Mirrored(op), right, left, used);

        var order = UnknownFor($"{Show(left)} ? {Show(right)}", node: null, [left, right], used);
        return Test(order, op, 0);
    }

    private static string Show(Node node) => TermText.Of(Terms.Symbolic(node, byId: true));

    /// <summary>The formula of a quantity that has nothing else: no cases, and no input that could govern it.</summary>
    private static Node? OnlyFormula(Quantity quantity) =>
        quantity is { Given: null, Branches: [{ When: null } branch] } ? branch.Formula : null;

    private static (double Value, Unit Unit)? Fixed(Node node) => node switch
    {
        Constant constant => (constant.Unit.ToBase(constant.Written), constant.Unit),
        Operation { Operator: Operator.Negate } minus when Fixed(minus.Operands[0]) is var (value, unit) =>
            (-value, unit),
        Reference { Target: { Role: Role.Value } target } when OnlyFormula(target) is Constant named => Fixed(named),
        _ => null,
    };

    private static Operator Mirrored(Operator op) => op switch
    {
        Operator.Less => Operator.Greater,
        Operator.Greater => Operator.Less,
        Operator.AtMost => Operator.AtLeast,
        Operator.AtLeast => Operator.AtMost,
        _ => op,
    };

    private static Proposition Test(Unknown unknown, Operator op, double limit) =>
        values => values.TryGetValue(unknown, out var value) ? Holds(value, op, limit) : null;

    private static bool Holds(double value, Operator op, double limit) => op switch
    {
        Operator.Less => !Tolerance.AtLeast(value, limit),
        Operator.AtMost => Tolerance.AtMost(value, limit),
        Operator.Greater => !Tolerance.AtMost(value, limit),
        Operator.AtLeast => Tolerance.AtLeast(value, limit),
        _ => Tolerance.Same(value, limit) == (op == Operator.Equal),
    };

    private Proposition ReadReference(Reference reference, List<Unknown> used)
    {
        var target = reference.Target;
        var formula = OnlyFormula(target);
        if (formula is null or Lookup) return AsUnknown(reference, used);
        if (target.Role == Role.Condition) return Read(formula, used);
        if (target.Role != Role.Value || !reference.Indices.SequenceEqual(target.Scope))
            return AsUnknown(reference, used);
        if (readThrough >= MostRulesReadThrough) return AsUnknown(reference, used);

        readThrough++;
        return Read(formula, used);
    }

    private Proposition ReadLogic(Operation logic, List<Unknown> used)
    {
        var parts = logic.Operands.Select(operand => Read(operand, used)).ToList();
        return logic.Operator switch
        {
            Operator.Not => values => !parts[0](values),
            Operator.And => values => parts[0](values) & parts[1](values),
            Operator.Or => values => parts[0](values) | parts[1](values),
            _ => values => parts[0](values) switch
            {
                true => parts[1](values),
                false => parts[2](values),
                null => null,
            },
        };
    }

    /// <summary>That any member of a list of words equals a choice is a statement about that choice.</summary>
    private Proposition ReadAny(Aggregate any, List<Unknown> used)
    {
        if (any.Term is not Operation { Operator: Operator.Equal, Operands: [Member member, Reference choice] })
            return AsUnknown(any, used);
        if (member.WordNumbers is not { } words || member.Index != any.Index || choice.Indices.Contains(any.Index))
            return AsUnknown(any, used);

        var chosen = UnknownFor(choice, used);
        return values => values.TryGetValue(chosen, out var value) ? words.Contains(value) : null;
    }

    private Proposition AsUnknown(Node condition, List<Unknown> used) =>
        Test(UnknownFor(condition, used), Operator.Equal, 1);

    private Unknown UnknownFor(Node node, List<Unknown> used) => UnknownFor(Show(node), node, [node], used);

    private Unknown UnknownFor(string name, Node? node, Node[] parts, List<Unknown> used)
    {
        if (!unknowns.TryGetValue(name, out var unknown))
        {
            unknown = new Unknown(name, node, [.. parts.SelectMany(InputsOf)]);
            unknowns[name] = unknown;
        }

        if (!used.Contains(unknown)) used.Add(unknown);
        return unknown;
    }

    /// <summary>
    /// Whether an input is given, how long a list is and which member is the current one count as inputs of their own.
    /// </summary>
    private IEnumerable<string> InputsOf(Node node) => node switch
    {
        Operation { Operator: Operator.Given } or Member => [Show(node)],
        Reference reference => InputsOf(reference.Target),
        Aggregate { Index: { Collection.Names: not null } index } fold =>
            fold.Children.SelectMany(InputsOf).Where(input => input != index.Name),
        Aggregate fold => fold.Children.SelectMany(InputsOf).Append($"count of {fold.Index.Collection.Id}"),
        _ => node.Children.SelectMany(InputsOf),
    };

    private HashSet<string> InputsOf(Quantity quantity)
    {
        if (inputsBehind.TryGetValue(quantity, out var known)) return known;
        var formulas = quantity.Branches.SelectMany(branch => new[] { branch.When, branch.Formula })
            .Append(quantity.Given)
            .OfType<Node>();
        HashSet<string> inputs = quantity.Role == Role.Input
            ? [quantity.Id]
            : [.. formulas.SelectMany(InputsOf), .. quantity.Operands.SelectMany(InputsOf)];
        inputsBehind[quantity] = inputs;
        return inputs;
    }
}
