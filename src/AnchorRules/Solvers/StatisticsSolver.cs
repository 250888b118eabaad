using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Mechanics.Statistics;

namespace AnchorRules.Solvers;

/// <summary>
/// Hands <see cref="Sample"/> to rule files. A figure that needs more readings than there are is an error.
/// </summary>
internal sealed class StatisticsSolver : Solver
{
    public override string Name => "Statistics";

    public override int Work => 10 * Limits.ListLength;

    public override IReadOnlyList<Port> Parameters { get; } =
    [
        new("readings", "Measured values", "kN") { IsList = true, AnyUnit = true },
        new("lowest", "How many of the lowest readings to average", "1") { Optional = true },
    ];

    public override IReadOnlyList<Port> Results { get; } =
    [
        new("count", "Number of readings", "1") { Symbol = "n" },
        new("mean", "Mean of the readings", "kN") { Symbol = "x_m", AnyUnit = true },
        new("deviation", "Standard deviation of the sample", "kN") { Symbol = "s", AnyUnit = true },
        new("meanOfLowest", "Mean of the lowest readings", "kN") { Symbol = "x_low", AnyUnit = true },
    ];

    public override void Solve(SolverData data)
    {
        var readings = data.List(0);
        data.Set(0, readings.Length);
        data.Set(1, Sample.Mean(readings));
        data.Set(2, Sample.Deviation(readings));
        data.Set(3, data[1] >= 1 ? Sample.MeanOfLowest(readings, (int)data[1]) : double.NaN);
    }
}
