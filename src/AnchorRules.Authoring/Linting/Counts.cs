using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Authoring.Linting;

/// <summary>Tells the numbers that can only be whole. Nothing lies between 2 and 3 of them, and 5 % more of one means nothing.</summary>
internal static class Counts
{
    public static bool IsCount(Node node) => node switch
    {
        Aggregate fold => fold.Fold == Fold.Count || (fold.Type.Kind == DataKind.Number && IsCount(fold.Term!)),
        Member member => member.WordNumbers is null,
        Reference { Target.Input: { } input } => input.IsWhole,
        Reference { Target: { Role: Role.Output } output } => IsPort(output),
        Reference { Target.Branches: var branches } => AreCounts([.. branches.Select(branch => branch.Formula).OfType<Node>()]),
        Operation { Operator: Operator.Add or Operator.Subtract or Operator.Multiply or Operator.Min or Operator.Max or Operator.Else } sum =>
            AreCounts(sum.Operands),
        Operation { Operator: Operator.If } choice => AreCounts([.. choice.Operands.Skip(1)]),
        _ => false,
    };

    private static bool AreCounts(IReadOnlyList<Node> nodes) =>
        nodes.Where(node => !(node is Constant constant && double.IsInteger(constant.Written))).ToList() is { Count: > 0 } others && others.TrueForAll(IsCount);

    public static bool IsPort(Quantity port) => port.Id[(port.Id.LastIndexOf('.') + 1)..] is "count" or "number" or "lowest";
}
