using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Units;

namespace AnchorRules.Engine.Tests;

public class UnitTests
{
    private static readonly Place Here = new("case.json", 3, "a");

    [Theory]
    [InlineData("850 N", "kN", 850)]
    [InlineData("12,5 cm", "mm", 125)]
    [InlineData("0,125 m", "mm", 125)]
    [InlineData("−1.2kN", "kN", -1200)]
    [InlineData("2 KN·m", "kNm", 2e6)]
    [InlineData("30 N/mm²", "N/mm2", 30)]
    [InlineData("3 kN/cm2", "N/mm2", 30)]
    [InlineData("70", "mm", 70)]
    [InlineData("80 %", "1", 0.8)]
    public void Parse_NumberWithUnit_IsInNewtonsAndMillimetres(string text, string unit, double expected) =>
        Assert.Equal(expected, TypedNumber.Parse(text, Unit.Parse(unit)!, Here), 9);

    [Theory]
    [InlineData("1,234 kN", "kN", "ambiguous")]
    [InlineData("70 kN", "mm", "wrong-unit")]
    [InlineData("5 mN", "kN", "wrong-unit")]
    [InlineData("3 inch", "mm", "wrong-unit")]
    [InlineData("30°", "1", "wrong-unit")]
    [InlineData("1.234,5 N", "kN", "wrong-type")]
    [InlineData("1 200 N", "kN", "wrong-type")]
    [InlineData("about 5", "kN", "wrong-type")]
    public void Parse_DoubtfulText_IsRefused(string text, string unit, string code)
    {
        var refusal = Assert.Throws<InputException>(() => TypedNumber.Parse(text, Unit.Parse(unit)!, Here));

        Assert.Equal(code, refusal.Problems[0].Code);
    }

    [Theory]
    [InlineData(0.57, "57.0 %")]
    [InlineData(0.5701, "57.1 %")]
    [InlineData(1.0, "100.0 %")]
    [InlineData(1.000000001, "100.1 %")]
    [InlineData(null, "∞")]
    public void Percent_AnyUtilisation_IsRoundedUp(double? utilisation, string expected) =>
        Assert.Equal(expected, NumberText.Percent(utilisation));

    [Fact]
    public void Percent_SmallestUtilisationThatFails_DoesNotShowAs100()
    {
        var failing = 1 + Tolerance.Relative;
        while (VerdictEvaluator.Passes(failing)) failing = Math.BitIncrement(failing);

        Assert.Equal("100.1 %", NumberText.Percent(failing));
    }
}
