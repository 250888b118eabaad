using AnchorRules.Engine.Rules;
using AnchorRules.Mechanics.Geometry;

namespace AnchorRules.Solvers;

/// <summary>The solvers that rule files can use, and the ports that several of them share.</summary>
internal static class Ports
{
    public static IReadOnlyList<Solver> Solvers { get; } =
    [
        new RigidPlateSolver(),
        new ShearSolver(),
        new ProjectedAreaSolver(),
        new SetsSolver(),
        new GroupPartsSolver(),
        new LinesSolver(),
        new GapsSolver(),
        new HandOverSolver(),
        new StatisticsSolver(),
        new ToleranceFactorSolver(),
    ];

    public static Port X => new("x", "Position along x", "mm") { PerItem = true };

    public static Port Y => new("y", "Position along y", "mm") { PerItem = true };

    public static Port Member => new("member", "Whether the point takes part", null) { PerItem = true };

    public static Port Position => new("position", "Position along the axis", "mm") { PerItem = true };

    public static Port Tolerance => new("tolerance", "How far a point may be out of place", "mm");

    public static Port Spacing => new("spacing", "Distance in x or y from which two points are apart", "mm");

    public static Port SetCount => new("count", "Number of sets whose areas do not overlap", "1") { Symbol = "n_sets" };

    public static Port Balanced => new("balanced", "Whether the load can be held in equilibrium", null);

    /// <summary>The coordinates of four borders.</summary>
    public static IEnumerable<Port> Borders(bool optional) =>
        from side in new[] { "left", "right", "bottom", "top" }
        select new Port(side, $"Position of the {side} border", "mm") { Optional = optional };

    /// <summary>The borders that start at a parameter. One that does not apply lies at infinity.</summary>
    public static Rectangle Rectangle(SolverData data, int first) => new(
        Or(data[first], double.NegativeInfinity),
        Or(data[first + 1], double.PositiveInfinity),
        Or(data[first + 2], double.NegativeInfinity),
        Or(data[first + 3], double.PositiveInfinity));

    private static double Or(double value, double fallback) => double.IsNaN(value) ? fallback : value;
}
