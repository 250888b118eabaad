using AnchorRules.Mechanics.Geometry;

namespace AnchorRules.Mechanics.Tests;

public class LinesTests
{
    [Theory]
    [InlineData(new[] { 40, -40.1, 40, -40 }, new double[] { 2, 1, 2, 1 })]
    [InlineData(new double[] { -1, 1 }, new double[] { 1, 1 })]
    [InlineData(new[] { -1, 1.01 }, new double[] { 1, 2 })]
    [InlineData(new[] { 0, 1.5, 3, 1.5 }, new double[] { 1, 2, 3, 2 })]
    public void Number_WithinOneMillimetreOfACommonLine_IsOneLine(double[] position, double[] expected)
    {
        var number = new double[position.Length];
        Assert.Equal(expected.Max(), Lines.Number(position, 1, number));
        Assert.Equal(expected, number);
    }

    [Fact]
    public void Gaps_TwoMembersAtOnePosition_CountTheGapOnce()
    {
        var gap = new double[5];
        Assert.Equal(70, Lines.Gaps([100, 0, 30, 30, 60], [1, 1, 1, 1, 0], gap));
        Assert.Equal([0, 30, 0, 70, 0], gap);
    }

    [Theory]
    [InlineData(0, 11, 12)]
    [InlineData(1, 11, 12)]
    [InlineData(1.1, 1, 22)]
    [InlineData(-50, 21, 2)]
    public void HandOver_PointBehindTwoTakers_GoesToTheNearerOrIsShared(double behind, double left, double right)
    {
        var taken = new double[3];
        Lines.HandOver([-50, 50, behind], [1, 2, 20], [1, 1, 0], 1, taken);
        Assert.Equal([left, right, 0], taken);
    }

    [Theory]
    [InlineData(new double[] { 1, 1, 1, 1 }, new double[] { 4, 4, 5, 5 })]
    [InlineData(new double[] { 1, 1, 1, 0 }, new double[] { 4, 4, 0, 0 })]
    [InlineData(new double[] { 1, 1, 0, 0 }, new double[] { 0, 0, 0, 0 })]
    [InlineData(new double[] { 1, 1, 2, 2 }, new double[] { 0, 0, 0, 0 })]
    [InlineData(new double[] { 1, 2, 1, 2 }, new double[] { 4, 4, 5, 5 })]
    public void NumberLines_TwoRows_SkipsTheWholeGroupItsSetsAndSinglePoints(double[] set, double[] expected)
    {
        var label = new double[4];
        Assert.Equal(Math.Max(3, expected.Max()), Subgroups.NumberLines([1, 1, 2, 2], set, 3, label));
        Assert.Equal(expected, label);
    }
}
