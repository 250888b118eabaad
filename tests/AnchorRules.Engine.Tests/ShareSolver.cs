using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Tests;

/// <summary>Splits a force among items in proportion to their weights.</summary>
internal sealed class ShareSolver : Solver
{
    public override string Name => "Share";

    public override IReadOnlyList<Port> Parameters { get; } =
    [
        new("weight", "Weight", "kN") { PerItem = true },
        new("force", "Force", "kN"),
        new("extra", "Extra", "kN") { Optional = true },
    ];

    public override IReadOnlyList<Port> Results { get; } = [new("part", "Part", "kN") { PerItem = true }];

    public override void Solve(SolverData data)
    {
        var weights = data.Items(0).ToArray();
        var extra = double.IsNaN(data[2]) ? 0 : data[2];
        var force = data[1] + extra;
        var parts = data.ResultItems(0);
        for (var i = 0; i < weights.Length; i++) parts[i] = force * weights[i] / weights.Sum();
    }
}
