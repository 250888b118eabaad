using CsCheck;

namespace AnchorRules.Mechanics.Tests;

public sealed class RigidPlateProperties
{
    private static readonly Gen<(Plate Plate, double N, double Mx, double My)> Cases =
        from anchors in Gen.Select(Seeded.Steps(4, 24.7), Seeded.Steps(4, 24.7)).Array[1, 9]
        from margins in Gen.Int[99, 300].Array[4]
        from softness in Gen.Int[0, 6]
        from load in Seeded.Steps(5, 3100).Array[3]
        select (
            new Plate(
                [.. anchors.Select(at => at.Item1)], [.. anchors.Select(at => at.Item2)],
                new(-margins[0], margins[1], -margins[2], margins[3]), Modulus: Math.Pow(10, softness + 1)),
            load[0], load[1] * 40, load[2] * 40);

    [Fact]
    public void Solve_AnyLoad_IsInEquilibrium() => Cases.ForAll(it =>
    {
        var (state, tension) = it.Plate.Under(it.N, it.Mx, it.My);
        var within = 1e-8 * (1 + tension.Sum() + state.Compression);
        Assert.True(state.Balanced);
        Assert.Equal(it.N, tension.Sum() - state.Compression, within);
        Assert.Equal(it.Mx, tension.Zip(it.Plate.Y, (n, y) => n * y).Sum() - (state.Compression * state.CompressionY), within * 300);
        Assert.Equal(-it.My, tension.Zip(it.Plate.X, (n, x) => n * x).Sum() - (state.Compression * state.CompressionX), within * 300);
    }, 5000);

    [Fact]
    public void Solve_AnyLoad_GivesForcesThatFollowFromItsStrains() => Cases.ForAll(it =>
    {
        var (state, tension) = it.Plate.Under(it.N, it.Mx, it.My);
        double StrainAt(double x, double y) => state.Strain + (state.SlopeX * x) + (state.SlopeY * y);
        Seeded.Near([.. it.Plate.X.Zip(it.Plate.Y, (x, y) => it.Plate.Stiffness * Math.Max(StrainAt(x, y), 0))], tension, 1e-6 * (1 + tension.Sum()));

        // The volume under a plane over a triangle is its area times the mean height of its corners.
        var zone = RigidPlate.CompressionZone(it.Plate.Bearing!.Value, state.Strain, state.SlopeX, state.SlopeY);
        var force = zone.Skip(1).Zip(zone.Skip(2), (b, c) =>
            (((b.X - zone[0].X) * (c.Y - zone[0].Y)) - ((c.X - zone[0].X) * (b.Y - zone[0].Y))) / 2
            * (StrainAt(zone[0].X, zone[0].Y) + StrainAt(b.X, b.Y) + StrainAt(c.X, c.Y)) / -3 * it.Plate.Modulus).Sum();
        Assert.Equal(force, state.Compression, 1e-6 * (1 + force));
    });

    [Fact]
    public void Solve_Mirrored_GivesTheSameForces() => Cases.ForAll(it =>
    {
        var (left, right, bottom, top) = it.Plate.Bearing!.Value;
        var mirrored = it.Plate with { X = [.. it.Plate.X.Select(x => -x)], Bearing = new(-right, -left, bottom, top) };
        Same(it.Plate.Under(it.N, it.Mx, it.My).Tension, mirrored.Under(it.N, it.Mx, -it.My).Tension);
    });

    [Fact]
    public void Solve_TurnedByAQuarter_GivesTheSameForces() => Cases.ForAll(it =>
    {
        var (left, right, bottom, top) = it.Plate.Bearing!.Value;
        var turned = it.Plate with { X = [.. it.Plate.Y.Select(y => -y)], Y = it.Plate.X, Bearing = new(-top, -bottom, left, right) };
        Same(it.Plate.Under(it.N, it.Mx, it.My).Tension, turned.Under(it.N, -it.My, it.Mx).Tension);
    });

    [Fact]
    public void Solve_ScaledLoad_ScalesTheForces() => Gen.Select(Cases, Gen.Int[-30, 30]).ForAll(pair =>
    {
        var (it, factor) = (pair.Item1, Math.Pow(7, pair.Item2));
        Same(it.Plate.Under(it.N, it.Mx, it.My).Tension, [.. it.Plate.Under(it.N * factor, it.Mx * factor, it.My * factor).Tension.Select(n => n / factor)]);
    });

    private static void Same(double[] expected, double[] actual)
    {
        Seeded.Near(expected, actual, 1e-7 * (1 + expected.Sum()));
        Assert.Equal(expected.Select(n => n == 0), actual.Select(n => n == 0));
    }
}
