using AnchorRules.Engine.Rules;
using AnchorRules.Mechanics.Plates;

namespace AnchorRules.Solvers;

/// <summary>Hands <see cref="ShearDistribution"/> to rule files.</summary>
internal sealed class ShearSolver : Solver
{
    public override string Name => "ShearDistribution";

    public override IReadOnlyList<Port> Parameters { get; } =
    [
        Ports.X,
        Ports.Y,
        new("takesX", "Whether the anchor takes shear along x", null) { PerItem = true },
        new("takesY", "Whether the anchor takes shear along y", null) { PerItem = true },
        new("Vx", "Shear along x at the origin", "kN"),
        new("Vy", "Shear along y at the origin", "kN"),
        new("T", "Torsion about the origin", "kNm"),
    ];

    public override IReadOnlyList<Port> Results { get; } =
    [
        new("forceX", "Elastic share of the shear along x", "kN") { PerItem = true, Symbol = "V_x,el" },
        new("forceY", "Elastic share of the shear along y", "kN") { PerItem = true, Symbol = "V_y,el" },
        Ports.Balanced,
    ];

    public override void Solve(SolverData data)
    {
        var x = data.Items(0);
        var y = data.Items(1);
        var takesX = data.Items(2);
        var takesY = data.Items(3);
        var forcesX = data.ResultItems(0);
        var forcesY = data.ResultItems(1);
        var balanced = ShearDistribution.Solve(x, y, takesX, takesY, data[4], data[5], data[6], forcesX, forcesY);
        data.Set(2, balanced ? 1 : 0);
    }
}
