using AnchorRules.Engine.Problems;

namespace AnchorRules.Engine.Tests;

public class LoadingTests
{
    private const string Twice = """
        { "id": "Twice", "title": "Twice", "clause": "2", "parameters": [{ "id": "a", "title": "A", "unit": "mm" }],
          "rules": [
            { "id": "half", "title": "Half", "unit": "mm", "formula": "a" },
            { "id": "out", "title": "Out", "unit": "mm", "formula": "half + half + offset" }] }
        """;

    private const string Offset = """{ "id": "offset", "title": "Offset", "unit": "mm", "formula": "1 mm" }""";

    [Fact]
    public void Load_SeveralFaults_ReportsAllWithTheirLines()
    {
        var problems = TestRuleSet.Refusal($"""
            {TestRuleSet.Value("nothing", id: "a")},
            {TestRuleSet.Value("2 ^ 2", id: "b")},
            {TestRuleSet.Value("1 mm", id: "c")}
            """);

        Assert.Equal(
            [(2, Codes.UnknownName), (3, Codes.Forbidden), (4, Codes.WrongUnit)],
            problems.Select(problem => (problem.Line, problem.Code)));
    }

    [Fact]
    public void Load_Cycle_IsRefusedWithItsPath()
    {
        var rules = $"""
            {TestRuleSet.Value("b", id: "a")},
            {TestRuleSet.Value("c", id: "b")},
            {TestRuleSet.Value("a + 1", id: "c")}
            """;

        var problem = Assert.Single(TestRuleSet.Refusal(rules));

        Assert.Equal((Codes.Cycle, 2), (problem.Code, problem.Line));
        Assert.Contains("a → b → c → a", problem.Cause, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(""" "unit": "1", "when": "v > 0", "formula": "1" """, "cycle")]
    [InlineData(""" "unit": "1", "formula": "1", "wehn": "true" """, "unknown-key")]
    [InlineData(""" "formula": "1" """, "missing")]
    [InlineData(""" "unit": "1" """, "missing")]
    [InlineData(""" "unit": "1", "formula": 1 """, "wrong-type")]
    [InlineData(""" "kind": "chek" """, "bad-value")]
    [InlineData(""" "unit": "kN", "formula": "w" """, "wrong-scope")]
    [InlineData(""" "unit": "kN", "each": "item", "formula": "Sum(item, w)" """, "wrong-scope")]
    [InlineData(""" "unit": "kN", "each": "itme", "formula": "w" """, "unknown-name")]
    [InlineData(""" "unit": "1", "table": { "by": "1", "rows": [[1, 1], [1, 2]] } """, "overlap")]
    [InlineData(""" "unit": "1", "table": { "by": "1", "rows": [[2, 1], [1, 2]] } """, "bad-value")]
    [InlineData(""" "kind": "check", "unit": "kN", "action": "1 kN", "resistance": "1 mm" """, "wrong-unit")]
    [InlineData(""" "kind": "note", "text": "It is {nothing}." """, "unknown-name")]
    [InlineData(""" "kind": "use", "use": "Shrae", "with": {} """, "unknown-name")]
    [InlineData(""" "kind": "use", "use": "Share", "over": "item", "with": { "weight": "w" } """, "missing")]
    public void Load_FaultyRule_IsRefusedAtItsLine(string keys, string code)
    {
        var rule = $$"""{ "id": "v", "title": "V", {{keys}} }""";

        var problem = Assert.Single(TestRuleSet.Refusal(rule, TestRuleSet.Weight, TestRuleSet.Items));

        Assert.Equal((code, "rules.json", 2), (problem.Code, problem.File, problem.Line));
    }

    [Fact]
    public void Load_TwoRulesWithOneId_AreRefusedAtTheirLine()
    {
        var problem = Assert.Single(TestRuleSet.Refusal($"{TestRuleSet.Value("1")}, {TestRuleSet.Value("2")}"));

        Assert.Equal((Codes.Duplicate, "rules.json", 2), (problem.Code, problem.File, problem.Line));
    }

    [Fact]
    public void Load_BlockThatUsesItself_IsRefused()
    {
        const string Use = """{ "id": "again", "kind": "use", "use": "Loop", "title": "Again", "with": {} }""";
        const string Block = $$"""{ "id": "Loop", "title": "Loop", "rules": [{{Use}}] }""";

        Assert.Equal(Codes.Limit, TestRuleSet.Refusal(Use, blocks: Block)[0].Code);
    }

    [Fact]
    public void Load_VeryLongChain_IsRefusedWithoutOverflow()
    {
        var chain = Enumerable.Range(0, 2000)
            .Select(i => TestRuleSet.Value(i == 1999 ? "1" : $"v{i + 1}", id: $"v{i}"));

        Assert.Equal(Codes.Limit, TestRuleSet.Refusal(string.Join(",\n", chain))[0].Code);
    }

    [Fact]
    public void Use_BlockTwice_GivesEachUseItsOwnValuesAndTheBlocksClause()
    {
        var rules = $$"""
            { "id": "one", "kind": "use", "use": "Twice", "title": "One", "with": { "a": "a" } },
            { "id": "two", "kind": "use", "use": "Twice", "title": "Two", "with": { "a": "one.out * 10" } },
            {{Offset}}, {{TestRuleSet.Value("two.out", "mm")}}
            """;

        var trial = new TestRuleSet(rules, TestRuleSet.Input("a", "mm"), blocks: Twice).Run("""{ "a": 3 }""");

        Assert.Equal((7, 141), (trial.Number("one.out"), trial.Number()));
        Assert.Equal("2", trial.Step("two.out").Clause);
    }

    [Fact]
    public void Use_ForEachMemberUnderACondition_LeavesTheOthersNotApplicable()
    {
        var rules = $$"""
            { "id": "u", "kind": "use", "use": "Twice", "title": "U", "each": "item", "when": "w > 0",
              "with": { "a": "w / (1 kN) * 1 mm" } },
            {{Offset}}, {{TestRuleSet.Value("Sum(item, u.out, w > 0)", "mm")}}
            """;

        var trial = new TestRuleSet(rules, TestRuleSet.Weight, TestRuleSet.Items, Twice)
            .Run("""{ "items": [{ "w": 3 }, { "w": -1 }] }""");

        Assert.Equal([7.0, null], trial.Steps("u.out").Select(step => step.Value));
    }

    [Theory]
    [InlineData("""{ "items": [{ "w": 3 }, { "w": 1 }], "f": 8 }""", 6.0, null)]
    [InlineData("""{ "items": [{ "w": 3 }, { "w": 1 }] }""", null, "missing")]
    [InlineData("""{ "items": [{ "w": 1 }, { "w": -1 }], "f": 8 }""", null, "not-computable")]
    public void Use_Solver_PassesOnValuesAndStates(string json, double? highest, string? code)
    {
        var rules = $$"""
            { "id": "s", "kind": "use", "use": "Share", "over": "item", "title": "S",
              "with": { "weight": "w", "force": "f" } },
            {{TestRuleSet.Value("Highest(item, s.part)", "kN")}}
            """;

        var trial = new TestRuleSet(
            rules, $"{TestRuleSet.Weight}, {TestRuleSet.Input("f", "kN")}", TestRuleSet.Items).Run(json);

        Assert.Equal(highest, trial["v"]);
        Assert.Equal(code, trial.Problems.Select(problem => problem.Code).FirstOrDefault());
    }
}
