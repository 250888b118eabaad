using AnchorRules.Engine.Rules;
using AnchorRules.Mechanics.Geometry;

namespace AnchorRules.Solvers;

/// <summary>Hands <see cref="Lines.Number"/> to rule files.</summary>
internal sealed class LinesSolver : Solver
{
    public override string Name => "Lines";

    public override IReadOnlyList<Port> Parameters { get; } = [Ports.Position, Ports.Tolerance];

    public override IReadOnlyList<Port> Results { get; } =
    [
        new("number", "Line that the point stands in", "1") { PerItem = true, Symbol = "line_i" },
        new("count", "Number of lines", "1") { Symbol = "n_lines" },
    ];

    public override void Solve(SolverData data) => data.Set(1, Lines.Number(data.Items(0), data[1], data.ResultItems(0)));
}

/// <summary>Hands <see cref="Lines.Gaps"/> to rule files.</summary>
internal sealed class GapsSolver : Solver
{
    public override string Name => "Gaps";

    public override IReadOnlyList<Port> Parameters { get; } = [Ports.Position, Ports.Member];

    public override IReadOnlyList<Port> Results { get; } =
    [
        new("next", "Spacing to the next point", "mm") { PerItem = true, Symbol = "s" },
        new("largest", "Largest spacing between neighbours", "mm") { Symbol = "s_max" },
    ];

    public override void Solve(SolverData data) => data.Set(1, Lines.Gaps(data.Items(0), data.Items(1), data.ResultItems(0)));
}

/// <summary>Hands <see cref="Lines.HandOver"/> to rule files.</summary>
internal sealed class HandOverSolver : Solver
{
    public override string Name => "HandOver";

    public override IReadOnlyList<Port> Parameters { get; } =
    [
        Ports.Position,
        new("load", "Load on the point", "kN") { PerItem = true },
        new("takes", "Whether the point takes loads", null) { PerItem = true },
        Ports.Tolerance,
    ];

    public override IReadOnlyList<Port> Results { get; } =
        [new("taken", "Its own load, and those handed to it", "kN") { PerItem = true, Symbol = "F_taken" }];

    public override void Solve(SolverData data) =>
        Lines.HandOver(data.Items(0), data.Items(1), data.Items(2), data[3], data.ResultItems(0));
}
