using AnchorRules.Mechanics.Geometry;
using CsCheck;

namespace AnchorRules.Mechanics.Tests;

public sealed class GeometryTests
{
    private const double Far = double.PositiveInfinity;

    [Fact]
    public void ProjectedArea_GroupAtACorner_IsCutByBothEdges()
    {
        var corner = new Rectangle(-60, Far, -80, Far);

        var area = ProjectedArea.Of([0, 100, 0, 100], [0, 0, 150, 150], [1, 1, 1, 1], 240, corner);

        Assert.Equal((60 + 100 + 120) * (80 + 150 + 120), area);
    }

    [Theory]
    [InlineData(1, 1, 20_000)]
    [InlineData(0, 1, 10_000)]
    [InlineData(0, 0, 0)]
    public void ProjectedArea_PointsFarApart_CountsEachMember(double first, double second, double area) =>
        Assert.Equal(area, ProjectedArea.Of([0, 500], [0, 0], [first, second], 100, new(-Far, Far, -Far, Far)));

    [Fact]
    public void ProjectedArea_AnyLayout_EqualsACountOfCells()
    {
        var point = Gen.Select(Seeded.Steps(10, 1), Seeded.Steps(10, 1), Gen.Bool, (x, y, isMember) =>
            (X: x, Y: y, IsMember: isMember));

        Gen.Select(point.Array[1, 12], Gen.Int[1, 8], Gen.Int[1, 20].Array[4]).ForAll(layout =>
        {
            var (points, half, edges) = layout;
            var coveredCells =
                from x in Enumerable.Range(-edges[0], edges[0] + edges[1])
                from y in Enumerable.Range(-edges[2], edges[2] + edges[3])
                where points.Any(at => at.IsMember && Covers(at.X, x) && Covers(at.Y, y))
                select (x, y);

            var area = ProjectedArea.Of(
                [.. points.Select(at => at.X)],
                [.. points.Select(at => at.Y)],
                [.. points.Select(at => at.IsMember ? 1.0 : 0)],
                2 * half,
                new Rectangle(-edges[0], edges[1], -edges[2], edges[3]));

            Assert.Equal(coveredCells.Count(), area);

            bool Covers(double centre, int cell) => Math.Abs(cell + 0.5 - centre) < half;
        });
    }

    [Fact]
    public void Label_ChainThroughALaterPoint_IsOneSet()
    {
        var label = new double[5];
        Assert.Equal(2, Clusters.Label([0, 500, 180, 90, 340], [0, 0, 0, 99, 0], [1, 1, 1, 1, 0], 100, label));
        Assert.Equal([1, 2, 1, 1, 0], label);
    }

    [Fact]
    public void Label_PointThatIsNoMember_JoinsNothing() =>
        Assert.Equal(2, Clusters.Label([0, 90, 180], [0, 0, 0], [1, 0, 1], 100, new double[3]));

    [Theory]
    [InlineData(0.3, 2)]
    [InlineData(0.2999, 1)]
    public void Label_DistanceEqualToTheSpacingButForRounding_IsApart(double distance, int sets) =>
        Assert.Equal(sets, Clusters.Label([0, 0], [0, distance], [1, 1], 0.1 + 0.2, new double[2]));
}
