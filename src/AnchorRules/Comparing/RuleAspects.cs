using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;
using static AnchorRules.Comparing.CanonicalFormula;

namespace AnchorRules.Comparing;

/// <summary>
/// What a rule does, without its words, symbols and clause numbers. Formulas are compared in their canonical form, so
/// those that only algebra shows to be equal count as different.
/// </summary>
internal static class RuleAspects
{
    /// <summary>The respects in which two rules differ, in words; none if they do the same.</summary>
    public static List<string> Differences(Quantity a, Quantity b) =>
        [.. Aspects(a).Zip(Aspects(b)).Where(pair => pair.First != pair.Second).Select(pair => pair.First.Name)];

    public static string Of(Gate gate) => $"{(gate.Expected ? "when" : "unless")} {Condition(gate.Condition)}";

    public static string Of(Node? formula) => CanonicalFormula.Of(formula);

    private static (string Name, string Value)[] Aspects(Quantity rule) =>
    [
        ("kind", $"{rule.Role} {rule.Message?.IsDuty}"),
        ("type", $"{rule.Type.Kind} {rule.Type.Dimension} {Unordered(rule.Type.Choices ?? [])}"),
        ("members", string.Join(';', rule.Scope.Select(Members))),
        ("condition", Unordered(rule.Gates.Select(Of))),
        ("formula", Formula(rule)),
        ("governing input", Of(rule.Given)),
        ("consequence", $"{rule.Message?.Otherwise} {Of(rule.Message?.AcceptedIf)}"),
        ("result", rule.ResultName ?? ""),
        ("key", Key(rule.Input)),
        ("unit", rule.Input is null ? "" : Number(rule.Unit.Scale)),
        ("range", Range(rule.Input)),
        ("default", Default(rule.Input?.Default)),
        ("required", rule.Input is { } input ? $"{input.AlwaysRequired} {Condition(input.RequiredWhen)}" : ""),
        ("seal", $"{rule.Entry.Json["sealed"] is not null}"),
    ];

    private static string Members(IndexVariable index) =>
        $"{index.Name} {index.Collection.Path} {Unordered(index.Collection.Names ?? [])}";

    private static string Formula(Quantity rule)
    {
        if (rule.Call is { } call) return call.Solver.Name;
        return rule.Role == Role.Check ? string.Join(';', rule.Operands.Select(Cases)) : Cases(rule);
    }

    private static string Key(InputRule? input)
    {
        if (input is null) return "";
        var otherNames = Unordered(input.Json.Texts("aliases").Concat(input.Spellings));
        return $"{input.Path.Text} {input.Prefix} {input.NotApplicable} {otherNames}";
    }

    private static string Range(InputRule? input) =>
        input is null ? "" : FormattableString.Invariant($"{input.Min} {input.Max} {input.IsPositive} {input.IsWhole}");

    private static string Default(JToken? value) =>
        value is { Type: JTokenType.Integer or JTokenType.Float } ? Number((double)value) : $"{value}";

    private static string Cases(Quantity rule) =>
        Unordered(rule.Branches.Select(branch => $"{Condition(branch.When)} => {Of(branch.Formula)}"));

    private static string Condition(Reference? condition) => Of(condition?.Target.Branches[0].Formula);
}
