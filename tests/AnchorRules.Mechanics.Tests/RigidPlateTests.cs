using AnchorRules.Mechanics.Geometry;
using AnchorRules.Mechanics.Plates;

namespace AnchorRules.Mechanics.Tests;

public sealed class RigidPlateTests
{
    private static readonly Rectangle Square = new(-100, 100, -100, 100);
    private static readonly Plate Four = new([-50, 50, -50, 50], [-50, -50, 50, 50], Square);

    // Both published cases: Hilti PROFIS Engineering printouts,
    // as transcribed in github.com/simonhansen8/Befaestning-i-beton.
    [Fact]
    public void Solve_PublishedBending_GivesThePrintedForces()
    {
        var plate = new Plate([-95, 95, -95, 95], [-65, -65, 65, 65], new(-120, 120, -95, 95), 210_000 * 84.3);
        Seeded.Near([0, 0, 18_542, 18_542], plate.Under(0, 5.5e6, 0).Tension, 20);
    }

    [Fact]
    public void Solve_PublishedBiaxialBending_GivesThePrintedForces()
    {
        var plate = new Plate(
            X: [-90, -90, -90, -90, 90, 90, 90, 90],
            Y: [270, 180, -180, -270, 270, 180, -180, -270],
            Bearing: new(-145, 145, -320, 320),
            Stiffness: 210_000 * 245);

        var tension = plate.Under(72e3, 10.8e6, 6.2e6).Tension;

        Seeded.Near([21_943, 20_282, 13_639, 11_978, 9152, 7491, 847, 0], tension, 5);
    }

    [Fact]
    public void Solve_MomentOnOneAnchor_BearsOnATriangularBlock()
    {
        // A zone 50 deep: E·200·50²/2 = k·(100 − 50) for k = 1.5e8.
        // The lever is 100 − 50/3, and the peak 2·C/(200·50).
        var (state, tension) = new Plate([0], [0], Square, 1.5e8).Under(0, 1e6, 0);
        var zone = RigidPlate.CompressionZone(Square, state.Strain, 0, state.SlopeY);

        Seeded.Near([12_000, 12_000, 2.4], [tension[0], state.Compression, state.PeakStress], 1e-6);
        Seeded.Near([0, -250.0 / 3], [state.CompressionX, state.CompressionY], 1e-6);
        Seeded.Near([-100, 100, 100, -100], [.. zone.Select(corner => corner.X)], 1e-6);
        Seeded.Near([-100, -100, -50, -50], [.. zone.Select(corner => corner.Y)], 1e-6);
    }

    [Fact]
    public void Solve_PullWithSmallMoments_LiftsOffAndFollowsTheSigns()
    {
        var (state, tension) = Four.Under(8000, 1e5, 2e4);
        Seeded.Near([1600, 1400, 2600, 2400], tension, 1e-9);
        Assert.Equal((true, 0, 0), (state.Balanced, state.Compression, state.PeakStress));
    }

    [Fact]
    public void Solve_PushWithinTheKern_LeavesTheAnchorsAtExactlyZero()
    {
        var (state, tension) = Four.Under(-40_000, 4e5, 0);
        Assert.Equal([0, 0, 0, 0], tension);
        Seeded.Near([40_000, -10, 1 + 0.3], [state.Compression, state.CompressionY, state.PeakStress], 1e-7);
    }

    [Fact]
    public void Solve_NoLoad_IsBalancedAtRest() =>
        Assert.Equal(new PlateState(true, 0, 0, 0, 0, 0, 0, 0), Four.Under(0, 0, 0).State);

    [Fact]
    public void Solve_PullInLineWithAnOffCentreAnchor_BearsNowhere()
    {
        var (state, tension) = new Plate([33.3], [-12.7], Square).Under(1000, -12_700, -33_300);
        Assert.Equal((true, 0, 1000), (state.Balanced, state.Compression, tension[0]));
    }

    [Fact]
    public void Solve_AnchorsOnTheBorder_HoldOnlyTheMomentThatPressesThePlateDown()
    {
        var plate = new Plate([-50, 50], [100, 100], Square);
        Assert.True(plate.Under(0, 1e6, 0).State.Balanced);
        Assert.False(plate.Under(0, -1e6, 0).State.Balanced);
    }

    [Fact]
    public void Solve_AirGap_LetsAnchorsPush()
    {
        var (state, tension) = (Four with { Bearing = null }).Under(0, 1e6, 0);
        Assert.True(state.Balanced);
        Seeded.Near([-5000, -5000, 5000, 5000], tension, 1e-9);
    }

    [Fact]
    public void Solve_AirGapUnderASlantingRow_HoldsOnlyTheMomentAlongIt()
    {
        var plate = new Plate([-30.3, 0, 30.3], [-10.1, 0, 10.1], null);
        var (state, tension) = plate.Under(0, 20_200, -60_600);
        Assert.True(state.Balanced);
        Assert.Equal(0, tension[1]);
        Seeded.Near([-1000, 0, 1000], tension, 1e-9);
        Assert.False(plate.Under(0, 20_200, 0).State.Balanced);
        Assert.False(new Plate([0], [0], null).Under(1000, 1, 0).State.Balanced);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void Solve_NumberNotFinite_IsNotBalanced(double bad)
    {
        Assert.False(Four.Under(bad, 0, 0).State.Balanced);
        Assert.False((Four with { X = [bad, 0, 0, 0] }).Under(1, 1, 0).State.Balanced);
        Assert.False((Four with { Modulus = bad }).Under(0, 1, 0).State.Balanced);
    }

    [Fact]
    public void CompressionZone_CornerOrNothing_IsATriangleOrEmpty()
    {
        Assert.Equal([(50, -100), (100, -100), (100, -50)], RigidPlate.CompressionZone(Square, 150, -1, 1).Order());
        Assert.Equal(5, RigidPlate.CompressionZone(Square, -150, -1, 1).Count);
        Assert.Equal(4, RigidPlate.CompressionZone(Square, -1, 0, 0).Count);
        Assert.Empty(RigidPlate.CompressionZone(Square, 0, 0, 0));
    }

    [Fact]
    public void Solve_Repeatedly_AllocatesNothing()
    {
        double[] ones = [1, 1, 1, 1];
        var first = new double[4];
        var second = new double[4];

        long Allocated()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            RigidPlate.Solve(Four.X, Four.Y, 2e7, Square, 30_000, 1000, 1e6, 2e6, first);
            ShearDistribution.Solve(Four.X, Four.Y, ones, ones, 1, 2, 3, first, second);
            ProjectedArea.Of(Four.X, Four.Y, ones, 300, Square);
            Clusters.Label(Four.X, Four.Y, ones, 300, first);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }
}
