using AnchorRules.Engine.Evaluation;

namespace AnchorRules.Engine.Tests;

/// <summary>
/// What rules can say of themselves: labels, sentences, readings and evidence; and tables read by key.
/// </summary>
public class WordingTests
{
    private const string Sides = """{ "id": "side", "names": ["left", "right"] }""";
    private const string Distance = """{ "id": "c", "path": "edges.{side}", "label": "Distance", "unit": "mm" }""";

    private const string Chosen = """
        { "id": "chosen", "path": "chosen", "label": "Side", "choices": ["left", "right"] }
        """;

    private const string Square = """
        { "id": "Square", "title": "Square", "clause": "2", "evidence": "printed", "rules": [
          { "id": "A", "title": "Area", "symbol": "A_c", "unit": "mm2", "cases": [
            { "otherwise": true, "equation": "2a", "formula": "4 mm2",
              "reading": { "id": "square", "text": "It is square." } }] }] }
        """;

    [Theory]
    [InlineData("At(c, chosen)", 70)]
    [InlineData("At(c, 'left')", 50)]
    public void At_AWord_ReadsTheValueOfThatMember(string formula, double expected)
    {
        var trial = new TestRuleSet(TestRuleSet.Value(formula, "mm"), $"{Distance}, {Chosen}", Sides)
            .Run("""{ "edges": { "left": 50, "right": 70 }, "chosen": "right" }""");
        Assert.Equal(expected, Step(trial, "v").Value);
    }

    [Fact]
    public void At_ValueLeftOut_AsksForThatOneAlone()
    {
        var check = """
            { "id": "k", "kind": "check", "title": "K", "unit": "mm", "action": "1 mm", "resistance": "At(c, chosen)" }
            """;
        var trial = new TestRuleSet(check, $"{Distance}, {Chosen}", Sides).Run("""{ "chosen": "right" }""");
        Assert.Equal("edges.right", Assert.Single(trial.Problems).Field);
    }

    [Theory]
    [InlineData("At(c, 'lft')", "unknown-name")]
    [InlineData("At(chosen, 'left')", "wrong-scope")]
    [InlineData("At(c, 1)", "wrong-type")]
    public void At_Misused_IsRefused(string formula, string code)
    {
        var problems = TestRuleSet.Refusal(TestRuleSet.Value(formula, "mm"), $"{Distance}, {Chosen}", Sides);
        Assert.Equal(code, Assert.Single(problems).Code);
    }

    [Fact]
    public void Use_WithLabels_RelabelsItsOwnCopyOnly()
    {
        var labels = """
            { "A": { "symbol": "A_p", "title": "Bond area", "clause": "3", "equation": "3b",
                     "evidence": "one-source" } }
            """;
        var rules = $"{Use("cone", "{}")}, {Use("bond", labels)}, {TestRuleSet.Value("cone.A + bond.A", "mm2")}";
        var trial = new TestRuleSet(rules, blocks: Square).Run();

        var cone = Step(trial, "cone.A");
        var bond = Step(trial, "bond.A");
        Assert.Equal(("A_c", "2", "2a", "printed"), (cone.Symbol, cone.Clause, cone.Equation, cone.Evidence));
        Assert.Equal(("Bond area", "3", "3b", "one-source"), (bond.Title, bond.Clause, bond.Equation, bond.Evidence));
        Assert.Equal(("square", "It is square."), (bond.ReadingId, bond.Reading));
        Assert.Equal("Ac + Ap", Step(trial, "v").Formula);
    }

    [Fact]
    public void Use_LabelsAnUnknownRule_IsRefused()
    {
        var problems = TestRuleSet.Refusal(Use("bond", """{ "B": {} }"""), blocks: Square);
        Assert.Equal("there is no B to label", Assert.Single(problems).Cause);
    }

    [Fact]
    public void Reading_IdWithTwoTexts_IsRefused()
    {
        var other = """
            { "id": "w", "title": "W", "unit": "1", "formula": "1", "reading": { "id": "square", "text": "Round." } }
            """;
        var problems = TestRuleSet.Refusal($"{Use("cone", "{}")}, {other}", blocks: Square);
        Assert.Equal("duplicate", Assert.Single(problems).Code);
    }

    [Theory]
    [InlineData(3, "There is a gap")]
    [InlineData(0, "The plate bears")]
    public void Condition_WithSentences_SaysWhatItsValueMeans(int gap, string expected)
    {
        var rules = """
            { "id": "stands", "title": "Gap", "type": "boolean", "formula": "gap > 0",
              "ifTrue": "There is a gap", "ifFalse": "The plate bears" },
            { "id": "v", "title": "V", "unit": "1", "result": "v",
              "cases": [{ "when": "not stands", "formula": "1" }, { "otherwise": true, "formula": "2" }] }
            """;
        var trial = new TestRuleSet(rules, TestRuleSet.Input("gap")).Run($$"""{ "gap": {{gap}} }""");

        Assert.Equal(expected, Step(trial, "stands").Sentence);
        Assert.Equal(expected, Step(trial, "v").Branch);
    }

    [Fact]
    public void Spelling_ThatIsAnotherInputsKey_IsRefused()
    {
        var spelt = TestRuleSet.Input("a", more: "\"spellings\": [\"b\"]");
        Assert.Equal("duplicate", Assert.Single(TestRuleSet.Refusal("", $"{spelt}, {TestRuleSet.Input("b")}")).Code);
        Assert.Equal("duplicate", Assert.Single(TestRuleSet.Refusal("", $"{TestRuleSet.Input("b")}, {spelt}")).Code);
    }

    private static string Use(string id, string labels) =>
        $$"""{ "id": "{{id}}", "kind": "use", "use": "Square", "title": "Use", "with": {}, "labels": {{labels}} }""";

    private static TraceStep Step(TestRun trial, string id) =>
        trial.Tracer.DescribeAlone(new Instance(trial.Plan.Rules.Find(id)!, []));
}
