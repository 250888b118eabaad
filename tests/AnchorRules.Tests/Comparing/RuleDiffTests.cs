using AnchorRules.Authoring;
using AnchorRules.Testing;

namespace AnchorRules.Tests;

public class RuleDiffTests
{
    [Theory]
    [InlineData("Max(1.2 / (fyk / fuk), 1.4)", "Max( 1.40, (1.2/(fyk/fuk)) )")]
    [InlineData("0.5 * As * fuk", "fuk * (As * 0.25) * 2")]
    [InlineData("c1 >= 100 mm", "0.1 m <= c1")]
    public void Diff_FormulaWrittenAnotherWay_IsNoChange(string before, string after) =>
        Assert.Empty(Diff(before, after).Changes);

    [Theory]
    [InlineData("Max(1.2 / (fyk / fuk), 1.4)", "Max(1.2 / (fuk / fyk), 1.4)", "gammaMsN", "formula")]
    [InlineData("[10, 0.3]", "[10, 0.35]", "fvko", "formula")]
    [InlineData("h >= hmin", "h > hmin", "require.thickness", "formula")]
    [InlineData("\"VRks / gammaMsV\"", "\"VRks / gammaMsN\"", "shear.steel", "formula")]
    [InlineData("\"default\": 210000", "\"default\": 200000", "Es", "default")]
    [InlineData("\"when\": \"coveredMortar\"", "\"when\": \"not coveredMortar\"", "fvko", "condition")]
    [InlineData(
        "\"coveredMortar\",\n      \"otherwise\": \"out-of-scope\"",
        "\"coveredMortar\", \"otherwise\": \"fail\"",
        "scope.mortar",
        "consequence")]
    public void Diff_OtherSubstance_IsAChange(string before, string after, string id, string aspect)
    {
        var change = Assert.Single(Diff(before, after).Changes);

        Assert.Equal(
            (RuleChangeKind.Changed, id, aspect),
            (change.Kind, change.Rule.Id, Assert.Single(change.Aspects)));
    }

    [Fact]
    public void Diff_OtherSymbol_RewordsThatRuleAndNotItsUsers()
    {
        var diff = Diff("in the masonry\", \"symbol\": \"γ_Mm\"", "in the masonry\", \"symbol\": \"γ_M\"");

        Assert.True(Assert.Single(diff.Changes) is { Kind: RuleChangeKind.Reworded, Rule.Id: "gammaMm" });
    }

    [Fact]
    public void Diff_RuleOfABlock_IsListedOnceWithItsUses()
    {
        var diff = Diff("Max(1, factor / 2)", "Max(1, factor / 3)");

        Assert.True(Assert.Single(diff.Changes) is { Rule.Id: "breakout.pairFactor", Also: ["local.pairFactor"] });
    }

    [Fact]
    public void Diff_MasonryEditions_TellsSubstanceFromNumbering()
    {
        var diff = Shipped.Library.GetRuleSet(Wall.Old).Diff(Shipped.Library.GetRuleSet(Wall.New));
        var byKind = diff.Changes.ToLookup(change => change.Kind, change => change.Rule.Id);

        Assert.Equal(
            ["eta.alphaJ", "eta.alphaJV", "mayBeHidden", "nearOpenJoint", "cHollow"],
            byKind[RuleChangeKind.Added]);
        Assert.Equal(["jointThickness"], byKind[RuleChangeKind.Removed]);
        Assert.Equal(
            ["jointsVisible", "alphaJ", "c1Perp", "hollowPerp", "VRkcPerp", "alphaJV", "jointIsEdge"],
            byKind[RuleChangeKind.Changed]);
        Assert.Contains("NRkpb", byKind[RuleChangeKind.Renumbered]);
    }

    private static RuleDiff Diff(string before, string after)
    {
        using var scratch = new Scratch();
        return Shipped.Library.GetRuleSet(Wall.New).Diff(Wall.Copy(scratch, (before, after)));
    }
}
