using AnchorRules.Testing;

namespace AnchorRules.Cli.Tests;

/// <summary>Cases that evaluate tests, and so have readings in place of loads.</summary>
public sealed class TestEvaluationTests : IDisposable
{
    private static readonly string FromFile = Repository.PathOf("examples", "site-readings-from-file.json");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Check_ReadingsInAFileBesideTheCase_EvaluatesThem()
    {
        var run = Run.Tool("check", FromFile, "--format", "json");

        // Half the mean of 2.6, 2.8, 2.9, 3.0 and 3.1; and 1.25 + 1.25 · 15/150 at the edge.
        Assert.Equal(0, run.Exit);
        Assert.Equal("", run.Error);
        Assert.Equal(1.44, Result(run, "NRk"), 9);
        Assert.Equal(1.375, Result(run, "VRk"), 9);
    }

    [Theory]
    [InlineData("Bruchlast [kN]\r\n", "2,5\r\n")]
    [InlineData("Load [N]\n", "2500\n")]
    [InlineData("", "2.5\n")]
    public void Check_ReadingsAsTestersWriteThem_GiveTheSameResistance(string header, string line)
    {
        var run = Run.Tool("check", With(header + string.Concat(Enumerable.Repeat(line, 15))), "--format", "json");

        Assert.Equal(1.25, Result(run, "NRk"), 9);
    }

    [Theory]
    [InlineData("Load\n2500\n2600\n2700\n2800\n2900\n", "200")]
    [InlineData("Load [kN]\n2.5\n2.6\nbroke\n2.8\n2.9\n", "site-readings.csv:4")]
    public void Check_ReadingsInNewtonsOrWithAWord_AreRefused(string readings, string mention)
    {
        var run = Run.Tool("check", With(readings));

        Assert.Equal(2, run.Exit);
        Assert.Equal("", run.Output);
        Assert.Contains(mention, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Check_CaseWithoutLoadsAsCsv_HasItsResultsAndNoUtilisation()
    {
        var csv = Run.Tool("check", FromFile, "--format", "csv").Output;
        var rows = csv.TrimEnd().Split('\n').Select(row => row.TrimEnd().Split(',')).ToList();

        Assert.Equal(["Pull-out tests for an awning", "pass", ""], rows[1][..3]);
        Assert.Equal("results", rows[0][^1]);
        Assert.StartsWith("NRk = 1.44 kN; VRk = 1.375 kN; ", rows[1][^1].Trim('"'), StringComparison.Ordinal);
    }

    [Fact]
    public void Explain_SeveralSeriesInOneNode_CitesTheEquationAndKeyOfEach()
    {
        var output = Run.Tool("explain", Repository.PathOf("examples", "plastic-anchor-assessment.json"), "FRk").Output;

        var words = string.Join(' ', output.Split([' ', '\n', '│'], StringSplitOptions.RemoveEmptyEntries));
        Assert.Contains("Eq. 6.7 or Eq. 6.8", words, StringComparison.Ordinal);
        Assert.Contains("tests.series.tension.readings; tests.series.edge.readings", words, StringComparison.Ordinal);
        Assert.DoesNotContain("{series}", words, StringComparison.Ordinal);
    }

    private static double Result(Run run, string name) =>
        run.Json.GetProperty("results").GetProperty(name).GetProperty("value").GetDouble();

    private string With(string readings)
    {
        scratch.Write("site-readings.csv", readings);
        return scratch.Write("case.json", File.ReadAllText(FromFile));
    }
}
