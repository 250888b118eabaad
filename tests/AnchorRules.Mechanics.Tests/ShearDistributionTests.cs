using CsCheck;

namespace AnchorRules.Mechanics.Tests;

public sealed class ShearDistributionTests
{
    private static readonly Gen<(double[] X, double[] Y, double[] TakesX, double[] TakesY, double[] Load)> Cases =
        from n in Gen.Int[2, 8]
        from x in Seeded.Steps(4, 24.7).Array[n]
        from y in Seeded.Steps(4, 24.7).Array[n]
        from takes in Gen.Int[0, 1].Select(i => (double)i).Array[n].Array[2]
        from load in Seeded.Steps(5, 3100).Array[3]
        select ((double[])[-130, 120, .. x], (double[])[5, 17, .. y], (double[])[1, 1, .. takes[0]], (double[])[1, 1, .. takes[1]], load);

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
    public void Solve_SlottedRow_SendsTheShearToTheOther() =>
        Assert.Equal([0, 0, 500, 500], Solve([-40, 40, -40, 40], [-30, -30, 30, 30], [1, 1, 1, 1], [0, 0, 1, 1], 0, 1000, 0).Y);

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
        var (held, x, y) = Solve(it.X, it.Y, it.TakesX, it.TakesY, it.Load[0], it.Load[1], it.Load[2] * 50);
        Assert.True(held);
        Seeded.Near(it.Load, [x.Sum(), y.Sum(), x.Select((_, i) => (it.X[i] * y[i]) - (it.Y[i] * x[i])).Sum() / 50], 1e-7);
    });

    [Fact]
    public void Solve_TurnedMirroredOrScaled_MovesTheForcesAlong() => Cases.ForAll(it =>
    {
        var (vx, vy, t) = (it.Load[0], it.Load[1], it.Load[2] * 50);
        var (_, x, y) = Solve(it.X, it.Y, it.TakesX, it.TakesY, vx, vy, t);
        var turned = Solve(Times(it.Y, -1), it.X, it.TakesY, it.TakesX, -vy, vx, t);
        var mirrored = Solve(Times(it.X, -1), it.Y, it.TakesX, it.TakesY, -vx, vy, -t);
        var scaled = Solve(it.X, it.Y, it.TakesX, it.TakesY, 3 * vx, 3 * vy, 3 * t);
        Seeded.Near([.. x, .. y], [.. turned.Y, .. Times(turned.X, -1)], 1e-7);
        Seeded.Near([.. x, .. y], [.. Times(mirrored.X, -1), .. mirrored.Y], 1e-7);
        Seeded.Near(Times([.. x, .. y], 3), [.. scaled.X, .. scaled.Y], 1e-7);
    });

    private static double[] Times(double[] values, double factor) => [.. values.Select(value => value * factor)];

    private static (bool Held, double[] X, double[] Y) Solve(double[] x, double[] y, double[] takesX, double[] takesY, double vx, double vy, double t)
    {
        double[] shearX = new double[x.Length], shearY = new double[x.Length];
        return (ShearDistribution.Solve(x, y, takesX, takesY, vx, vy, t, shearX, shearY), shearX, shearY);
    }
}
