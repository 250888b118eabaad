namespace AnchorRules.Engine.Tests;

public class TraceTests
{
    private static readonly TestRuleSet Edge = new(
        """
        { "id": "psi", "clause": "5 c)", "equation": "5.2c", "title": "Edge factor", "symbol": "ψ_s,N", "unit": "1",
          "result": "psi", "reading": "As we read it.",
          "cases": [
            { "when": "Given(c)", "label": "at an edge", "formula": "Min(0.7 + 0.3 * c / ccr, 1)" },
            { "otherwise": true, "formula": "1" }] },
        { "id": "ccr", "title": "Characteristic distance", "symbol": "c_cr", "unit": "mm",
          "given": "eta.ccr", "formula": "1.5 * depth" }
        """,
        $$"""
        {{TestRuleSet.Input("c", "mm")}},
        {{TestRuleSet.Input("depth", "mm", "\"default\": 100")}},
        { "id": "eta.ccr", "path": "ccr", "label": "C", "unit": "mm", "source": "eta" }
        """);

    [Fact]
    public void Step_OfAFormula_HasClauseEquationSymbolsNumbersAndReading()
    {
        var step = Edge.Run("""{ "c": 75 }""").Step("psi");

        Assert.Equal(("5 c)", "5.2c", "As we read it."), (step.Clause, step.Equation, step.Reading));
        Assert.Equal("min(0.7 + 0.3 · c / ccr, 1)", step.Formula);
        Assert.Equal("min(0.7 + 0.3 · 75 mm / 150 mm, 1)", step.Substituted);
        Assert.Equal(("0.85", "at an edge: given(c)"), (step.Display, step.Branch));
        Assert.Equal(["c", "ccr"], step.Uses);
    }

    [Theory]
    [InlineData(75, "0.7 + 0.3 · c / ccr is the smallest")]
    [InlineData(900, "1 is the smallest")]
    public void Step_OfAMinimum_SaysWhichArgumentTookEffect(int c, string limit) =>
        Assert.Equal(limit, Edge.Run($$"""{ "c": {{c}} }""").Step("psi").Limit);

    [Fact]
    public void Step_OfAnInputOrAValueThatAnEtaMayGive_HasItsOrigin()
    {
        var bare = Edge.Run("""{ "c": 75 }""");
        var fromEta = Edge.Run("""{ "c": 75, "ccr": "12 cm" }""").Step("ccr");

        Assert.Equal("case", bare.Step("c").Origin);
        Assert.Equal("default", bare.Step("depth").Origin);
        Assert.Equal("guideline formula", bare.Step("ccr").Origin);
        Assert.Equal(("ETA value", 120.0, null), (fromEta.Origin, fromEta.Value, fromEta.Formula));
    }

    [Fact]
    public void Trace_OfAnOutcome_HoldsEachStepOnceAfterThoseItUses()
    {
        var trace = Edge.Run("""{ "c": 75 }""").Outcomes.Trace;

        Assert.Equal(["c", "depth", "ccr", "psi"], trace.Select(step => step.Id));
    }

    [Theory]
    [InlineData("a - (b - a)", "a − (b − a)", "2 − (-3 − 2)")]
    [InlineData("a / (b * a)", "a / (b · a)", "2 / ((-3) · 2)")]
    [InlineData("(a + b) * a", "(a + b) · a", "(2 + (-3)) · 2")]
    [InlineData("a * (a / b) * a", "a · (a / b) · a", "2 · (2 / (-3)) · 2")]
    [InlineData("Pow(b, 2) - -a", "b^2 − (−a)", "(-3)^2 − (−2)")]
    [InlineData("if(a > b, a, b) + 1", "(a if a > b, else b) + 1", "2 + 1")]
    public void Step_OfNestedOperations_KeepsTheBracketsThatMatter(string formula, string symbols, string numbers)
    {
        var sketch = new TestRuleSet(TestRuleSet.Value(formula), $"{TestRuleSet.Input("a")}, {TestRuleSet.Input("b")}");

        var step = sketch.Run("""{ "a": 2, "b": -3 }""").Step("v");

        Assert.Equal((symbols, numbers), (step.Formula, step.Substituted));
    }

    [Fact]
    public void Checks_ForEachMember_AreListedWithScopeAndWithTheReasonIfNotMade()
    {
        var rule = """
            { "id": "c", "kind": "check", "title": "C", "unit": "kN", "each": "item", "when": "w >= 0",
              "action": "w", "resistance": "4 kN",
              "unless": [{ "if": "w > 5 kN", "clause": "1 b)", "reason": "{w} is held otherwise" }] }
            """;

        var trial = new TestRuleSet(rule, TestRuleSet.Weight, TestRuleSet.Items)
            .Run("""{ "items": [{ "w": 3 }, { "w": -1 }, { "w": 0 }, { "w": 6 }] }""");

        Assert.Equal(
            [
                ("item 1", "1", 0.75, null),
                ("item 3", "1", null, "there is no action"),
                ("item 4", "1 b)", null, "6 kN is held otherwise"),
            ],
            trial.Outcomes.Checks.Select(check => (check.Scope, check.Clause, check.Utilisation, check.Reason)));
    }
}
