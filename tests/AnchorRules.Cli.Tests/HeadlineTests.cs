using AnchorRules.Testing;

namespace AnchorRules.Cli.Tests;

/// <summary>No view may show more than was proved, nor a check of ours as the guideline's.</summary>
public sealed class HeadlineTests : IDisposable
{
    private const string WideGroup = """
        { "formatVersion": 1, "ruleSet": "etag001-c@2010", "options": { "textOnly": false },
          "anchor": { "d": 12, "dnom": 12, "hef": 70, "As": 84.3, "fuk": 800, "fyk": 640, "gamma2": 1,
            "NRkpCracked": "not-decisive", "scrSp": 210, "ccrSp": 105, "smin": 50, "cmin": 50, "hmin": 140 },
          "member": { "material": "concrete", "class": "C20/25", "h": 400, "denseReinforcement": false,
            "edges": { "bottom": 50, "left": 50 } },
          "fixture": { "size": [300, 300], "thickness": 15, "anchors": [
            { "x": -104.5, "y": -104.5 }, { "x": 104.5, "y": -104.5 },
            { "x": -104.5, "y": 104.5 }, { "x": 104.5, "y": 104.5 }] },
          "loads": [{ "N": 35 }] }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("html")]
    public void Check_GovernedBeyondTheText_SaysThatTheCheckIsOurs(string format)
    {
        var run = Run.Tool("check", scratch.Write("group.json", WideGroup), "--format", format);

        Assert.Equal(1, run.Exit);
        Assert.Contains("our check: part of the group, anchor 1 alone", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Check_TextOnly_LeavesOurChecksOutAndWarns()
    {
        var textOnly = WideGroup.Replace("\"textOnly\": false", "\"textOnly\": true", StringComparison.Ordinal);
        var run = Run.Tool("check", scratch.Write("group.json", textOnly), "--format", "json");

        Assert.Equal(0, run.Exit);
        Assert.DoesNotContain("beyondText", run.Output, StringComparison.Ordinal);
        Assert.Contains(
            run.Json.GetProperty("messages").EnumerateArray(),
            message => message.GetProperty("kind").GetString() == "warning"
                && message.GetProperty("title").GetString() == "Text only");
    }

    [Theory]
    [InlineData("site-pull-out-tests.json", "text")]
    [InlineData("site-pull-out-tests.json", "html")]
    [InlineData("plastic-anchor-assessment.json", "text")]
    public void Check_TestsWithoutALoad_SaysWhatWasDerivedAndNoPass(string example, string format)
    {
        var run = Run.Tool("check", Repository.PathOf("examples", example), "--format", format);

        Assert.Equal(0, run.Exit);
        Assert.Matches("(?s)DERIVED.*R[dk] = .*No load was checked", run.Output);
        Assert.DoesNotContain("PASS", run.Output, StringComparison.Ordinal);
    }
}
