using AnchorRules.Mechanics.Geometry;
using AnchorRules.Mechanics.Plates;
using CsCheck;

namespace AnchorRules.Mechanics.Tests;

public sealed class RigidPlateProperties
{
    private static readonly Gen<(Plate Plate, double N, double Mx, double My)> Cases =
        from anchors in Gen.Select(Seeded.Steps(4, 24.7), Seeded.Steps(4, 24.7), (x, y) => (X: x, Y: y)).Array[1, 9]
        from margins in Gen.Int[99, 300].Array[4]
        from softness in Gen.Int[0, 6]
        from load in Seeded.Steps(5, 3100).Array[3]
        let plate = new Plate(
            [.. anchors.Select(anchor => anchor.X)],
            [.. anchors.Select(anchor => anchor.Y)],
            new Rectangle(-margins[0], margins[1], -margins[2], margins[3]),
            Modulus: Math.Pow(10, softness + 1))
        select (plate, load[0], load[1] * 40, load[2] * 40);

    [Fact]
    public void Solve_AnyLoad_IsInEquilibrium() => Cases.ForAll(it =>
    {
        var (state, tension) = it.Plate.Under(it.N, it.Mx, it.My);

        var within = 1e-8 * (1 + tension.Sum() + state.Compression);
        Assert.True(state.Balanced);
        Assert.Equal(it.N, tension.Sum() - state.Compression, within);
        Assert.Equal(it.Mx, Moment(it.Plate.Y, state.CompressionY), within * 300);
        Assert.Equal(-it.My, Moment(it.Plate.X, state.CompressionX), within * 300);

        double Moment(double[] anchorArms, double compressionArm) =>
            tension.Zip(anchorArms, (force, arm) => force * arm).Sum() - (state.Compression * compressionArm);
    }, 5000);

    [Fact]
    public void Solve_AnyLoad_GivesForcesThatFollowFromItsStrains() => Cases.ForAll(it =>
    {
        var plate = it.Plate;
        var (state, tension) = plate.Under(it.N, it.Mx, it.My);

        var springForces = plate.X.Zip(plate.Y).Select(at => plate.Stiffness * Math.Max(StrainAt(state, at), 0));
        Seeded.Near([.. springForces], tension, 1e-6 * (1 + tension.Sum()));

        var zone = RigidPlate.CompressionZone(plate.Bearing!.Value, state.Strain, state.SlopeX, state.SlopeY);
        var triangles = zone.Skip(1).Zip(zone.Skip(2), (b, c) => StrainIntegral(state, zone[0], b, c));
        var compression = -plate.Modulus * triangles.Sum();
        Assert.Equal(compression, state.Compression, 1e-6 * (1 + compression));
    });

    [Fact]
    public void Solve_Mirrored_GivesTheSameForces() => Cases.ForAll(it =>
    {
        var (left, right, bottom, top) = it.Plate.Bearing!.Value;
        var mirrored = it.Plate with
        {
            X = [.. it.Plate.X.Select(x => -x)],
            Bearing = new Rectangle(-right, -left, bottom, top),
        };

        AssertSame(it.Plate.Under(it.N, it.Mx, it.My).Tension, mirrored.Under(it.N, it.Mx, -it.My).Tension);
    });

    [Fact]
    public void Solve_TurnedByAQuarter_GivesTheSameForces() => Cases.ForAll(it =>
    {
        var (left, right, bottom, top) = it.Plate.Bearing!.Value;
        var turned = it.Plate with
        {
            X = [.. it.Plate.Y.Select(y => -y)],
            Y = it.Plate.X,
            Bearing = new Rectangle(-top, -bottom, left, right),
        };

        AssertSame(it.Plate.Under(it.N, it.Mx, it.My).Tension, turned.Under(it.N, -it.My, it.Mx).Tension);
    });

    [Fact]
    public void Solve_ScaledLoad_ScalesTheForces() => Gen.Select(Cases, Gen.Int[-30, 30]).ForAll(pair =>
    {
        var (it, exponent) = pair;
        var factor = Math.Pow(7, exponent);

        var scaled = it.Plate.Under(it.N * factor, it.Mx * factor, it.My * factor).Tension;

        AssertSame(it.Plate.Under(it.N, it.Mx, it.My).Tension, [.. scaled.Select(force => force / factor)]);
    });

    private static double StrainAt(PlateState state, (double X, double Y) point) =>
        state.Strain + (state.SlopeX * point.X) + (state.SlopeY * point.Y);

    /// <summary>The volume under a plane over a triangle is its area times the mean height of its corners.</summary>
    private static double StrainIntegral(
        PlateState state,
        (double X, double Y) a,
        (double X, double Y) b,
        (double X, double Y) c)
    {
        var area = (((b.X - a.X) * (c.Y - a.Y)) - ((c.X - a.X) * (b.Y - a.Y))) / 2;
        return area * (StrainAt(state, a) + StrainAt(state, b) + StrainAt(state, c)) / 3;
    }

    private static void AssertSame(double[] expected, double[] actual)
    {
        Seeded.Near(expected, actual, 1e-7 * (1 + expected.Sum()));
        Assert.Equal(expected.Select(force => force == 0), actual.Select(force => force == 0));
    }
}
