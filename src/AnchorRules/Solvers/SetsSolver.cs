using AnchorRules.Engine.Rules;
using AnchorRules.Mechanics.Geometry;

namespace AnchorRules.Solvers;

/// <summary>Hands <see cref="Clusters"/> to rule files.</summary>
internal sealed class SetsSolver : Solver
{
    public override string Name => "Sets";

    public override IReadOnlyList<Port> Parameters { get; } =
        [Ports.X, Ports.Y, Ports.Member, Ports.Spacing];

    public override IReadOnlyList<Port> Results { get; } =
    [
        new("number", "Set that the point belongs to, or 0", "1") { PerItem = true, Symbol = "set_i" },
        Ports.SetCount,
    ];

    public override void Solve(SolverData data)
    {
        var count = Clusters.Label(data.Items(0), data.Items(1), data.Items(2), data[3], data.ResultItems(0));
        data.Set(1, count);
    }
}
