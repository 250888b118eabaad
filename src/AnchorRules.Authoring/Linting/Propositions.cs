using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Engine.Units;

namespace AnchorRules.Authoring.Linting;

/// <summary>A condition over <see cref="Unknown"/>s: true, false, or null where one that it needs has no value.</summary>
internal delegate bool? Proposition(Dictionary<Unknown, double> values);

/// <summary>Reads conditions as statements about unknowns. A true-or-false rule that is just a formula is read through.</summary>
internal sealed class Propositions(Dictionary<Quantity, HashSet<string>> inputsBehind)
{
    private const int MostRulesReadThrough = 200;

    private readonly Dictionary<string, Unknown> unknowns = [];
    private int readThrough;

    /// <param name="node">The condition.</param>
    /// <param name="used">Takes the unknowns that it tests.</param>
    public Proposition Read(Node node, List<Unknown> used)
    {
        switch (node)
        {
            case Constant constant:
                return _ => constant.Written == 1;
            case Reference
            {
                Target: { Role: Role.Condition or Role.Value, Given: null, Branches: [{ When: null, Formula: { } formula and not Lookup }] } target,
            } reference
                when target.Role == Role.Condition || (reference.Indices.SequenceEqual(target.Scope) && readThrough++ < MostRulesReadThrough):
                return Read(formula, used);
            case Operation { Operator: Operator.Not or Operator.And or Operator.Or or Operator.If } logic:
                var parts = logic.Operands.Select(operand => Read(operand, used)).ToList();
                return logic.Operator switch
                {
                    Operator.Not => values => !parts[0](values),
                    Operator.And => values => parts[0](values) & parts[1](values),
                    Operator.Or => values => parts[0](values) | parts[1](values),
                    _ => values => parts[0](values) is { } first ? parts[first ? 1 : 2](values) : null,
                };
            case Operation { Operator: >= Operator.Less and <= Operator.NotEqual, Operands: [var left, var right] } comparison:
                return Compare(comparison.Operator, left, right, used);
            case Aggregate
            {
                Fold: Fold.Any,
                Filter: null,
                Term: Operation { Operator: Operator.Equal, Operands: [Member { WordNumbers: { } words } member, Reference word] },
            } among
                when member.Index == among.Index && !word.Indices.Contains(among.Index):
                var chosen = UnknownFor(Show(word), word, [word], used);
                return values => values.TryGetValue(chosen, out var value) ? words.Contains(value) : null;
            default:
                return Test(UnknownFor(Show(node), node, [node], used), Operator.Equal, 1);
        }
    }

    public Proposition Compare(Operator op, Node left, Node right, List<Unknown> used)
    {
        if (Fixed(right) is var (limit, unit))
        {
            var unknown = UnknownFor(Show(left), left, [left], used);
            unknown.CompareWith(op, limit, unit);
            return Test(unknown, op, limit);
        }

        return Fixed(left) is not null || string.CompareOrdinal(Show(left), Show(right)) > 0
            ? Compare(Mirrored(op), right, left, used)
            : Test(UnknownFor($"{Show(left)} ? {Show(right)}", null, [left, right], used), op, 0);
    }

    private static string Show(Node node) => TermText.Of(Terms.Symbolic(node, byId: true));

    private static (double Value, Unit Unit)? Fixed(Node node) => node switch
    {
        Constant constant => (constant.Unit.ToBase(constant.Written), constant.Unit),
        Operation { Operator: Operator.Negate } minus when Fixed(minus.Operands[0]) is var (value, unit) => (-value, unit),
        Reference { Target: { Role: Role.Value, Given: null, Branches: [{ When: null, Formula: Constant named }] } } => Fixed(named),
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

    private static Proposition Test(Unknown unknown, Operator op, double limit) => values => !values.TryGetValue(unknown, out var value) ? null : op switch
    {
        Operator.Less => !Tolerance.AtLeast(value, limit),
        Operator.AtMost => Tolerance.AtMost(value, limit),
        Operator.Greater => !Tolerance.AtMost(value, limit),
        Operator.AtLeast => Tolerance.AtLeast(value, limit),
        _ => Tolerance.Same(value, limit) == (op == Operator.Equal),
    };

    private Unknown UnknownFor(string name, Node? node, Node[] parts, List<Unknown> used)
    {
        if (!unknowns.TryGetValue(name, out var unknown)) unknown = unknowns[name] = new Unknown(name, node, [.. parts.SelectMany(InputsOf)]);
        if (!used.Contains(unknown)) used.Add(unknown);
        return unknown;
    }

    /// <summary>Whether an input is given, how long a list is and which member is the current one count as inputs of their own.</summary>
    private IEnumerable<string> InputsOf(Node node) => node switch
    {
        Operation { Operator: Operator.Given } or Member => [Show(node)],
        Reference reference => InputsOf(reference.Target),
        Aggregate { Index: { Collection.Names: not null } index } fold => fold.Children.SelectMany(InputsOf).Where(input => input != index.Name),
        Aggregate fold => fold.Children.SelectMany(InputsOf).Append($"count of {fold.Index.Collection.Id}"),
        _ => node.Children.SelectMany(InputsOf),
    };

    private HashSet<string> InputsOf(Quantity quantity)
    {
        if (inputsBehind.TryGetValue(quantity, out var known)) return known;
        var formulas = quantity.Branches.SelectMany(branch => new[] { branch.When, branch.Formula }).Append(quantity.Given).OfType<Node>();
        return inputsBehind[quantity] = quantity.Role == Role.Input
            ? [quantity.Id]
            : [.. formulas.SelectMany(InputsOf), .. quantity.Operands.SelectMany(InputsOf)];
    }
}
