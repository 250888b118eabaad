using AnchorRules.Testing;

namespace AnchorRules.Tests;

public sealed class RootCauseTests : IDisposable
{
    private static readonly (string, string) HigherFactor = ("\"formula\": \"2.5\"", "\"formula\": \"3\"");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Compare_ChangedFactor_NamesItAloneForEveryCheckBelowIt()
    {
        var comparison = Compare("{}", HigherFactor);

        var cause = Assert.Single(comparison.Causes);
        Assert.Equal(("gammaMm", "2.5", "3"), (cause.Quantity, cause.A!.Formula, cause.B!.Formula));
        Assert.Equal(
            ["tension.pullout", "tension.breakout", "tension.brickPullout"],
            comparison.Checks.Where(check => check.Causes.Contains(cause)).Select(check => check.Id));
    }

    [Fact]
    public void Compare_ChangedRuleBelowAnother_NamesBoth()
    {
        var comparison = Compare("{}", HigherFactor, ("alphaJ * NRkp /", "0.9 * alphaJ * NRkp /"));

        Assert.Equal(["NRdp", "gammaMm"], Causes(comparison, "tension.pullout"));
        Assert.Equal(["gammaMm"], Causes(comparison, "tension.breakout"));
    }

    [Fact]
    public void Compare_ChangeInATermThatDoesNotGovern_IsNoCauseOfTheInteraction()
    {
        var comparison = Compare(
            "{ loads: [{ name: 'LC1', N: 0.3, Vx: 0.2 }] }",
            HigherFactor,
            ("0.5 * As * fuk", "0.4 * As * fuk"));

        Assert.Equal(["gammaMm"], Causes(comparison, "interaction"));
        Assert.Equal(
            [("gammaMm", true), ("VRks", false)],
            comparison.Causes.Select(cause => (cause.Quantity, cause.IsDecisive)));
    }

    [Fact]
    public void Compare_ChangedDefault_NamesTheInput()
    {
        var comparison = Compare("{}", ("\"min\": 0, \"default\": 0", "\"min\": 0, \"default\": 0.1"));

        Assert.True(Assert.Single(comparison.Causes) is { Quantity: "sigmaD", B: { Value: 0.1, Origin: "default" } });
    }

    [Fact]
    public void Compare_StricterRequirement_IsItsOwnCause()
    {
        var comparison = Compare("{}", ("h >= hmin and", "h >= 3 * hmin and"));

        Assert.Equal(Verdict.Fail, comparison.Verdict);
        Assert.True(
            Assert.Single(comparison.Causes) is { Quantity: "require.thickness", A.Value: true, B.Value: false });
    }

    [Fact]
    public void Compare_RequirementWithAnotherConsequence_IsItsOwnCause()
    {
        var comparison = Compare(
            "{ member: { h: 100 } }",
            ("h > hef\",\n      \"otherwise\": \"fail\"", "h > hef\", \"otherwise\": \"out-of-scope\""));

        Assert.Equal("require.thickness", Assert.Single(comparison.Causes).Quantity);
    }

    [Fact]
    public void Compare_AddedCheck_HasNothingOnTheFirstSide()
    {
        const string Added = """
            { "id": "own", "kind": "check", "title": "Own", "unit": "kN", "action": "NSdh", "resistance": "0.5 kN" },
            """;

        var comparison = Compare("{}", ("{ \"id\": \"NRds\",", Added + "{ \"id\": \"NRds\","));

        Assert.True(Assert.Single(comparison.Causes) is { Quantity: "own", A: null, B.Value: 1.2, Load: "LC1" });
    }

    [Fact]
    public void Compare_OneSideRefuses_KeepsTheOtherResult()
    {
        var comparison =
            Shipped.Library.Compare(Wall.Case("{ member: { joints: { visible: false } } }"), Wall.Old, Wall.New);

        Assert.Equal("member.joints.thickness", Assert.Single(comparison.A.Problems).Field);
        Assert.True(
            comparison is { Verdict: null, Differs: true, A.Result: null, B.Result.Verdict: Verdict.Pass, Checks: [] });
    }

    [Fact]
    public void Compare_BothSidesRefuse_ThrowsEachFaultOnce()
    {
        var refusal = Assert.Throws<InputException>(() =>
            Shipped.Library.Compare(Wall.Case("{ member: { h: -1 } }"), Wall.Old, Wall.New));

        Assert.Equal("member.h", Assert.Single(refusal.Problems).Field);
    }

    [Fact]
    public void Compare_FolderInPlaceOfAName_IsNotRead() =>
        Assert.Throws<InputException>(() =>
            Shipped.Library.Compare(Wall.Case(), Wall.Old, Shipped.Entry(Wall.New).Folder!));

    private static IEnumerable<string> Causes(Comparison comparison, string check) =>
        comparison.Checks.Single(row => row.Id == check).Causes.Select(cause => cause.Quantity);

    private Comparison Compare(string change, params (string, string)[] edits) =>
        Shipped.Library.Compare(Wall.Case(change), Wall.New, Wall.New, Wall.Copy(scratch, edits).Library);
}
