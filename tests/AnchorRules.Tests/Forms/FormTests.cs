using AnchorRules.Forms;
using AnchorRules.Inspection;
using AnchorRules.Testing;

namespace AnchorRules.Tests;

public class FormTests
{
    private static readonly RuleLibrary Library = new();
    private static readonly CaseFile Plate = CaseFile.Load(Repository.PathOf("examples", "base-plate.json"));

    [Fact]
    public void GetForm_Concrete_DeclaresEachEdgeAndTheLoads()
    {
        var inputs = Library.GetRuleSet("etag001-c@2010").GetForm().Inputs;

        var edges = inputs.Single(input => input.Fields.Contains(new InputField("member.edges.left", "left")));
        Assert.Equal(4, edges.Fields.Count);
        Assert.Equal("member", edges.Section);
        var tension = inputs.Single(input => input.Fields[0].Path == "loads[].N");
        Assert.Equal("loads", tension.ListPath);
        Assert.Equal("kN", tension.Variable.Unit);
        Assert.Equal(0, tension.Default?.GetDouble());
    }

    [Fact]
    public void CheckDraft_WholeCase_HasTheResultOfACheck()
    {
        var state = Library.CheckDraft(Plate.Without("member.cracked"));

        Assert.Empty(state.Problems);
        Assert.Equal(Library.Check(Plate).Utilisation, state.Result?.Utilisation);
        Assert.True(state.Inputs.Single(input => input.Path == "member.cracked").Step?.IsDefault);
    }

    [Fact]
    public void CheckDraft_ValueIsMissing_HasNoResultAndNeedsIt()
    {
        var state = Library.CheckDraft(Plate.Without("member.h"));

        Assert.Null(state.Result);
        Assert.Equal("member.h", Assert.Single(state.Problems).Field);
        var thickness = state.Inputs.Single(input => input.Path == "member.h");
        Assert.True(thickness.IsNeeded);
        Assert.Null(thickness.Step);
    }

    [Fact]
    public void CheckDraft_Cancelled_Throws() =>
        Assert.ThrowsAny<OperationCanceledException>(() => Library.CheckDraft(Plate, new CancellationToken(true)));

    [Fact]
    public void OpenCase_ProductHandedOver_StandsAlone()
    {
        var opened = Library.OpenCase("canopy.json", Example("canopy.json"), Example);

        Assert.Empty(opened.MissingFiles);
        var state = Library.CheckDraft(CaseFile.Parse(opened.Case.ToJson()));
        Assert.Equal(Verdict.Pass, state.Result?.Verdict);
        Assert.True(state.Inputs.Single(input => input.Path == "anchor.hef").IsFromProduct);
    }

    [Fact]
    public void OpenCase_ProductOnlyOnDisk_IsMissingAndGivesNoResult()
    {
        var opened = Library.OpenCase(Repository.PathOf("examples", "canopy.json"), Example("canopy.json"), _ => null);

        Assert.Equal(["products/wedge-anchor.json"], opened.MissingFiles);
        Assert.Null(Library.CheckDraft(opened.Case).Result);
    }

    [Fact]
    public void FindLoadsBeyond_AtAndBelowTheirNumber_FindsOnlyTooMany()
    {
        Assert.Null(Plate.FindLoadsBeyond(1));
        Assert.Equal("loads", Plate.FindLoadsBeyond(0)?.Field);
    }

    private static byte[] Example(string name) => File.ReadAllBytes(Repository.PathOf("examples", name));
}
