using AnchorRules.Engine.Problems;
using static AnchorRules.Tests.Robustness.TrialRules;

namespace AnchorRules.Tests.Robustness;

/// <summary>Rule sets of shapes that no shipped one has, in which a pass would be wrong.</summary>
public sealed class WrongPassTests
{
    private static readonly object Force =
        new { id = "N", path = "loads[].N", label = "Force", unit = "kN", signed = true, @default = 0 };

    [Fact]
    public void Check_OnlyARequirementReadsTheLoad_StillWeighsIt()
    {
        var requirement = new
        {
            id = "r",
            kind = "requirement",
            title = "Small load",
            holds = "N <= 1 kN",
            otherwise = "fail",
            text = "The load is too large.",
        };
        var result = new TrialRules(requirement).Add("inputs", Force).Check("\"loads\": [{ \"N\": 2 }]");
        Assert.Equal(Verdict.Fail, result.Verdict);
    }

    [Theory]
    [InlineData("N\n5\n", Codes.Missing)]
    [InlineData("N;times\n", Codes.Missing)]
    [InlineData("N;times\n1;0,5\n", Codes.BadValue)]
    public void CheckTable_ColumnThatIsAbsentOrNotWhole_IsRefusedAsInACase(string table, string code)
    {
        var check = new
        {
            id = "check",
            kind = "check",
            title = "Check",
            unit = "kN",
            action = "times * N",
            resistance = "1 kN",
        };
        var times = new
        {
            id = "times",
            path = "loads[].times",
            label = "Times",
            type = "integer",
            signed = true,
            @default = 1,
        };
        using var rules = new TrialRules(check).Add("inputs", Force, times);
        var loads = new LoadSource(rules.Folder.Write("loads.csv", table));
        var refusal = Assert.Throws<InputException>(() =>
            rules.Library().CheckTable(CaseFile.Parse("""{ "formatVersion": 1 }"""), loads, Name));
        Assert.Equal(code, refusal.Problems[0].Code);
    }

    [Fact]
    public void Check_TableEnteredWithAnOverflow_IsRefused()
    {
        var table = new { by = "1e308 * 10 - 1e308 * 10", match = "floor", rows = new[] { new List<int> { 0, 1 } } };
        Assert.Throws<InputException>(() =>
            new TrialRules(new { id = "v", title = "Value", unit = "1", result = "v", table }).Check());
    }
}
