using System.Globalization;
using NCalc;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine;

/// <summary>Turns the NCalc syntax tree of one formula into typed nodes. Anything that is not listed here is refused.</summary>
/// <param name="names">What names mean where the formula stands.</param>
/// <param name="scope">The indices that have a current member there.</param>
/// <param name="token">The formula in its file.</param>
/// <param name="place">What to blame for a fault.</param>
/// <param name="takes">For an empirical formula, the unit in which it takes each quantity.</param>
internal sealed class FormulaBinder(Names names, IEnumerable<Index> scope, JToken token, Place place, IReadOnlyDictionary<string, Unit>? takes = null)
{
    private const string AtFunction = "At";

    private static readonly Dictionary<string, Operator> Functions = Enum.GetValues<Operator>()
        .Where(op => op >= Operator.If)
        .ToDictionary(op => op == Operator.If ? "if" : op.ToString());

    private static readonly Dictionary<string, Fold> Folds = Enum.GetValues<Fold>().ToDictionary(fold => fold.ToString());

    private static readonly Dictionary<BinaryExpressionType, Operator> Binary = new()
    {
        [BinaryExpressionType.Plus] = Operator.Add,
        [BinaryExpressionType.Minus] = Operator.Subtract,
        [BinaryExpressionType.Times] = Operator.Multiply,
        [BinaryExpressionType.Div] = Operator.Divide,
        [BinaryExpressionType.Lesser] = Operator.Less,
        [BinaryExpressionType.LesserOrEqual] = Operator.AtMost,
        [BinaryExpressionType.Greater] = Operator.Greater,
        [BinaryExpressionType.GreaterOrEqual] = Operator.AtLeast,
        [BinaryExpressionType.Equal] = Operator.Equal,
        [BinaryExpressionType.NotEqual] = Operator.NotEqual,
        [BinaryExpressionType.And] = Operator.And,
        [BinaryExpressionType.Or] = Operator.Or,
    };

    private readonly List<Index> bound = [.. scope];
    private readonly TypeRules types = new(place);
    private int sites;

    public Node Bind(LogicalExpression syntax) => syntax switch
    {
        ValueExpression value => Literal(value.Value, Unit.One),
        Identifier identifier => Name(identifier.Name),
        BinaryExpression binary when Binary.TryGetValue(binary.Type, out var op) => Apply(op, [binary.LeftExpression, binary.RightExpression]),
        UnaryExpression { Type: UnaryExpressionType.Not } not => Apply(Operator.Not, [not.Expression]),
        UnaryExpression { Type: UnaryExpressionType.Negate } minus => Apply(Operator.Negate, [minus.Expression]),
        Function call => Call(call.Identifier.Name, [.. call.Parameters]),
        _ => throw place.Refusal(
            Codes.Forbidden, "the formula has a part that is not allowed", "write decimals with a point, and use only the listed operators"),
    };

    public Node Name(string name)
    {
        if (names.FindIndex(name) is { } index) return names.Member(Bound(index, name));
        var (target, via) = names.Resolve(name, place);
        var indices = target.Scope.ToList();
        if (via is not null) indices[Rebound(indices, via, name)] = via;
        foreach (var needed in indices) Bound(needed, name);
        if (takes is null || target.Type.Kind != DataKind.Number) return new Reference(target, indices);

        var unit = takes.GetValueOrDefault(name);
        if ((unit?.Dimension ?? Dimension.None) != target.Type.Dimension)
            throw place.Refusal(Codes.WrongUnit, $"{name} is {target.Type}, which takes does not say", $"write \"{name}\": \"{target.Unit.Name}\" in takes");
        return new Reference(target, indices, unit);
    }

    /// <summary>Which of a quantity's indices a prefix such as <c>other.</c> stands in for.</summary>
    private int Rebound(List<Index> indices, Index via, string name)
    {
        var own = indices.FindIndex(index => index.Name == via.Collection.Id);
        var position = own >= 0 ? own : indices.FindIndex(index => index.Collection == via.Collection);
        return position >= 0 ? position : throw place.Refusal(Codes.WrongScope, $"{name} has no value for each {via.Collection.Id}", $"remove \"{via.Name}.\"");
    }

    private Index Bound(Index index, string name) => bound.Contains(index)
        ? index
        : throw place.Refusal(
            Codes.WrongScope, $"{name} has a value for each {index.Name}", $"add \"each\": \"{index.Name}\", or fold it, as in Sum({index.Name}, {name})");

    private Site NextSite() => new(token, sites++);

    private Constant Literal(object? value, Unit unit)
    {
        switch (value)
        {
            case bool flag:
                return new Constant(DataType.Boolean, flag ? 1 : 0, unit, NextSite());
            case string word:
                return names.Word(word, NextSite());
            case int or long or double or decimal when Convert.ToDouble(value, CultureInfo.InvariantCulture) is var number && double.IsFinite(number):
                return new Constant(DataType.Number(unit.Dimension), number, unit, NextSite());
            default:
                throw place.Refusal(Codes.Forbidden, "the formula has a constant that is not an ordinary number", "write a finite decimal number");
        }
    }

    private Operation Apply(Operator op, LogicalExpression[] arguments)
    {
        var site = NextSite();
        var operands = Array.ConvertAll(arguments, Bind);
        return new Operation(types.Of(op, operands), op, operands, site);
    }

    private Node Call(string name, LogicalExpression[] arguments)
    {
        if (name == FormulaParser.UnitFunction && arguments is [ValueExpression { Value: not (string or bool) } number, ValueExpression { Value: string unit }])
            return Literal(number.Value, Declarations.UnitNamed(unit, place));
        if (name == AtFunction) return At(arguments);
        if (Folds.TryGetValue(name, out var fold)) return Over(fold, arguments);
        if (!Functions.TryGetValue(name, out var op))
            throw place.Refusal(Codes.UnknownName, $"{name} is not a function", Spelling.Mend(name, Functions.Keys.Concat(Folds.Keys).Append(AtFunction)));

        var (least, most) = TypeRules.Arity(op);
        if (arguments.Length < least || arguments.Length > most)
            throw place.Refusal(Codes.WrongType, $"{name} has {arguments.Length} arguments", $"give it {(least < most ? "at least " : "")}{least}");
        return Apply(op, arguments);
    }

    /// <summary>The value for the member that a word names: a fold over that one member.</summary>
    private Aggregate At(LogicalExpression[] arguments)
    {
        var open = arguments is [Identifier table, _] ? names.Resolve(table.Name, place).Target.Scope.Except(bound) : [];
        if (open.ToList() is not [{ Collection.Names: not null } index])
        {
            throw place.Refusal(
                Codes.WrongScope,
                $"{AtFunction} needs a name that has a value for each of some words, and then one such word",
                $"write it as in {AtFunction}(edgeDistance, 'left')");
        }

        var key = Bind(arguments[1]);
        bound.Add(index);
        var term = Bind(arguments[0]);
        bound.Remove(index);
        Node[] compared = [names.Member(index), key];
        var filter = new Operation(types.Of(Operator.Equal, compared), Operator.Equal, compared, NextSite());
        if (term.Type.Kind == DataKind.Boolean) return new Aggregate(term.Type, Fold.Any, index, term, filter) { Key = key };
        return new Aggregate(DataType.Number(types.DimensionOf(term)), Fold.Highest, index, term, filter) { Key = key };
    }

    private Aggregate Over(Fold fold, LogicalExpression[] arguments)
    {
        var least = fold == Fold.Count ? 1 : 2;
        if (arguments is not [Identifier first, ..] || names.FindIndex(first.Name) is not { } index || arguments.Length - least is < 0 or > 1)
        {
            var form = fold == Fold.Count ? "collection" : "collection, term";
            throw place.Refusal(Codes.WrongType, $"{fold} has the wrong arguments", $"write {fold}({form}) or {fold}({form}, condition)");
        }

        if (bound.Contains(index))
            throw place.Refusal(
                Codes.WrongScope, $"{fold} runs over {index.Name}, which already has a current member here", "run over an alias of the collection");
        if (bound.Count >= Limits.Indices)
            throw place.Refusal(Codes.Limit, $"the formula ranges over more than {Limits.Indices} indices at once", "split it into several rules");

        bound.Add(index);
        var term = fold == Fold.Count ? null : Bind(arguments[1]);
        var filter = arguments.Length > least ? Bind(arguments[least]) : null;
        bound.Remove(index);

        if (filter is not null) types.Expect(filter, DataType.Boolean);
        if (fold is Fold.Any or Fold.All) types.Expect(term!, DataType.Boolean);
        var type = term is null ? DataType.Plain : fold is Fold.Any or Fold.All ? DataType.Boolean : DataType.Number(types.DimensionOf(term));
        return new Aggregate(type, fold, index, term, filter);
    }
}
