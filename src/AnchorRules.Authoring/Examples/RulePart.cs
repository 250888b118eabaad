using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.RuleSets;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Authoring.Examples;

internal enum PartKind
{
    Rule,
    Case,

    /// <summary>The input that governs a value when the case gives it.</summary>
    Given,

    /// <summary>The formula that stands in when the case does not.</summary>
    Formula,
    Waiver,
    Holds,
    Broken,
    Arm,
    Row,
}

/// <summary>Names a rule or branch by where it was written, so that all uses of a block share it.</summary>
internal readonly record struct PartKey(PartKind Kind, Site Site, int Arm = 0)
{
    public static PartKey At(PartKind kind, JToken token) => new(kind, new Site(token));

    public static PartKey Of(Node choice, int arm) => choice is Lookup table
        ? new(PartKind.Row, table.Rows[arm].Key.Site)
        : new(PartKind.Arm, ((Operation)choice).Site, arm);
}

/// <summary>A rule or branch that an example should reach.</summary>
/// <param name="Key">What it is.</param>
/// <param name="What">What an example must bring about, in words.</param>
internal sealed record RulePart(PartKey Key, string What)
{
    public Place Place => RulePlace.Of(Key.Site.Token);

    public static IEnumerable<RulePart> Of(RuleSet rules) =>
        rules.Quantities.SelectMany(Of).DistinctBy(part => part.Key);

    private static IEnumerable<RulePart> Of(Quantity quantity)
    {
        var source = quantity.Source;
        if (quantity.Entry.Json.Text("kind") == "use")
            yield return At(PartKind.Rule, quantity.Entry.Json, "the use gives a value");

        switch (quantity.Role)
        {
            case Role.Requirement:
                yield return At(PartKind.Holds, source, "the requirement holds");
                yield return At(PartKind.Broken, source, "the requirement is broken");
                break;
            case Role.Check:
                yield return At(PartKind.Rule, source, "the check is made");
                break;
            case Role.Note:
                yield return At(PartKind.Rule, source, "the note is given");
                break;
            case Role.Value or Role.Output:
                yield return At(PartKind.Rule, source, "an outcome depends on the rule");
                break;
            case Role.Input when quantity.Branches.Count > 0:
                yield return At(PartKind.Formula, source, "the default formula applies");
                break;
        }

        if (quantity.Given is { } given)
        {
            yield return At(PartKind.Given, source, $"the case gives {given.Target.Input!.Path.Text}");
            yield return At(PartKind.Formula, source, $"the case does not give {given.Target.Input.Path.Text}");
        }

        foreach (var waiver in quantity.Gates.Where(gate => !gate.Expected).Select(gate => gate.Condition.Target))
            yield return At(PartKind.Waiver, waiver.Source, $"the check is waived because {waiver.Title}");

        if (quantity.Branches.Count > 1)
        {
            foreach (var branch in quantity.Branches)
            {
                var title = branch.When is null ? "for otherwise" : branch.When.Target.Title;
                yield return At(PartKind.Case, branch.Source, $"the case {title} applies");
            }
        }

        var nodes = quantity.Branches.SelectMany(branch => branch.Formula?.Walk() ?? []);
        foreach (var arm in nodes.SelectMany(Arms)) yield return arm;
    }

    private static RulePart At(PartKind kind, JToken token, string what) => new(PartKey.At(kind, token), what);

    private static IEnumerable<RulePart> Arms(Node node)
    {
        return node switch
        {
            Lookup table => table.Rows.Select((row, i) => Arm(i, $"the row {Show(row.Key)} is used")),
            Operation { Operator: Operator.If, Operands: [var test, ..] } =>
                [Arm(1, $"in if, {Show(test)} holds"), Arm(2, $"in if, {Show(test)} does not hold")],
            Operation { Operator: Operator.Else, Operands: [var first, _] } =>
                [Arm(0, $"in Else, {Show(first)} applies"), Arm(1, $"in Else, {Show(first)} does not apply")],
            Operation { Operator: Operator.Min or Operator.Max } limit =>
                limit.Operands.Select((operand, i) => Arm(i, $"in {limit.Operator}, {Show(operand)} governs")),
            _ => [],
        };

        RulePart Arm(int arm, string what) => new(PartKey.Of(node, arm), what);
        static string Show(Node part) => TermText.Of(Terms.Symbolic(part, byId: true));
    }
}
