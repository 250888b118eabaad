using System.Text.Json;
using AnchorRules.Cli.Terminal;
using AnchorRules.Testing;

namespace AnchorRules.Cli.Tests;

/// <summary>The commands compare, rules diff and rules impact.</summary>
public sealed class ComparingTests : IDisposable
{
    private const string Old = "etag029-c@2013";
    private const string New = "tr054@2016";

    private static readonly string Awning = Repository.PathOf("examples", "awning-bracket-hollow-clay.json");
    private static readonly string Handrail = Repository.PathOf("examples", "handrail-solid-brick.json");
    private static readonly string Bracket = Repository.PathOf("examples", "bracket-aac.json");
    private static readonly string Sign = Repository.PathOf("examples", "sign-on-tested-brick.json");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Check_SupersededEdition_NamesItsSuccessor() =>
        Assert.Contains($"{Old} is superseded by {New}", Run.Tool("check", Awning).Output, StringComparison.Ordinal);

    [Fact]
    public void Compare_PlasteredWall_ShowsBothClausesAndExitsWithTheWorseVerdict()
    {
        var run = Run.Tool("compare", Awning, "--rules", Old, "--rules", "tr054");

        Assert.Equal(1, run.Exit);
        Assert.Equal("", run.Error);
        Assert.Contains("A  0.75 by clause C.5.2.1.6", run.Output, StringComparison.Ordinal);
        Assert.Contains("B  1 by clause 4.2.1.6", run.Output, StringComparison.Ordinal);
        Assert.All(run.Output.Split('\n'), line => Assert.True(line.Length <= Screen.DefaultWidth, line));
    }

    [Fact]
    public void Compare_JsonToAFile_LinksChecksToTheirCauses()
    {
        var file = scratch.PathOf("out.json");
        var run = Run.Tool("compare", Awning, "--rules", Old, "--rules", New, "--format", "json", "--output", file);

        var json = JsonDocument.Parse(File.ReadAllText(file)).RootElement;
        var checks = json.GetProperty("checks").EnumerateArray();
        var pullout = checks.Single(check => Text(check, "id") == "tension.pullout");
        var causeIndex = Assert.Single(pullout.GetProperty("causes").EnumerateArray()).GetInt32();
        Assert.Equal("", run.Output);
        Assert.Equal("fail", Text(json, "a", "verdict"));
        Assert.Equal("pass", Text(json, "b", "verdict"));
        Assert.Equal("alphaJ", Text(json.GetProperty("causes")[causeIndex], "quantity"));
    }

    [Fact]
    public void Compare_OneSideRefuses_SaysWhichAndExitsWithTwo()
    {
        var run = Run.Tool("compare", Bracket, "--rules", "etag001-c@2010", "--rules", New);

        Assert.Equal(2, run.Exit);
        Assert.Contains("REFUSED", run.Output, StringComparison.Ordinal);
        Assert.StartsWith("Rule set A, etag001-c@2010, refuses the case", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--rules twice", "--rules", Old)]
    [InlineData("--rules twice", "--rules", Old, "--rules", New, "--rules", New)]
    [InlineData("did you mean tr054@2016", "--rules", Old, "--rules", "tr54@2016")]
    [InlineData("no such folder", "--rules", Old, "--rules", "not/there")]
    public void Compare_WrongRuleSets_IsRefused(string mention, params string[] rules)
    {
        var run = Run.Tool(["compare", Bracket, .. rules]);

        Assert.Equal(2, run.Exit);
        Assert.Equal("", run.Output);
        Assert.Contains(mention, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Diff_CopyThatAlsoReplacesTheShippedRules_IsComparedWithTheShippedOnes()
    {
        var copy = CopyWithFactor("3");

        var run = Run.Tool("rules", "diff", New, copy, "--rules-dir", copy, "--format", "json");

        Assert.Equal("gammaMm", Text(Assert.Single(run.Json.GetProperty("changed").EnumerateArray()), "id"));
        Assert.True(run.Json.GetProperty("a").GetProperty("shipped").GetBoolean());
    }

    [Fact]
    public void Diff_Editions_ShowsBothFormulas()
    {
        var run = Run.Tool("rules", "diff", Old, New);

        Assert.Equal(0, run.Exit);
        Assert.Contains("- otherwise c⊥ = min(c1, h / 1.5, hbrick / 3)", run.Output, StringComparison.Ordinal);
        Assert.Contains("+ otherwise c⊥ = min(c, hbrick / 3)", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Diff_FolderOfSeveralRuleSets_AsksForOne()
    {
        var run = Run.Tool("rules", "diff", New, Repository.PathOf("rules"));

        Assert.Contains("name one of", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Impact_FolderOfDesigns_ListsTheWorstFirstAndAccountsForEveryFile()
    {
        var handrail = File.ReadAllText(Handrail);
        scratch.Write("jobs/a-light.json", handrail.Replace("3.5", "7", StringComparison.Ordinal));
        scratch.Write("jobs/b-aac.json", File.ReadAllText(Bracket));
        scratch.Write("jobs/c-broken.json", "{ \"ruleSet\": ");
        scratch.Write("jobs/d-older.json", File.ReadAllText(Awning));
        scratch.Write("jobs/e-other.json", "{}");
        scratch.Write("jobs/site/handrail.json", handrail);

        var copy = CopyWithFactor("3");
        var jobs = scratch.PathOf("jobs");
        var run = Run.Tool("rules", "impact", "--rules", New, "--rules", copy, jobs, "--format", "json");

        var affected = run.Json.GetProperty("affected").EnumerateArray().ToList();
        Assert.Equal(0, run.Exit);
        Assert.Equal(
            ["handrail.json worse", "c-broken.json refused", "a-light.json higher"],
            affected.Select(design => $"{Path.GetFileName(Text(design, "file"))} {Text(design, "effect")}"));
        Assert.Equal("gammaMm", Text(Assert.Single(affected[0].GetProperty("causes").EnumerateArray()), "quantity"));
        Assert.Equal(3 / 2.5, Utilisation("b") / Utilisation("a"), 9);
        Assert.Equal(1, run.Json.GetProperty("unchanged").GetArrayLength());
        Assert.Equal(2, run.Json.GetProperty("skipped").GetArrayLength());

        double Utilisation(string side) => affected[0].GetProperty(side).GetProperty("utilisation").GetDouble();
    }

    [Fact]
    public void Impact_CaseThatOneSideRefuses_IsListedBesideTheRest()
    {
        var text = File.ReadAllText(Handrail).Replace("\"visible\": true", "\"visible\": false");
        var plastered = scratch.Write("plastered.json", text);

        var run = Run.Tool("rules", "impact", "--rules", Old, "--rules", New, plastered, Awning);

        Assert.Contains(
            "2 designs: 1 refused, 1 with a better verdict, 0 unchanged", run.Output, StringComparison.Ordinal);
        Assert.Contains("member.joints.thickness", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Impact_ChangedRulesForSiteTests_ReachesTheDesignThatRestsOnThem()
    {
        var copy = CopyWithFactor("3", "etag029-b@2013");
        var run = Run.Tool(
            "rules", "impact", "--rules", "etag029-b", "--rules", copy, Sign, Handrail, "--format", "json");

        var design = Assert.Single(run.Json.GetProperty("affected").EnumerateArray());
        var cause = Assert.Single(design.GetProperty("causes").EnumerateArray());
        Assert.Equal(Sign, Text(design, "file"));
        Assert.Equal("siteTests.gammaM", Text(cause, "quantity"));
    }

    [Theory]
    [InlineData(Old)]
    [InlineData(New)]
    public void Check_DesignOnSiteTests_TracesItsResistancesToThem(string rules)
    {
        var run = Run.Tool("check", Sign, "--rules", rules, "--format", "json");

        var origins = run.Json.GetProperty("loads")[0].GetProperty("trace").EnumerateArray()
            .Where(step => Text(step, "id") is "siteTests.NRk" or "siteTests.VRk" or "siteTests.gammaM")
            .Select(step => Text(step, "origin"));
        Assert.Equal(0, run.Exit);
        Assert.Equal(["site tests", "site tests", "site tests"], origins);
    }

    [Fact]
    public void Impact_NoCaseOfTheseRules_IsRefused() =>
        Assert.Equal(2, Run.Tool("rules", "impact", "--rules", New, "--rules", New, Awning).Exit);

    private static string? Text(JsonElement json, params string[] keys) =>
        keys.Aggregate(json, (inner, key) => inner.GetProperty(key)).GetString();

    /// <summary>A copy of a rule set with another partial factor for masonry other than AAC.</summary>
    private string CopyWithFactor(string factor, string rules = New) =>
        RuleCopy.Write(scratch, rules, ("\"formula\": \"2.5\"", $"\"formula\": \"{factor}\""));
}
