using AnchorRules.Mechanics.Plates;
using CsCheck;

namespace AnchorRules.Mechanics.Tests;

public sealed class ShearDistributionTests
{
    // Two anchors apart that hold both ways make every group stable.
    private static readonly Gen<LoadedGroup> Cases =
        from n in Gen.Int[2, 8]
        from x in Seeded.Steps(4, 24.7).Array[n]
        from y in Seeded.Steps(4, 24.7).Array[n]
        from takes in Gen.Int[0, 1].Select(i => (double)i).Array[n].Array[2]
        from load in Seeded.Steps(5, 3100).Array[3]
        select new LoadedGroup(
            X: [-130, 120, .. x],
            Y: [5, 17, .. y],
            TakesX: [1, 1, .. takes[0]],
            TakesY: [1, 1, .. takes[1]],
            Vx: load[0],
            Vy: load[1],
            T: load[2] * 50);

    [Fact]
    public void Solve_ShearAndTorsion_AddsBothShares()
    {
        // Σr² = 4·(40² + 30²) = 10,000, so the torsion gives 100 N per mm of arm.
        var (held, x, y) = Solve([-40, 40, -40, 40], [-30, -30, 30, 30], [1, 1, 1, 1], [1, 1, 1, 1], 4000, 0, 1e6);
        Assert.True(held);
        Assert.Equal([4000, 4000, -2000, -2000], x);
        Assert.Equal([-4000, 4000, -4000, 4000], y);
    }

    [Fact]
    public void Solve_LoadOverOneOfTwoAnchors_LeavesTheOtherAtExactlyZero()
    {
        var (_, x, y) = Solve([0, 70.1], [0.1, 0.1], [1, 1], [1, 1], 0, 1234.5, 0);
        Assert.Equal([0, 0, 0], [x[0], x[1], y[1]]);
        Assert.Equal(1234.5, y[0], 1e-9);
    }

    [Fact]
    public void Solve_SlottedRow_SendsTheShearToTheOther()
    {
        var (_, _, y) = Solve([-40, 40, -40, 40], [-30, -30, 30, 30], [1, 1, 1, 1], [0, 0, 1, 1], 0, 1000, 0);
        Assert.Equal([0, 0, 500, 500], y);
    }

    [Fact]
    public void Solve_NothingResists_IsFalseButSharesTheRest()
    {
        var (held, x, _) = Solve([0], [0], [1], [1], 700, 0, 1);
        Assert.Equal((false, 700), (held, x[0]));
        Assert.False(Solve([-40, 40], [0, 0], [0, 0], [1, 1], 1, 0, 0).Held);
        Assert.False(Solve([10], [0], [1], [1], 0, 1000, 0).Held);
        Assert.True(Solve([0.1], [0], [1], [1], 0, 3, 0.3).Held);
    }

    [Fact]
    public void Solve_AnyLoad_IsInEquilibrium() => Cases.ForAll(it =>
    {
        var (held, x, y) = Solve(it.X, it.Y, it.TakesX, it.TakesY, it.Vx, it.Vy, it.T);
        var torsion = Enumerable.Range(0, x.Length).Sum(i => (it.X[i] * y[i]) - (it.Y[i] * x[i]));
        Assert.True(held);
        Seeded.Near([it.Vx, it.Vy, it.T / 50], [x.Sum(), y.Sum(), torsion / 50], 1e-7);
    });

    [Fact]
    public void Solve_TurnedMirroredOrScaled_MovesTheForcesAlong() => Cases.ForAll(it =>
    {
        var (_, x, y) = Solve(it.X, it.Y, it.TakesX, it.TakesY, it.Vx, it.Vy, it.T);
        var turned = Solve(Times(it.Y, -1), it.X, it.TakesY, it.TakesX, -it.Vy, it.Vx, it.T);
        var mirrored = Solve(Times(it.X, -1), it.Y, it.TakesX, it.TakesY, -it.Vx, it.Vy, -it.T);
        var scaled = Solve(it.X, it.Y, it.TakesX, it.TakesY, 3 * it.Vx, 3 * it.Vy, 3 * it.T);
        Seeded.Near([.. x, .. y], [.. turned.Y, .. Times(turned.X, -1)], 1e-7);
        Seeded.Near([.. x, .. y], [.. Times(mirrored.X, -1), .. mirrored.Y], 1e-7);
        Seeded.Near(Times([.. x, .. y], 3), [.. scaled.X, .. scaled.Y], 1e-7);
    });

    private static double[] Times(double[] values, double factor) => [.. values.Select(value => value * factor)];

    private static (bool Held, double[] X, double[] Y) Solve(
        double[] x,
        double[] y,
        double[] takesX,
        double[] takesY,
        double vx,
        double vy,
        double t)
    {
        var shearX = new double[x.Length];
        var shearY = new double[x.Length];
        var held = ShearDistribution.Solve(x, y, takesX, takesY, vx, vy, t, shearX, shearY);
        return (held, shearX, shearY);
    }

    private sealed record LoadedGroup(
        double[] X,
        double[] Y,
        double[] TakesX,
        double[] TakesY,
        double Vx,
        double Vy,
        double T);
}
