using System.Globalization;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Comparing;

/// <summary>
/// What a rule does, without its words, symbols and clause numbers. Formulas are compared as parsed, in a form that the order of
/// terms, spare brackets and the units of constants do not change. Formulas that only algebra shows to be equal count as different.
/// </summary>
internal static class RuleAspects
{
    /// <summary>The respects in which two rules differ, in words; none if they do the same.</summary>
    public static List<string> Differences(Quantity a, Quantity b) =>
        [.. Aspects(a).Zip(Aspects(b)).Where(pair => pair.First != pair.Second).Select(pair => pair.First.Name)];

    public static string Of(Gate gate) => $"{(gate.Expected ? "when" : "unless")} {Condition(gate.Condition)}";

    public static string Of(Node? formula) => formula switch
    {
        null => "",
        Constant constant => constant.Word is { } word ? $"'{word}'" : Number(constant.Unit.ToBase(constant.Written)),
        Reference reference =>
            $"{reference.Target.Id}[{string.Join(',', reference.Indices.Select(index => index.Name))}]"
            + $"{reference.EmpiricalUnit?.Scale.ToString(CultureInfo.InvariantCulture)}",
        Member member => member.Index.Name,
        Empirical empirical => Call($"in {Number(empirical.Unit.Scale)}", [Of(empirical.Formula)]),
        Lookup table =>
            Call($"table {table.Match}", [Of(table.Key), .. table.Rows.Select(row => $"{Of(row.Key)}:{Of(row.Value)}").Order(StringComparer.Ordinal)]),
        Aggregate fold => Call($"{fold.Fold} {fold.Index.Name}", [Of(fold.Term), Of(fold.Filter)]),
        Operation operation => Of(operation),
        _ => throw new ArgumentOutOfRangeException(nameof(formula)),
    };

    private static (string Name, string Value)[] Aspects(Quantity rule) =>
    [
        ("kind", $"{rule.Role} {rule.Message?.IsDuty}"),
        ("type", $"{rule.Type.Kind} {rule.Type.Dimension} {Unordered(rule.Type.Choices ?? [])}"),
        ("members", string.Join(';', rule.Scope.Select(index => $"{index.Name} {index.Collection.Path} {Unordered(index.Collection.Names ?? [])}"))),
        ("condition", Unordered(rule.Gates.Select(Of))),
        ("formula", rule.Call?.Solver.Name ?? (rule.Role == Role.Check ? string.Join(';', rule.Operands.Select(Cases)) : Cases(rule))),
        ("governing input", Of(rule.Given)),
        ("consequence", $"{rule.Message?.Otherwise} {Of(rule.Message?.AcceptedIf)}"),
        ("result", rule.ResultName ?? ""),
        ("key", rule.Input is { } written
            ? $"{written.Path.Text} {written.Prefix} {written.NotApplicable} {Unordered(written.Json.Texts("aliases").Concat(written.Spellings))}"
            : ""),
        ("unit", rule.Input is null ? "" : Number(rule.Unit.Scale)),
        ("range", rule.Input is { } range ? FormattableString.Invariant($"{range.Min} {range.Max} {range.IsPositive} {range.IsWhole}") : ""),
        ("default", rule.Input?.Default is { Type: JTokenType.Integer or JTokenType.Float } number ? Number((double)number) : $"{rule.Input?.Default}"),
        ("required", rule.Input is { } input ? $"{input.AlwaysRequired} {Condition(input.RequiredWhen)}" : ""),
        ("seal", $"{rule.Entry.Json["sealed"] is not null}"),
    ];

    private static string Cases(Quantity rule) => Unordered(rule.Branches.Select(branch => $"{Condition(branch.When)} => {Of(branch.Formula)}"));

    private static string Condition(Reference? condition) => Of(condition?.Target.Branches[0].Formula);

    private static string Of(Operation operation) => operation.Operator switch
    {
        Operator.Multiply => Product(Terms(operation)),
        Operator.Add or Operator.Min or Operator.Max => Call($"{operation.Operator}", [Unordered(Terms(operation).Select(Of))]),
        Operator.Hypot or Operator.Equal or Operator.NotEqual => Call($"{operation.Operator}", [Unordered(operation.Operands.Select(Of))]),
        Operator.Greater => Call($"{Operator.Less}", operation.Operands.Reverse().Select(Of)),
        Operator.AtLeast => Call($"{Operator.AtMost}", operation.Operands.Reverse().Select(Of)),

        // The order of these matters, as it decides which inputs are asked for.
        Operator.And or Operator.Or => Call($"{operation.Operator}", Terms(operation).Select(Of)),
        _ => Call($"{operation.Operator}", operation.Operands.Select(Of)),
    };

    private static string Product(List<Node> factors)
    {
        var constant = factors.OfType<Constant>().Aggregate(1.0, (product, factor) => product * factor.Unit.ToBase(factor.Written));
        List<string> parts = [.. factors.Where(factor => factor is not Constant).Select(Of)];
        if (Number(constant) != Number(1) || parts.Count == 0) parts.Add(Number(constant));
        return parts is [var only] ? only : Call($"{Operator.Multiply}", [Unordered(parts)]);
    }

    private static List<Node> Terms(Operation operation) =>
        [.. operation.Operands.SelectMany(operand => operand is Operation inner && inner.Operator == operation.Operator ? Terms(inner) : [operand])];

    private static string Call(string name, IEnumerable<string> arguments) => $"{name}({string.Join(',', arguments)})";

    private static string Unordered(IEnumerable<string> parts) => string.Join(',', parts.Order(StringComparer.Ordinal));

    private static string Number(double value) => value.ToString("G14", CultureInfo.InvariantCulture);
}
