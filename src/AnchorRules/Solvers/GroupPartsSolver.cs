using AnchorRules.Engine.Rules;
using AnchorRules.Mechanics.Geometry;

namespace AnchorRules.Solvers;

/// <summary>
/// Tells each point the members of a <c>partsOf</c> collection that hold it, or -1. No two parts hold the same points,
/// and none holds the whole group.
/// </summary>
internal sealed class GroupPartsSolver : Solver
{
    private const double None = -1;

    public override string Name => "GroupParts";

    public override IReadOnlyList<Port> Parameters { get; } =
    [
        Ports.X,
        Ports.Y,
        Ports.Member,
        Ports.Spacing,
        new("column", "Line parallel to y that the point stands in", "1") { PerItem = true },
        new("row", "Line parallel to x that the point stands in", "1") { PerItem = true },
    ];

    public override IReadOnlyList<Port> Results { get; } =
    [
        new("inSet", "The part that is the point's set", "1") { PerItem = true },
        new("inColumn", "The part that is the point's column", "1") { PerItem = true },
        new("inRow", "The part that is the point's row", "1") { PerItem = true },
        new("alone", "The part that is the point alone", "1") { PerItem = true },
        Ports.SetCount,
    ];

    public override void Solve(SolverData data)
    {
        var inSet = data.ResultItems(0);
        var inColumn = data.ResultItems(1);
        var inRow = data.ResultItems(2);
        var alone = data.ResultItems(3);
        var sets = Clusters.Label(data.Items(0), data.Items(1), data.Items(2), data[3], inSet);
        var columns = Subgroups.NumberLines(data.Items(4), inSet, 0, inColumn);
        Subgroups.NumberLines(data.Items(5), inSet, columns, inRow);
        for (var point = 0; point < alone.Length; point++)
            alone[point] = Subgroups.HasCompany(inSet, point) ? point + 1 : 0;
        if (sets == 1) inSet.Clear();

        ToPositions(inSet, GroupPartKind.Set);
        ToPositions(inColumn, GroupPartKind.Line);
        ToPositions(inRow, GroupPartKind.Line);
        ToPositions(alone, GroupPartKind.Single);
        data.Set(4, sets);
    }

    private static void ToPositions(Span<double> numbers, GroupPartKind kind)
    {
        foreach (ref var number in numbers) number = number == 0 ? None : new GroupPart(kind, (int)number).Position;
    }
}
