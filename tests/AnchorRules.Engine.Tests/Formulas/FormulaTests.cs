using AnchorRules.Engine.Problems;

namespace AnchorRules.Engine.Tests;

public class FormulaTests
{
    private static readonly string Inputs = $$"""
        {{TestRuleSet.Input("a", "mm")}}, {{TestRuleSet.Input("f", "kN")}}, {{TestRuleSet.Flag("on")}},
        { "id": "kind", "path": "kind", "label": "Kind", "choices": ["solid", "hollow"] }
        """;

    [Theory]
    [InlineData("1 + 2 * 3 - 4 / 8", 6.5)]
    [InlineData("8 / 4 / 2", 1)]
    [InlineData("8 - 4 - 2", 2)]
    [InlineData("-2 * -3 - -1", 7)]
    [InlineData("1 / 2", 0.5)]
    [InlineData("100000 * 100000", 1e10)]
    [InlineData("Pow(4, 1.5)", 8)]
    [InlineData("Min(3, 2, 1) + Max(1, 5, 2)", 6)]
    [InlineData("Hypot(3, 4) + Sqrt(16) + Abs(-1)", 10)]
    [InlineData("Sin(30 deg) + Cos(60 deg) + Atan2(1, 1) / Pi()", 1.25)]
    [InlineData("Ln(Exp(2)) + Round(2.345, 1) + Ceiling(0.2)", 5.3)]
    [InlineData("Floor(0.3 / 0.1)", 3)]
    [InlineData("2 kN / (500 N) + 20 % + 1e-1", 4.3)]
    [InlineData("1 kN / (1 N/mm2) / (10 cm2)", 1)]
    [InlineData("if(true or false and false, 1, 0)", 1)]
    [InlineData("if(false and false or true, 1, 0)", 1)]
    [InlineData("if(not false and false, 1, 0)", 0)]
    [InlineData("if(0.1 + 0.2 <= 0.3 and 0.1 + 0.2 == 0.3 and not (0.1 + 0.2 > 0.3), 1, 0)", 1)]
    [InlineData("if(1.0000001 <= 1 or 1 < 1 or 1 != 1 or 0.9999999 >= 1, 1, 0)", 0)]
    public void Evaluate_Formula_FollowsOrdinaryArithmetic(string formula, double expected) =>
        Assert.Equal(expected, new TestRuleSet(TestRuleSet.Value(formula)).Run().Number(), 9);

    [Theory]
    [InlineData("80 ^ 1.5", "forbidden", "Pow")]
    [InlineData("80 ** 1.5", "forbidden", "Pow")]
    [InlineData("7 % 2", "syntax", "operator")]
    [InlineData("1 << 2", "forbidden", "listed")]
    [InlineData("on ? 1 : 2", "forbidden", "if(")]
    [InlineData("[a] / a", "forbidden", "listed")]
    [InlineData("(1,5)", "forbidden", "point")]
    [InlineData("1 +", "syntax", "operator")]
    [InlineData("Mni(1, 2)", "unknown-name", "did you mean Min?")]
    [InlineData("knid", "unknown-name", "did you mean kind?")]
    [InlineData("Min(1)", "wrong-type", "at least 2")]
    [InlineData("if(1 < 5 < 3, 1, 0)", "wrong-type", "a < b and b < c")]
    [InlineData("on + 1", "wrong-type", "compare")]
    [InlineData("if(a, 1, 0)", "wrong-type", "type")]
    [InlineData("if(kind == 'holow', 1, 0)", "unknown-name", "did you mean hollow?")]
    [InlineData("if(Given(1), 1, 0)", "wrong-type", "Given")]
    [InlineData("(a + f) / a", "wrong-unit", "60 mm")]
    [InlineData("if(a > 60, 1, 0)", "wrong-unit", "60 mm")]
    [InlineData("a", "wrong-unit", "unit")]
    [InlineData("3 furlong / a", "wrong-unit", "unit")]
    [InlineData("Pow(a, a / a)", "wrong-unit", "takes")]
    public void Load_FormulaThatCouldMislead_IsRefusedWithFileLineAndMend(string formula, string code, string mend)
    {
        var problem = Assert.Single(TestRuleSet.Refusal(TestRuleSet.Value(formula), Inputs));

        Assert.Equal((code, "rules.json", 2, "v"), (problem.Code, problem.File, problem.Line, problem.Field));
        Assert.Contains(mend, problem.Mend, StringComparison.Ordinal);
    }

    [Fact]
    public void Load_FormulaPastTheLimits_IsRefused()
    {
        var tooLong = string.Join('+', Enumerable.Repeat(1, 100_000));
        var tooDeep = new string('(', 400) + "1" + new string(')', 400);

        Assert.Equal(Codes.Limit, TestRuleSet.Refusal(TestRuleSet.Value(tooLong))[0].Code);
        Assert.Equal(Codes.Limit, TestRuleSet.Refusal(TestRuleSet.Value(tooDeep))[0].Code);
    }

    [Theory]
    [InlineData("1+", "1", "", 499, 500)]
    [InlineData("Abs(", "1", ")", Limits.FormulaDepth, 1)]
    [InlineData("(1+", "1", ")", Limits.FormulaDepth, Limits.FormulaDepth + 1)]
    [InlineData("if(true,", "1", ",0)", Limits.FormulaDepth, 1)]
    public void Evaluate_FormulaAtTheLimits_StillWorks(
        string before,
        string middle,
        string after,
        int times,
        double expected)
    {
        var formula = middle;
        for (var i = 0; i < times; i++) formula = before + formula + after;

        var step = new TestRuleSet(TestRuleSet.Value(formula)).Run().Step("v");

        Assert.Equal(expected, step.Value);
        Assert.NotEmpty(step.Substituted!);
    }

    [Fact]
    public void Evaluate_EmpiricalFormula_TakesAndGivesItsOwnUnits()
    {
        var rule = """
            { "id": "v", "title": "V", "unit": "m", "result": "v",
              "takes": { "f": "kN" }, "gives": "mm", "formula": "200 * Sqrt(f)" }
            """;

        var step = new TestRuleSet(rule, Inputs).Run("""{ "f": "25000 N" }""").Step("v");

        Assert.Equal((1.0, "200 · √(25)"), (step.Value, step.Substituted));
    }

    [Fact]
    public void Load_EmpiricalFormulaThatOmitsAUnit_IsRefused()
    {
        var rule = """
            { "id": "v", "title": "V", "unit": "mm", "takes": { "f": "kN" }, "gives": "mm", "formula": "a * f" }
            """;

        var problem = Assert.Single(TestRuleSet.Refusal(rule, Inputs));
        Assert.Contains("\"a\": \"mm\"", problem.Mend, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("exact", 20, 4.0)]
    [InlineData("exact", 15, null)]
    [InlineData("floor", 15, 2.0)]
    [InlineData("floor", 99, 4.0)]
    [InlineData("floor", 9, null)]
    [InlineData("ceiling", 15, 4.0)]
    [InlineData("ceiling", 21, null)]
    [InlineData("linear", 12.5, 2.5)]
    [InlineData("linear", 20, 4.0)]
    [InlineData("linear", 21, null)]
    [InlineData("linear", 9, null)]
    public void Evaluate_Table_GivesItsRowOrAGap(string match, double key, double? expected)
    {
        var rule = $$"""
            { "id": "v", "title": "V", "unit": "kN", "result": "v",
              "table": { "by": "a", "keyUnit": "cm", "match": "{{match}}", "rows": [[1, 2], [2, 4]] } }
            """;

        var trial = new TestRuleSet(rule, Inputs).Run(FormattableString.Invariant($$"""{ "a": {{key}} }"""));

        Assert.Equal(expected, trial["v"]);
        Assert.Equal(expected is null ? [Codes.Gap] : [], trial.Problems.Select(problem => problem.Code));
    }

    [Theory]
    [InlineData("Sum(item, w)", 4)]
    [InlineData("Sum(item, w, w > 0)", 5)]
    [InlineData("Highest(item, w) - Lowest(item, w)", 4)]
    [InlineData("Count(item, w > 0) * 1 kN", 2)]
    [InlineData("Highest(item, w, item == 3)", 2)]
    [InlineData("Lowest(item, Lowest(other, Abs(other.w - w), other != item))", 1)]
    [InlineData("if(Any(item, w < 0) and not All(item, w < 0), 1 kN, 0)", 1)]
    [InlineData("Else(Highest(item, w, w > 9 kN), 7 kN)", 7)]
    public void Evaluate_Aggregate_FoldsTheMembers(string formula, double expected)
    {
        var sketch = new TestRuleSet(TestRuleSet.Value(formula, "kN"), TestRuleSet.Weight, TestRuleSet.Items);

        var trial = sketch.Run("""{ "items": [{ "w": 3 }, { "w": -1 }, { "w": 2 }] }""");

        Assert.Equal(expected, trial.Number(), 9);
    }

    [Fact]
    public void Evaluate_SumThatCancels_IsExactlyZero()
    {
        var sketch = new TestRuleSet(
            TestRuleSet.Value("Sum(item, w / 7)", "kN"), TestRuleSet.Weight, TestRuleSet.Items);

        var trial = sketch.Run("""{ "items": [{ "w": 0.0001 }, { "w": 0.0002 }, { "w": -0.0003 }] }""");

        Assert.Equal(0, trial.Number());
    }
}
