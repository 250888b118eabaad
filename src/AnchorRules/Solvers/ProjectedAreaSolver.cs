using AnchorRules.Engine.Rules;
using AnchorRules.Mechanics.Geometry;

namespace AnchorRules.Solvers;

/// <summary>Hands <see cref="ProjectedArea"/> to rule files.</summary>
internal sealed class ProjectedAreaSolver : Solver
{
    public override string Name => "ProjectedArea";

    public override IReadOnlyList<Port> Parameters { get; } =
    [
        Ports.X,
        Ports.Y,
        Ports.Member,
        new("side", "Side of the square around each point", "mm"),
        .. Ports.Borders(optional: true),
    ];

    public override IReadOnlyList<Port> Results { get; } =
        [new("area", "Union of the squares, cut by the borders", "mm2") { Symbol = "A" }];

    public override void Solve(SolverData data)
    {
        var borders = Ports.Rectangle(data, 4);
        var area = ProjectedArea.Of(data.Items(0), data.Items(1), data.Items(2), data[3], borders);
        data.Set(0, area);
    }
}
