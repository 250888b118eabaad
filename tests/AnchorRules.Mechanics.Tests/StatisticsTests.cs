using AnchorRules.Mechanics.Statistics;

namespace AnchorRules.Mechanics.Tests;

public sealed class StatisticsTests
{
    [Fact]
    public void Sample_EightReadings_GivesMeanDeviationAndLowest()
    {
        double[] readings = [9, 4, 2, 4, 5, 7, 4, 5];
        Assert.Equal(5, Sample.Mean(readings), 1e-12);
        Assert.Equal(Math.Sqrt(32.0 / 7), Sample.Deviation(readings), 1e-12);
        Assert.Equal(3.8, Sample.MeanOfLowest(readings, 5), 1e-12);
        Assert.Equal(0, Sample.Deviation([0.1, 0.1, 0.1]));
    }

    [Fact]
    public void Sample_TooFewReadings_IsNaN()
    {
        Assert.Equal(double.NaN, Sample.Mean([]));
        Assert.Equal(double.NaN, Sample.Deviation([1]));
        Assert.Equal(double.NaN, Sample.MeanOfLowest([1, 2], 3));
        Assert.Equal(double.NaN, Sample.MeanOfLowest([1], 0));
    }

    [Fact]
    public void OneSided_FiveToFourteenReadings_GivesTheTabulatedFactors() => Assert.Equal(
        [3.40, 3.09, 2.89, 2.75, 2.65, 2.57, 2.50, 2.45, 2.40, 2.36],
        Enumerable.Range(5, 10).Select(n => Math.Round(ToleranceFactor.OneSided(n, 0.05, 0.9), 2)));

    // From an independent implementation: Simpson's rule over the chi density, and bisection.
    [Theory]
    [InlineData(2, 0.05, 0.9, 13.0897419876)]
    [InlineData(3, 0.05, 0.75, 3.1518421382)]
    [InlineData(30, 0.01, 0.95, 3.0639011262)]
    [InlineData(10000, 0.05, 0.9, 1.6646845192)]
    [InlineData(6, 0.9, 0.1, -2.4936902049)]
    public void OneSided_AnySampleSize_AgreesWithTheNonCentralT(int n, double fractile, double confidence, double k) =>
        Assert.Equal(k, ToleranceFactor.OneSided(n, fractile, confidence), 1e-8);

    [Theory]
    [InlineData(1, 0.05, 0.9)]
    [InlineData(10_001, 0.05, 0.9)]
    [InlineData(5, 0, 0.9)]
    [InlineData(5, 0.05, 1)]
    [InlineData(5, double.NaN, 0.9)]
    public void OneSided_BadArgument_IsNaN(int n, double fractile, double confidence) =>
        Assert.Equal(double.NaN, ToleranceFactor.OneSided(n, fractile, confidence));
}
