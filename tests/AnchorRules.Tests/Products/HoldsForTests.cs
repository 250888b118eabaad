using AnchorRules.Engine.Problems;
using AnchorRules.Products;
using AnchorRules.Testing;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests;

/// <summary>The canopy has only a top edge, at 90 mm, anchors at ±60 and ±110, and N of 2 and 1 kN.</summary>
public class HoldsForTests
{
    [Theory]
    [InlineData(""" "member.edges.top": { "min": 90, "max": "9 cm" } """)]
    [InlineData(""" "member.edges.left": { "min": 5000 } """)]
    [InlineData(""" "member.edges.{edge}": { "min": 90 } """)]
    [InlineData(""" "fixture.size[1]": [250, 300] """)]
    [InlineData(""" "fixture.anchors[1].x": 60 """)]
    [InlineData(""" "fixture.anchors[].y": [-110, 110] """)]
    [InlineData(""" "loads[].N": { "max": 2 } """)]
    [InlineData(""" "anchor.eta": "ETA-00/0001 (invented) of 2020-01-01" """)]
    public void Check_ConditionThatTheCaseKeeps_Passes(string condition) =>
        Assert.Equal(Verdict.Pass, Shipped.Library.Check(Canopy(condition)).Verdict);

    [Theory]
    [InlineData(""" "member.edges.top": { "min": 100 } """, "member.edges.top", "100 mm, but the case has 90 mm")]
    [InlineData(""" "member.edges.left": { "max": 5000 } """, "member.edges.left", "no such edge")]
    [InlineData(""" "member.edges.left": 90 """, "member.edges.left", "no such edge")]
    [InlineData(""" "member.edges.{edge}": { "min": 91 } """, "member.edges.top", "has 90 mm")]
    [InlineData(""" "anchor.psiC.C20/25": { "min": 1 } """, "anchor.psiC.C20/25", "has none")]
    [InlineData(""" "fixture.size[0]": 300 """, "fixture.size[0]", "has 200 mm")]
    [InlineData(""" "fixture.anchors[2].x": { "min": 0 } """, "fixture.anchors[2].x", "has -60 mm")]
    [InlineData(""" "fixture.anchors[4].x": { "min": 0 } """, "fixture.anchors[4].x", "has none")]
    [InlineData(""" "loads[].N": { "min": 1.5 } """, "loads[1].N", "has 1 kN")]
    public void Check_ConditionThatTheCaseBreaks_IsRefusedThere(string condition, string field, string words)
    {
        var problem = Assert.Single(Edits.Refusal(Canopy(condition)));

        Assert.Equal(Codes.NotCovered, problem.Code);
        Assert.Equal(field, problem.Field);
        Assert.Contains(words, problem.Cause.Replace('−', '-'));
    }

    [Theory]
    [InlineData(""" "member.edges.lfet": 90 """, "did you mean member.edges.left?")]
    [InlineData(""" "loads[0].N": 2 """, "did you mean loads[].N?")]
    [InlineData(""" "anchor.name": "Other" """, "only if this is Other")]
    [InlineData(""" "member.class": { "min": 2 } """, "only a number has a range")]
    [InlineData(""" "member.edges.left": { "min": "5 kN" } """, "force")]
    public void Check_FaultyCondition_SaysHowToWriteIt(string condition, string words) =>
        Assert.Contains(words, Assert.Single(Edits.Refusal(Canopy(condition))).ToString());

    [Fact]
    public void CheckTable_RowThatBreaksACondition_IsRefusedOnItsLine()
    {
        using var scratch = new Scratch();
        var table = new LoadSource(scratch.Write("loads.csv", "name,N\na,1\nb,3\n"));
        var anchorage = Canopy(""" "loads[].N": { "max": 2 } """);

        var refusal = Assert.Throws<InputException>(() => Shipped.Library.CheckTable(anchorage, table));

        Assert.Equal(3, Assert.Single(refusal.Problems).Line);
    }

    [Theory]
    [InlineData("tests.readings", null)]
    [InlineData("tests.readings[1]", null)]
    [InlineData("tests.readings[]", "has 2 kN", 3)]
    [InlineData("tests.readings[0]", null, 3)]
    [InlineData("tests.readings[9]", "has none")]
    public void Breaches_ListOfNumbers_HoldsEachOrTheOnePicked(string key, string? words, double min = 2)
    {
        var anchorage = Edits.Case("site-pull-out-tests.json", """{ "tests": { "readings": [4, 2, 4, 4, 4] } }""");
        var entry = new JObject { [key] = new JObject { ["min"] = min } }.Property(key)!;
        var plan = PreparedCase.Of(anchorage, Shipped.Library, null).Plan;

        var breaches = new ProductCondition(entry, "M10", plan).Breaches();

        if (words is null) Assert.Empty(breaches);
        else Assert.Contains(words, Assert.Single(breaches).Cause);
    }

    private static CaseFile Canopy(string condition)
    {
        var product = Edits.Json("products/wedge-anchor.json", $$"""{ "holdsFor": { {{condition}} } }""");
        var document = Edits.Json("canopy.json", """{ "product": { "file": null } }""");
        document["product"]!["data"] = product;
        return CaseFile.Parse(document.ToString());
    }
}
