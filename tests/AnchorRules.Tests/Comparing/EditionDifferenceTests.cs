namespace AnchorRules.Tests;

/// <summary>
/// Each way in which TR 054 departs from ETAG 029 Annex C, with both results worked out step by step.
/// </summary>
public class EditionDifferenceTests
{
    private const string Shear = "loads: [{ name: 'LC1', Vx: -0.2 }]";

    [Fact]
    public void Compare_HiddenFilledJointsInTension_OnlyTheOlderReduces()
    {
        var comparison =
            Compare("{ member: { joints: { visible: false, thickness: 10 } }, loads: [{ name: 'LC1', N: 1 }] }");

        AssertResistances(comparison, "tension.pullout", 0.75 * 3 / 2.5, 3 / 2.5);
        Assert.Equal(
            (Verdict.Fail, Verdict.Pass, Verdict.Fail),
            (comparison.A.Result!.Verdict, comparison.B.Result!.Verdict, comparison.Verdict!.Value));
        var cause = Assert.Single(comparison.Causes);
        Assert.Equal(
            ("alphaJ", 0.75, "C.5.2.1.6", 1.0, "4.2.1.6"),
            (cause.Quantity, (double)cause.A!.Value!, cause.A.Clause, (double)cause.B!.Value!, cause.B.Clause));
    }

    [Fact]
    public void Compare_HiddenOpenJointsAtMinimumDistance_OnlyTheOlderReduces()
    {
        var comparison =
            Compare("{ member: { joints: { visible: false, filled: false, thickness: 3, distance: 80 } } }");

        AssertResistances(comparison, "tension.breakout", 0.75 * 3 / 2.5, 3 / 2.5);
        AssertCauses(comparison, "alphaJ");
    }

    [Fact]
    public void Compare_ThinHiddenJointsInShear_OnlyTheOlderReduces()
    {
        var comparison =
            Compare($"{{ member: {{ joints: {{ visible: false, thickness: 3 }}, edges: {{ left: 100 }} }}, {Shear} }}");

        AssertResistances(comparison, "shear.local", 0.75 * 3.5 / 2.5, 3.5 / 2.5);
        AssertResistances(comparison, "shear.edge", 0.75 * Towards(100), Towards(100));
        AssertCauses(comparison, "alphaJV");
    }

    [Fact]
    public void Compare_ThickHiddenJointsInShear_AreAFreeEdgeOnlyInTheOlder()
    {
        var comparison =
            Compare($"{{ member: {{ joints: {{ visible: false, thickness: 10, distance: 100 }} }}, {Shear} }}");

        AssertResistances(comparison, "shear.edge", 0.75 * Towards(100), null);
        AssertCauses(comparison, "alphaJV", "jointIsEdge");
    }

    [Fact]
    public void Compare_ThickHiddenJointsAtUnknownDistance_DifferThroughARequirement()
    {
        var comparison = Compare($"{{ member: {{ joints: {{ visible: false, thickness: 10 }} }}, {Shear} }}");

        Assert.Equal((Verdict.OutOfScope, Verdict.Pass), (comparison.A.Result!.Verdict, comparison.B.Result!.Verdict));
        var requirement = Assert.Single(comparison.Requirements);
        Assert.Equal(
            ("scope.jointPosition", "C.5.2.2.7", null),
            (requirement.Id, requirement.A!.Clause, requirement.B));
        Assert.DoesNotContain(comparison.Checks, check => check.Id == "shear.edge" && check.Differs);
        Assert.True(Assert.Single(requirement.Causes) is { Quantity: "jointIsEdge", IsDecisive: true });
    }

    [Fact]
    public void Compare_JointFactorOfTheEtaInTension_CountsOnlyInTheNewer()
    {
        var comparison = Compare("{ anchor: { alphaJ: 0.6 }, member: { joints: { filled: false } } }");

        AssertResistances(comparison, "tension.pullout", 0.75 * 3 / 2.5, 0.6 * 3 / 2.5);
        Assert.Contains("anchor.alphaJ", comparison.A.Result!.Unused);
        AssertCauses(comparison, "alphaJ");
    }

    [Fact]
    public void Compare_JointFactorOfTheEtaInShear_ReplacesTheFreeEdgeOnlyInTheNewer()
    {
        var comparison = Compare(
            $"{{ anchor: {{ alphaJV: 0.5 }}, member: {{ joints: {{ filled: false, distance: 100 }} }}, {Shear} }}");

        AssertResistances(comparison, "shear.local", 3.5 / 2.5, 0.5 * 3.5 / 2.5);
        AssertResistances(comparison, "shear.edge", Towards(71 / 3.0), null);
        AssertCauses(comparison, "alphaJV", "jointIsEdge");
    }

    [Fact]
    public void Compare_ThinWallWithOpenJoints_LimitsTheEdgeDistanceOnlyInTheOlder()
    {
        var comparison = Compare(
            $"{{ member: {{ h: 120, brick: {{ h: 300 }}, joints: {{ filled: false, distance: 110 }} }}, {Shear} }}");

        AssertResistances(comparison, "shear.edge", Towards(120 / 1.5), Towards(300 / 3.0));
        AssertCauses(comparison, "c1Perp");
    }

    [Fact]
    public void Compare_WideHoleNearAnEdgeOfHollowUnits_IsOutOfScopeOnlyInTheNewer()
    {
        var comparison =
            Compare($"{{ anchor: {{ d0: 20 }}, member: {{ hollow: true, edges: {{ left: 100 }} }}, {Shear} }}");

        AssertResistances(comparison, "shear.edge", 1.25 / 2.5, null);
        Assert.Equal((Verdict.Pass, Verdict.OutOfScope), (comparison.A.Result!.Verdict, comparison.B.Result!.Verdict));
        AssertCauses(comparison, "VRkcPerp", "hollowPerp");
    }

    [Fact]
    public void Compare_MethodBWithHiddenJoints_OnlyTheOlderReduces()
    {
        var comparison =
            Compare("{ method: 'B', anchor: { FRd: 1 }, member: { joints: { visible: false, thickness: 3 } } }");

        AssertResistances(comparison, "resultant", 0.75, 1);
        AssertCauses(comparison, "alphaJ");
    }

    [Fact]
    public void Compare_VisibleFilledJoints_FindsNoDifference()
    {
        var comparison = Compare("{ member: { edges: { left: 150 } }, loads: [{ name: 'LC1', N: 0.3, Vx: -0.2 }] }");

        var brick = ((2 * 240 * 115 * 0.1) + (115 * 71 * 0.2)) / 1000 / 2.5;
        AssertResistances(comparison, "tension.brickPullout", brick, brick);
        Assert.False(comparison.Differs);
        Assert.Empty(comparison.Causes);
    }

    private static Comparison Compare(string change) => Shipped.Library.Compare(Wall.Case(change), Wall.Old, Wall.New);

    /// <summary>The design resistance in kN towards an edge of the solid bricks.</summary>
    private static double Towards(double c) =>
        0.25 * Math.Sqrt(10) * Math.Pow(8, 0.2) * Math.Sqrt(12) * Math.Pow(c, 1.5) / 1000 / 2.5;

    private static void AssertCauses(Comparison comparison, params string[] quantities) =>
        Assert.Equal(quantities, comparison.Causes.Select(cause => cause.Quantity).Order(StringComparer.Ordinal));

    private static void AssertResistances(Comparison comparison, string check, double older, double? newer)
    {
        var row = comparison.Checks.Single(row => row.Id == check);
        Assert.Equal(older, row.A!.Check.Resistance!.Value, 9);
        Assert.Equal(newer ?? double.NaN, row.B!.Check.Resistance ?? double.NaN, 9);
    }
}
