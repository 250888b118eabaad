using AnchorRules.Engine.Rules;
using AnchorRules.Mechanics.Geometry;

namespace AnchorRules.Solvers;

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

    public override void Solve(SolverData data)
    {
        var largest = Lines.Gaps(data.Items(0), data.Items(1), data.ResultItems(0));
        data.Set(1, largest);
    }
}
