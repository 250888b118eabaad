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

    public override void Solve(SolverData data)
    {
        var count = Lines.Number(data.Items(0), data[1], data.ResultItems(0));
        data.Set(1, count);
    }
}
