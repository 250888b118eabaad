using AnchorRules.Engine.Evaluation;

namespace AnchorRules.Engine.Tests;

/// <summary>Nothing but a value may end in a pass.</summary>
public class StateTests
{
    private const string Absent = """
        { "id": "absent", "title": "Absent", "unit": "1", "when": "false", "formula": "1" }
        """;

    [Theory]
    [InlineData("m", "missing")]
    [InlineData("Min(m, 5)", "missing")]
    [InlineData("if(m > 1, 5, 5)", "missing")]
    [InlineData("Else(m, 5)", "missing")]
    [InlineData("if(Applies(m), 5, 5)", "missing")]
    [InlineData("absent", "not-computable")]
    [InlineData("Max(absent, 5)", "not-computable")]
    [InlineData("1 / 0", "not-computable")]
    [InlineData("Min(1 / 0, 5)", "not-computable")]
    [InlineData("Else(1 / 0, 5)", "not-computable")]
    [InlineData("if(Sqrt(-1) < 3, 5, 5)", "not-computable")]
    [InlineData("Min(1e300 * 1e300, 5)", "not-computable")]
    [InlineData("5 + 1 / (1e300 * 1e300)", "not-computable")]
    [InlineData("if(1e300 * 1e300 - 1e300 * 1e300 > 0, 5, 5)", "not-computable")]
    public void Check_ResistanceThatIsNoValue_IsNeverAPass(string resistance, string code)
    {
        var trial = new TestRuleSet($"{Check("1", resistance)}, {Absent}", TestRuleSet.Input("m")).Run();

        Assert.False(trial.Summary.IsUsable);
        Assert.Equal(code, Assert.Single(trial.Problems).Code);
    }

    [Theory]
    [InlineData("absent")]
    [InlineData("-1")]
    public void Check_ActionThatIsAbsentOrNegative_IsNeverAPass(string action)
    {
        var trial = new TestRuleSet($"{Check(action, "5")}, {Absent}").Run();

        Assert.False(trial.Summary.IsUsable);
        Assert.NotEmpty(trial.Problems);
    }

    [Theory]
    [InlineData("\"when\": \"m > 0\", \"holds\": \"true\"")]
    [InlineData("\"when\": \"absent > 0\", \"holds\": \"true\"")]
    [InlineData("\"holds\": \"absent > 0\"")]
    public void Requirement_ThatCannotBeDecided_IsNeverAPass(string keys)
    {
        var rule = $$"""
            { "id": "r", "kind": "requirement", "title": "R", "otherwise": "fail", "text": "Broken.", {{keys}} }
            """;

        var trial = new TestRuleSet($"{rule}, {Absent}", TestRuleSet.Input("m")).Run();

        Assert.False(trial.Summary.IsUsable);
        Assert.NotEmpty(trial.Problems);
    }

    [Theory]
    [InlineData(0, "gap")]
    [InlineData(3, "overlap")]
    [InlineData(2, null)]
    public void Cases_NotExactlyOneHolding_IsAnError(int m, string? code)
    {
        var rule = """
            { "id": "v", "title": "V", "unit": "1", "result": "v",
              "cases": [{ "when": "m > 1", "formula": "1" }, { "when": "m > 2", "formula": "2" }] }
            """;

        var trial = new TestRuleSet(rule, TestRuleSet.Input("m")).Run($$"""{ "m": {{m}} }""");

        Assert.Equal(code is null, trial.Summary.IsUsable);
        Assert.Equal(code, trial.Problems.SingleOrDefault()?.Code);
    }

    [Theory]
    [InlineData("5", "5", CheckStatus.Pass, 1.0)]
    [InlineData("0.1 + 0.2", "0.3", CheckStatus.Pass, (0.1 + 0.2) / 0.3)]
    [InlineData("5.000001", "5", CheckStatus.Fail, 5.000001 / 5)]
    [InlineData("1", "0", CheckStatus.Fail, null)]
    [InlineData("1", "-2", CheckStatus.Fail, null)]
    [InlineData("0", "m", CheckStatus.NotRequired, null)]
    public void Check_ActionAgainstResistance_HoldsWithEquality(
        string action,
        string resistance,
        CheckStatus status,
        double? utilisation)
    {
        var trial = new TestRuleSet(Check(action, resistance), TestRuleSet.Input("m")).Run();

        var check = Assert.Single(trial.Outcomes.Checks);
        Assert.Equal((status, utilisation), (check.Status, check.Utilisation));
        Assert.Equal(status == CheckStatus.Fail ? Verdict.Fail : Verdict.Pass, trial.Summary.Verdict);
        Assert.True(trial.Summary.IsUsable);
    }

    [Fact]
    public void Check_BuiltOnOneWithoutResistance_FailsToo()
    {
        var trial = new TestRuleSet($"{Check("1", "0")}, {Check("Min(c, 0.5)", "1", "both")}").Run();

        Assert.Equal([CheckStatus.Fail, CheckStatus.Fail], trial.Outcomes.Checks.Select(check => check.Status));
    }

    [Fact]
    public void Verdict_OutOfScope_WinsOverFailAndShowsWhatCanBeComputed()
    {
        var scope = """
            { "id": "r", "kind": "requirement", "title": "R", "holds": "false",
              "otherwise": "out-of-scope", "text": "Outside." }
            """;

        var trial = new TestRuleSet(
            $"{Check("2", "1")}, {Check("1", "m", "other")}, {scope}", TestRuleSet.Input("m")).Run();

        Assert.Equal((Verdict.OutOfScope, true), (trial.Summary.Verdict, trial.Summary.IsUsable));
        Assert.Equal([CheckStatus.Fail, CheckStatus.NotComputed], trial.Outcomes.Checks.Select(check => check.Status));
    }

    [Fact]
    public void Run_AfterALoadThatFailed_LeavesNothingBehindInTheFrame()
    {
        var plan = new TestRuleSet(Check("N / (1 kN)", "Sqrt(5 - N / (1 kN))"), TestRuleSet.LoadN).Run().Plan;
        var frame = plan.NewFrame();

        Assert.False(plan.Run(frame, [9000]).IsUsable);
        Assert.Equal(new Summary(Verdict.Pass, 0.5, 0, null, true), plan.Run(frame, [1000]));
    }

    private static string Check(string action, string resistance, string id = "c") => $$"""
        { "id": "{{id}}", "kind": "check", "title": "Check", "unit": "1",
          "action": "{{action}}", "resistance": "{{resistance}}" }
        """;
}
