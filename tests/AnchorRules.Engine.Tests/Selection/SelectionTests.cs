using AnchorRules.Engine.Results;

namespace AnchorRules.Engine.Tests;

public class SelectionTests
{
    // The gap gives a lever arm, which gives a length, which decides on the check: a chain of three findings.
    private static readonly TestRuleSet Chain = new(
        """
        { "id": "bending", "kind": "check", "title": "Bending", "unit": "kN", "when": "long",
          "action": "N", "resistance": "capacity" },
        { "id": "long", "title": "Long", "type": "boolean",
          "cases": [{ "when": "Applies(arm)", "formula": "arm > 10 mm" }, { "otherwise": true, "formula": "false" }] },
        { "id": "arm", "title": "Arm", "unit": "mm", "when": "gap > 0", "formula": "gap + 5 mm" },
        { "id": "capacity", "title": "Capacity", "unit": "kN", "formula": "M / arm" }
        """,
        $"{TestRuleSet.Input("gap", "mm")}, {TestRuleSet.Input("M", "Nm")}, {TestRuleSet.LoadN}");

    [Fact]
    public void Plan_FindingsThatBuildOnEachOther_SwitchOnTheLastRule()
    {
        var trial = Chain.Run("""{ "gap": 15, "M": 100, "loads": [{ "N": 1 }] }""");

        // 100 Nm / 20 mm = 5 kN.
        Assert.Equal(0.2, trial.Summary.Utilisation, 12);
        Assert.Empty(Outcomes.RuledOutRules(trial.Plan));
    }

    [Fact]
    public void Plan_RulesThatDoNotApply_AreListedWithTheirConditionAndNotEvaluated()
    {
        var trial = Chain.Run("""{ "gap": 0, "loads": [{ "N": 1 }] }""");

        Assert.Equal(
            ["bending: applies only if long", "arm: applies only if gap > 0"],
            Outcomes.RuledOutRules(trial.Plan).Select(rule => $"{rule.Quantity.Entry.Key}: {rule.Reason}"));
        Assert.False(trial.Plan.IsPlanned(Chain.Rules.Find("capacity")!));
        Assert.Empty(trial.Problems);
    }

    [Fact]
    public void Plan_ConditionThatLacksItsInput_SwitchesNothingOff()
    {
        var trial = Chain.Run("""{ "M": 100, "loads": [{ "N": 1 }] }""");

        Assert.False(trial.Summary.IsUsable);
        Assert.Equal("gap", Assert.Single(trial.Problems).Field);
    }

    [Fact]
    public void Plan_ValueThatDoesNotDependOnTheLoad_IsComputedBeforeAnyLoad()
    {
        var plan = Chain.Run("""{ "gap": 15, "M": 100 }""").Plan;

        Assert.Equal(5000, plan.AnchorageFrame.SlotsOf(Chain.Rules.Find("capacity")!)[0]);
    }
}
