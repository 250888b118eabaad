using AnchorRules.Engine.Rules;
using AnchorRules.Mechanics.Statistics;

namespace AnchorRules.Solvers;

/// <summary>Hands <see cref="ToleranceFactor"/> to rule files.</summary>
internal sealed class ToleranceFactorSolver : Solver
{
    public override string Name => "ToleranceFactor";

    public override int Work => 200_000;

    public override IReadOnlyList<Port> Parameters { get; } =
    [
        new("count", "Number of readings", "1") { Symbol = "n" },
        new("fractile", "Fractile", "%") { Symbol = "p" },
        new("confidence", "Level of confidence", "%") { Symbol = "γ" },
    ];

    public override IReadOnlyList<Port> Results { get; } =
        [new("factor", "One-sided tolerance factor of a normal sample", "1") { Symbol = "k" }];

    public override void Solve(SolverData data) =>
        data.Set(0, ToleranceFactor.OneSided((int)data[0], data[1], data[2]));
}
