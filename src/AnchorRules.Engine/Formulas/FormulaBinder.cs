using System.Globalization;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using NCalc;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Formulas;

/// <summary>
/// Turns the NCalc syntax tree of one formula into typed nodes. Anything that is not listed here is refused.
/// </summary>
/// <param name="names">What names mean where the formula stands.</param>
/// <param name="scope">The indices that have a current member there.</param>
/// <param name="token">The formula in its file.</param>
/// <param name="place">What to blame for a fault.</param>
/// <param name="takes">For an empirical formula, the unit in which it takes each quantity.</param>
internal sealed class FormulaBinder(
    NameScope names,
    IEnumerable<IndexVariable> scope,
    JToken token,
    Place place,
    IReadOnlyDictionary<string, Unit>? takes = null)
{
    private const string AtFunction = "At";

    private static readonly Dictionary<string, Operator> Functions = Enum.GetValues<Operator>()
        .Where(op => op >= Operator.If)
        .ToDictionary(op => op == Operator.If ? "if" : op.ToString());

    private static readonly Dictionary<string, Fold> Folds =
        Enum.GetValues<Fold>().ToDictionary(fold => fold.ToString());

    private static readonly Dictionary<BinaryExpressionType, Operator> BinaryOperators = new()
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

    private readonly List<IndexVariable> inScope = [.. scope];
    private readonly TypeRules types = new(place);
    private int siteCount;

    public Node Bind(LogicalExpression syntax) => syntax switch
    {
        ValueExpression value => BindLiteral(value.Value, Unit.One),
        Identifier identifier => BindName(identifier.Name),
        BinaryExpression binary when BinaryOperators.TryGetValue(binary.Type, out var op) =>
            BindOperation(op, [binary.LeftExpression, binary.RightExpression]),
        UnaryExpression { Type: UnaryExpressionType.Not } not => BindOperation(Operator.Not, [not.Expression]),
        UnaryExpression { Type: UnaryExpressionType.Negate } sign => BindOperation(Operator.Negate, [sign.Expression]),
        Function call => BindCall(call.Identifier.Name, [.. call.Parameters]),
        _ => throw place.Refusal(
            Codes.Forbidden,
            "the formula has a part that is not allowed",
            "write decimals with a point, and use only the listed operators"),
    };

    public Node BindName(string name)
    {
        if (names.FindIndex(name) is { } index)
        {
            RequireInScope(index, name);
            return names.Member(index);
        }

        var (target, via) = names.Resolve(name, place);
        var indices = target.Scope.ToList();
        if (via is not null) indices[PositionReplacedBy(via, indices, name)] = via;
        foreach (var needed in indices) RequireInScope(needed, name);
        return new Reference(target, indices, UnitTaken(name, target));
    }

    /// <summary>In an empirical formula, the unit in which a quantity enters.</summary>
    private Unit? UnitTaken(string name, Quantity target)
    {
        if (takes is null || target.Type.Kind != DataKind.Number) return null;

        var unit = takes.GetValueOrDefault(name);
        var dimension = unit?.Dimension ?? Dimension.None;
        if (dimension == target.Type.Dimension) return unit;
        throw place.Refusal(
            Codes.WrongUnit,
            $"{name} is {target.Type}, which takes does not say",
            $"write \"{name}\": \"{target.Unit.Name}\" in takes");
    }

    /// <summary>Which of a quantity's indices a prefix such as <c>other.</c> stands in for.</summary>
    private int PositionReplacedBy(IndexVariable via, List<IndexVariable> indices, string name)
    {
        var position = indices.FindIndex(index => index.Name == via.Collection.Id);
        if (position < 0) position = indices.FindIndex(index => index.Collection == via.Collection);
        if (position >= 0) return position;
        throw place.Refusal(
            Codes.WrongScope,
            $"{name} has no value for each {via.Collection.Id}",
            $"remove \"{via.Name}.\"");
    }

    private void RequireInScope(IndexVariable index, string name)
    {
        if (inScope.Contains(index)) return;
        throw place.Refusal(
            Codes.WrongScope,
            $"{name} has a value for each {index.Name}",
            $"add \"each\": \"{index.Name}\", or fold it, as in Sum({index.Name}, {name})");
    }

    private Site NextSite()
    {
        var site = new Site(token, siteCount);
        siteCount++;
        return site;
    }

    private Constant BindLiteral(object? value, Unit unit)
    {
        if (value is bool flag) return new Constant(DataType.Boolean, flag ? 1 : 0, unit, NextSite());
        if (value is string word) return names.Word(word, NextSite());

        var isNumber = value is int or long or double or decimal;
        var number = isNumber ? Convert.ToDouble(value, CultureInfo.InvariantCulture) : double.NaN;
        if (double.IsFinite(number)) return new Constant(DataType.Number(unit.Dimension), number, unit, NextSite());
        throw place.Refusal(
            Codes.Forbidden,
            "the formula has a constant that is not an ordinary number",
            "write a finite decimal number");
    }

    private Operation BindOperation(Operator op, LogicalExpression[] arguments)
    {
        var site = NextSite();
        var operands = Array.ConvertAll(arguments, Bind);
        return new Operation(types.Of(op, operands), op, operands, site);
    }

    private Node BindCall(string name, LogicalExpression[] arguments)
    {
        if (name == FormulaParser.UnitFunction
            && arguments is [ValueExpression { Value: not (string or bool) } number, ValueExpression second]
            && second.Value is string unit)
        {
            return BindLiteral(number.Value, Unit.Named(unit, place));
        }

        if (name == AtFunction) return BindAt(arguments);
        if (Folds.TryGetValue(name, out var fold)) return BindAggregate(fold, arguments);
        if (!Functions.TryGetValue(name, out var op))
        {
            var known = Functions.Keys.Concat(Folds.Keys).Append(AtFunction);
            throw place.Refusal(Codes.UnknownName, $"{name} is not a function", Spelling.Mend(name, known));
        }

        var (least, most) = TypeRules.Arity(op);
        if (arguments.Length < least || arguments.Length > most)
        {
            var mend = least < most ? $"give it at least {least}" : $"give it {least}";
            throw place.Refusal(Codes.WrongType, $"{name} has {arguments.Length} arguments", mend);
        }

        return BindOperation(op, arguments);
    }

    /// <summary>The value for the member that a word names: a fold over that one member.</summary>
    private Aggregate BindAt(LogicalExpression[] arguments)
    {
        var index = KeyIndex(arguments);
        var key = Bind(arguments[1]);
        var term = BindWithin(index, arguments[0]);

        Node[] compared = [names.Member(index), key];
        var filter = new Operation(types.Of(Operator.Equal, compared), Operator.Equal, compared, NextSite());
        var fold = term.Type.Kind == DataKind.Boolean ? Fold.Any : Fold.Highest;
        return new Aggregate(types.Of(fold, term), fold, index, term, filter) { Key = key };
    }

    /// <summary>The one index of the first argument that has no current member here.</summary>
    private IndexVariable KeyIndex(LogicalExpression[] arguments)
    {
        if (arguments is [Identifier table, _])
        {
            var free = names.Resolve(table.Name, place).Target.Scope.Except(inScope).ToList();
            if (free is [{ Collection.Names: not null } index]) return index;
        }

        throw place.Refusal(
            Codes.WrongScope,
            $"{AtFunction} needs a name that has a value for each of some words, and then one such word",
            $"write it as in {AtFunction}(edgeDistance, 'left')");
    }

    private Aggregate BindAggregate(Fold fold, LogicalExpression[] arguments)
    {
        var hasTerm = fold != Fold.Count;
        var required = hasTerm ? 2 : 1;
        var hasFilter = arguments.Length == required + 1;
        var index = arguments is [Identifier first, ..] ? names.FindIndex(first.Name) : null;
        if (index is null || (arguments.Length != required && !hasFilter))
        {
            var form = hasTerm ? "collection, term" : "collection";
            throw place.Refusal(
                Codes.WrongType,
                $"{fold} has the wrong arguments",
                $"write {fold}({form}) or {fold}({form}, condition)");
        }

        RequireFree(index, fold);
        var term = hasTerm ? BindWithin(index, arguments[1]) : null;
        var filter = hasFilter ? BindWithin(index, arguments[^1]) : null;
        if (filter is not null) types.Expect(filter, DataType.Boolean);
        return new Aggregate(types.Of(fold, term), fold, index, term, filter);
    }

    private void RequireFree(IndexVariable index, Fold fold)
    {
        if (inScope.Contains(index))
        {
            throw place.Refusal(
                Codes.WrongScope,
                $"{fold} runs over {index.Name}, which already has a current member here",
                "run over an alias of the collection");
        }

        if (inScope.Count >= Limits.Indices)
        {
            throw place.Refusal(
                Codes.Limit,
                $"the formula ranges over more than {Limits.Indices} indices at once",
                "split it into several rules");
        }
    }

    /// <summary>Binds a part of the formula in which one more index has a current member.</summary>
    private Node BindWithin(IndexVariable index, LogicalExpression syntax)
    {
        inScope.Add(index);
        var node = Bind(syntax);
        inScope.Remove(index);
        return node;
    }
}
