using AnchorRules.Engine.Rules;
using AnchorRules.Mechanics.Geometry;

namespace AnchorRules.Solvers;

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
