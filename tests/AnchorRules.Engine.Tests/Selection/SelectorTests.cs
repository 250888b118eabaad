using AnchorRules.Engine.Selection;

namespace AnchorRules.Engine.Tests;

public class SelectorTests
{
    private static readonly TestRuleSet Cases = new(
        """
        { "id": "check", "kind": "check", "title": "Check", "unit": "kN", "action": "N", "resistance": "capacity",
          "unless": [{ "if": "gap > 50 mm", "reason": "it is far" }] },
        { "id": "capacity", "title": "Capacity", "unit": "kN",
          "cases": [{ "when": "gap > 0", "formula": "bent" }, { "otherwise": true, "formula": "straight" }] },
        { "id": "bent", "title": "Bent", "unit": "kN", "formula": "2 kN" },
        { "id": "straight", "title": "Straight", "unit": "kN", "formula": "4 kN" }
        """,
        $"{TestRuleSet.Input("gap", "mm")}, {TestRuleSet.LoadN}");

    [Theory]
    [InlineData(10, "bent")]
    [InlineData(0, "straight")]
    [InlineData(60)]
    public void Run_FindingOnACaseOrWaiver_LeavesOnlyWhatIsStillNeeded(int gap, params string[] expected)
    {
        var plan = Cases.Run($$"""{ "gap": {{gap}}, "loads": [{ "N": 1 }] }""").Plan;

        string[] values = ["bent", "straight"];
        Assert.Equal(expected, values.Where(id => plan.IsPlanned(Cases.Rules.Find(id)!)));
    }

    [Theory]
    [InlineData(10.0, "Always")]
    [InlineData(0.0, "Never")]
    [InlineData(null, "Sometimes")]
    public void Test_Condition_SeesOnlyTheFactsThatItIsGiven(double? fact, string expected)
    {
        var plan = Cases.Run("""{ "gap": 10 }""").Plan;
        var condition = Cases.Rules.Quantities.Single(quantity => quantity.Title == "gap > 0");
        KnownValue[] facts = fact is { } gap ? [new KnownValue(Cases.Rules.Find("gap")!, [gap])] : [];

        var finding = new ConditionTester(plan.Compiled, plan.Layout).Test(condition, facts);

        Assert.Equal(expected, finding.Holds.ToString());
    }

    [Fact]
    public void Run_ValueReadByAnEarlyAndALateCondition_DecidesBoth()
    {
        // The late condition stands first, and waits for a finding that itself needs the value.
        var rules = new TestRuleSet(
            """
            { "id": "check", "kind": "check", "title": "Check", "unit": "kN", "when": "arm > twice",
              "action": "N", "resistance": "4 kN" },
            { "id": "arm", "title": "Arm", "unit": "mm", "when": "twice > 0", "formula": "twice + 1 mm" },
            { "id": "twice", "title": "Twice", "unit": "mm", "formula": "2 * gap" }
            """,
            $"{TestRuleSet.Input("gap", "mm")}, {TestRuleSet.LoadN}");

        Assert.Equal(0.25, rules.Run("""{ "gap": 5, "loads": [{ "N": 1 }] }""").Summary.Utilisation);
    }
}
