namespace AnchorRules.Engine.Tests;

public class FactReaderTests
{
    private static readonly TestRuleSet Inputs = new(
        TestRuleSet.Value("depth", "mm"),
        """
        { "id": "depth", "path": "anchor.depth", "label": "Depth", "unit": "mm", "required": true },
        { "id": "count", "path": "anchor.count", "label": "Count", "type": "integer", "min": 2, "max": 8 },
        { "id": "pull", "path": "anchor.pull", "label": "Pull", "unit": "kN",
          "notApplicable": "not-decisive", "required": "Given(count)" },
        { "id": "mortar", "path": "mortar", "label": "Mortar", "unit": "N/mm2", "prefix": "M" },
        { "id": "length", "path": "length", "label": "Length", "unit": "mm", "defaultFrom": "2 * depth" },
        { "id": "kind", "path": "kind", "label": "Kind", "choices": ["solid", "hollow"] },
        { "id": "width", "path": "size[0]", "label": "Width", "unit": "mm" },
        { "id": "height", "path": "size[1]", "label": "Height", "unit": "mm" },
        { "id": "c", "path": "edges.{edge}", "label": "Distance", "unit": "mm" },
        """ + TestRuleSet.LoadN,
        """{ "id": "edge", "names": ["left", "right"] }""");

    [Theory]
    [InlineData("\"edges\": { \"rigth\": 5 }", "edges.rigth", "did you mean right (Distance, in mm)?")]
    [InlineData("\"edges\": { \"left\": 0 }", "edges.left", "above 0")]
    [InlineData("\"edges\": { \"left\": null }", "edges.left", "remove the key")]
    [InlineData("\"edges\": [5]", "edges", "an object with left, right")]
    [InlineData("\"size\": [1, 2, 3]", "size", "write 2: Width, Height")]
    [InlineData("\"kind\": \"holow\"", "kind", "did you mean hollow?")]
    [InlineData("\"kind\": true", "kind", "\"solid\"")]
    [InlineData("\"length\": \"5 kN\"", "length", "in mm")]
    [InlineData("\"length\": 1e12", "length", "check the number")]
    [InlineData("\"loads\": [{ \"n\": 1 }]", "loads[0].n", "did you mean N (Force, in kN)?")]
    [InlineData("\"loads\": [{ \"N\": \"\" }]", "loads[0].N", "a number in kN")]
    [InlineData("\"loads\": [5]", "loads[0]", "an object")]
    public void Read_FaultyValue_IsReportedOnceWithFieldLineAndMend(string member, string field, string mend)
    {
        var problem = Assert.Single(Inputs.Run($"{{ \"anchor\": {{ \"depth\": 70 }},\n{member} }}").Problems);

        Assert.Equal(("case.json", 2, field), (problem.File, problem.Line, problem.Field));
        Assert.Contains(mend, problem.Mend, StringComparison.Ordinal);
    }

    [Fact]
    public void Read_SeveralFaults_ReportsAllAtOnce()
    {
        var problems = Inputs.Run("{\n\"anchor\": { \"count\": 2 },\n\"kind\": \"x\",\n\"lenght\": 1 }").Problems;

        Assert.Equal(
            [(2, "anchor.depth"), (2, "anchor.pull"), (3, "kind"), (4, "lenght")],
            problems.Select(problem => (problem.Line, problem.Field)));
    }

    [Theory]
    [InlineData("1", "at least 2")]
    [InlineData("9", "at most 8")]
    [InlineData("2.5", "whole number")]
    public void Read_NumberOutsideItsRange_IsRefused(string count, string mend)
    {
        var trial = Inputs.Run($$"""{ "anchor": { "depth": 70, "pull": 1, "count": {{count}} } }""");

        Assert.Contains(mend, Assert.Single(trial.Problems).Mend, StringComparison.Ordinal);
    }

    [Fact]
    public void Read_WordsPrefixesAndDefaults_GiveTheirValues()
    {
        var trial = Inputs.Run("""
            { "anchor": { "depth": "7 cm", "pull": "not-decisive" }, "mortar": "M2,5", "edges": { "right": 9 } }
            """);

        Assert.Empty(trial.Problems);
        Assert.Equal(140, trial.Number("length"));
        Assert.Equal(2.5, trial.Number("mortar"));
        Assert.Equal("M2.5", trial.Step("mortar").Display);
        Assert.Equal((StepState.NotApplicable, "not-decisive"), (trial.Step("pull").State, trial.Step("pull").Display));
        Assert.Equal(("c[right edge]", "edges.right"), (trial.Step("c").Id, trial.Step("c").Path));
    }
}
