using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Authoring.Linting;

/// <summary>
/// Tells the numbers that can only be whole. Nothing lies between 2 and 3 of them, and 5 % more of one means nothing.
/// </summary>
internal static class Counts
{
    public static bool IsCount(Node node) => node switch
    {
        Aggregate fold => fold.Fold == Fold.Count || (fold.Type.Kind == DataKind.Number && IsCount(fold.Term!)),
        Member member => member.WordNumbers is null,
        Reference { Target.Input: { } input } => input.IsWhole,
        Reference { Target: { Role: Role.Output } output } => IsPort(output),
        Reference { Target.Branches: var branches } =>
            AreCounts(branches.Select(branch => branch.Formula).OfType<Node>()),
        Operation { Operator: Operator.If } choice => AreCounts(choice.Operands.Skip(1)),
        Operation operation => KeepsWhole(operation.Operator) && AreCounts(operation.Operands),
        _ => false,
    };

    public static bool IsPort(Quantity port)
    {
        var name = port.Id[(port.Id.LastIndexOf('.') + 1)..];
        return name is "count" or "number" or "lowest";
    }

    private static bool KeepsWhole(Operator op) =>
        op is Operator.Add or Operator.Subtract or Operator.Multiply or Operator.Min or Operator.Max or Operator.Else;

    /// <summary>Whole constants may stand among counts, but make none by themselves.</summary>
    private static bool AreCounts(IEnumerable<Node> nodes)
    {
        var others = nodes.Where(node => !IsWholeConstant(node)).ToList();
        return others.Count > 0 && others.TrueForAll(IsCount);
    }

    private static bool IsWholeConstant(Node node) => node is Constant constant && double.IsInteger(constant.Written);
}
