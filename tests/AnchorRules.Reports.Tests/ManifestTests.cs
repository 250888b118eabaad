using AnchorRules.Inspection;
using AnchorRules.Testing;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Reports.Tests;

/// <summary>What the <c>report</c> of a manifest has stated and drawn.</summary>
public sealed class ManifestTests
{
    private const string Masonry = "etag029-c@2013";

    [Theory]
    [MemberData(nameof(Cases.RuleSets), MemberType = typeof(Cases))]
    public void Manifest_EachShippedOne_NamesItsCoverAndItsDrawing(string ruleSet)
    {
        var report = JObject.Parse(File.ReadAllText(ManifestOf(ruleSet)))["report"]!;

        Assert.NotNull(report["cover"]);
        Assert.NotNull(report["drawing"]);
    }

    [Fact]
    public void Plan_ReleasedRevisionThatNamesNothing_IsDrawnLikeTodays()
    {
        var json = Cases.Starter(Masonry, """
            { "anchor": { "eta": "ETA-00/0000" }, "member": { "joints": { "distance": 60 } },
              "loads": [{ "name": "L", "N": 0.5, "Vx": 0.1, "Vy": -0.2, "Mx": 0.02, "My": 0.01, "T": 0.01 }] }
            """);
        var released = Cases.Check(json, ruleSet: $"{Masonry}:1.0.0");
        var details = released.Inspect();
        var actions = details.ValuesOf(released.Loads[0]).Select(value => value.Action).OfType<LoadAction>();

        Assert.Equal("1.0.0", released.RuleSet.Revision);
        Assert.Equal("Invented M10, not for design", details.ProductName);
        Assert.Equal("ETA-00/0000", details.Approval);
        Assert.Equal(-250, details.Geometry!.Member.Left);
        Assert.Equal(60, details.Geometry.Brick!.JointDistance);
        Assert.Equal(Enum.GetValues<LoadAction>(), actions);
        Assert.Equal(PlanOf(Cases.Check(json)), PlanOf(released));
    }

    [Fact]
    public void Geometry_InputsAtOtherPaths_IsFoundWhereTheManifestSays()
    {
        using var scratch = new Scratch();
        var json = Cases.Json("base-plate.json", """{ "fixture": { "size": null, "plate": [300, 260] } }""");
        var result = Cases.Check(json, Cases.Edited(scratch, "fixture.size[", "fixture.plate["));

        Assert.Equal(new Rectangle(-150, 150, -130, 130), result.Inspect().Geometry!.Plate);
    }

    [Fact]
    public void Geometry_KeyLeftOutOfTheDrawing_IsNotTakenFromTheDefault()
    {
        var result = Cases.BasePlateUnderEdited("\"thickness\": \"member.h\",", "");

        Assert.Null(result.Inspect().Geometry!.MemberThickness);
    }

    [Theory]
    [InlineData("")]
    [InlineData(":1.0.0")]
    public void Geometry_OverlayThatNamesOneInput_TakesTheRestFromItsBase(string revision)
    {
        var json = Cases.Json("base-plate.json");
        var basis = Cases.Check(json, ruleSet: Cases.Concrete + revision).RuleSet;
        using var scratch = new Scratch();
        scratch.Write("ruleset.json", $$"""
            { "formatVersion": 1, "id": "mine", "edition": "1", "revision": "1.0.0", "title": "Mine", "status": "draft",
              "extends": { "id": "{{basis.Id}}", "edition": "{{basis.Edition}}", "sha256": "{{basis.Sha256}}" },
              "report": { "drawing": { "member": { "thickness": "anchor.hmin" } } } }
            """);
        var library = new RuleLibrary(Repository.PathOf("rules"), scratch.Folder);
        var geometry = Cases.Check(json, library, "mine@1").Inspect().Geometry!;

        Assert.Equal(140, geometry.MemberThickness);
        Assert.Equal(-225, geometry.Member.Left);
        Assert.Equal(4, geometry.Anchors.Count);
    }

    [Theory]
    [InlineData("area", "furtherRow.A", "furtherRow.a", "unknown-name", "furtherRow.A")]
    [InlineData("reach", "row.spread", "row.VRk", "wrong-type", "a length")]
    [InlineData("area", "row.A", "As", "wrong-type", "an area for each of left")]
    [InlineData("left", "member.edges.left", "member.edges.lfet", "unknown-name", "member.edges.left")]
    [InlineData("diameter", "anchor.d", "anchor.As", "wrong-type", "a length with one value")]
    [InlineData("depth", "anchor.hef", "fixture.anchors[].x", "wrong-type", "a length with one value")]
    [InlineData("y", "fixture.anchors[].y", "member.h", "wrong-type", "a length for each anchor")]
    [InlineData("slot", "fixture.anchors[].slot", "fixture.anchors[].x", "wrong-type", "a choice for each anchor")]
    [InlineData("normal", "loads[].N", "loads[].Mx", "wrong-type", "a force of the loads")]
    [InlineData("product", "anchor.name", "loads[].N", "wrong-type", "an input with one value")]
    public void Load_ReportNamesTheWrongThing_IsRefusedAtTheManifest(
        string key,
        string from,
        string to,
        string code,
        string fix)
    {
        var refusal = Assert.Throws<InputException>(
            () => Cases.BasePlateUnderEdited($"\"{key}\": \"{from}\"", $"\"{key}\": \"{to}\""));

        var problem = Assert.Single(refusal.Problems);
        Assert.Equal(code, problem.Code);
        Assert.Equal("ruleset.json", Path.GetFileName(problem.File));
        Assert.EndsWith(key, problem.Field, StringComparison.Ordinal);
        Assert.Contains(fix, problem.Mend, StringComparison.Ordinal);
    }

    private static string ManifestOf(string ruleSet) =>
        Repository.PathOf(["rules", .. ruleSet.Split('@'), "ruleset.json"]);

    private static string PlanOf(CaseResult result) => Drawing.Plan(result.Inspect().Under(result.Loads[0]))!.Svg;
}
