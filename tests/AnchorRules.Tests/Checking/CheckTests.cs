using System.Text.Json;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;

namespace AnchorRules.Tests;

public class CheckTests
{
    private const string Plate = "base-plate.json";

    [Fact]
    public void Check_CaseWithManyFaults_ReportsAllOfThemAtOnce()
    {
        var anchorage = Edits.Case(Plate, """
            { "anchor": { "hef": null, "fuk": null, "As": -1 },
              "member": { "class": "C25/03", "edges": { "rigth": 100 } },
              "loads": [{ "N": "5 mm" }, { "N": 1 }] }
            """);

        var problems = Edits.Refusal(anchorage);

        Assert.Equal(
            ["anchor.As", "anchor.fuk", "anchor.hef", "loads[0].N", "member.class", "member.edges.rigth"],
            problems.Select(problem => problem.Field).Order(StringComparer.Ordinal));
        Assert.All(problems, problem => Assert.True(problem.Line > 0 && problem.Mend.Length > 0));
    }

    [Theory]
    [InlineData("""{ "anchor": { "scrSp": null } }""", "anchor.scrSp", "clause 5.1 needs it")]
    [InlineData("""{ "anchor": { "reducedSection": true } }""", "anchor.VRks", "missing")]
    [InlineData("""{ "anchor": { "fyk": 900 } }""", "anchor.fyk", "above the ultimate")]
    [InlineData("""{ "fixture": { "anchors": [{ "x": 400, "y": 0 }] } }""", "fixture.anchors[0].x", "off the plate")]
    [InlineData("""{ "fixture": { "anchors": [] } }""", "fixture.anchors", "0 items")]
    [InlineData("""{ "loads": [] }""", "loads", "no load")]
    [InlineData("""{ "ruleSet": "etag001-c@2011" }""", "ruleSet", "did you mean etag001-c@2010?")]
    [InlineData("""{ "ruleSet": null }""", "ruleSet", "no rule set is named")]
    [InlineData("""{ "formatVersion": 2, "anchor": { "novel": 1 } }""", "formatVersion", "write 1")]
    [InlineData("""{ "project": { "auhtor": "A" } }""", "project.auhtor", "did you mean author?")]
    public void Check_OneFault_IsReportedOnceAtItsField(string patch, string field, string words)
    {
        var problem = Assert.Single(Edits.Refusal(Edits.Case(Plate, patch)));

        Assert.Equal(field, problem.Field);
        Assert.Contains(words, problem.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""{ "member": { "class": "C16/20" } }""", Verdict.OutOfScope, "1.2")]
    [InlineData("""{ "fixture": { "holeDiameter": 18 } }""", Verdict.OutOfScope, "1.1")]
    [InlineData(
        """{ "fixture": { "anchors": [{ "x": -90, "y": 0 }, { "x": 0, "y": 0 }, { "x": 90, "y": 0 }] } }""",
        Verdict.OutOfScope,
        "1.1")]
    [InlineData("""{ "fixture": { "anchors": [{ "x": 0, "y": 0 }] } }""", Verdict.OutOfScope, "4.2.2.2")]
    [InlineData("""{ "anchor": { "NRkpCracked": null } }""", Verdict.OutOfScope, "5.2.2.3")]
    [InlineData("""{ "member": { "edges": { "left": 69.9 } }, "loads": [{ "N": 1 }] }""", Verdict.Fail, "5.1")]
    [InlineData("""{ "member": { "class": "C55/67", "h": 100 } }""", Verdict.OutOfScope, "1.2")]
    public void Check_CaseThatBreaksARequirement_NamesTheClauseFirst(string patch, Verdict verdict, string clause)
    {
        var result = Shipped.Library.Check(Edits.Case(Plate, patch));

        Assert.Equal((verdict, clause), (result.Verdict, result.Messages[0].Clause));
        Assert.Equal(verdict, result.Loads[0].Verdict);
        Assert.Equal(clause, result.Explain()[0].Step.Clause);
    }

    [Fact]
    public void Check_KeyOfAnotherRuleSet_IsListedAsUnused()
    {
        var result = Shipped.Library.Check(Edits.Case(Plate, """{ "member": { "brick": { "l": 240 } } }"""));

        Assert.Equal(["member.brick.l"], result.Unused);
        var misspelt = Edits.Case(Plate, """{ "member": { "brick": { "lenght": 240 } } }""");
        Assert.Equal("member.brick.lenght", Assert.Single(Edits.Refusal(misspelt)).Field);
    }

    [Fact]
    public void Check_PureCompression_PassesWithNoCheckRequired()
    {
        var result = Shipped.Library.Check(Edits.Case(Plate, """{ "loads": [{ "N": -50 }] }"""));

        Assert.Equal((Verdict.Pass, 0, null), (result.Verdict, result.Utilisation, result.Governing));
        Assert.All(
            result.Loads[0].Checks,
            check => Assert.True(check is { Status: CheckStatus.NotRequired, Reason.Length: > 0 }));
    }

    [Fact]
    public void Check_TensionThatLeavesNoBendingResistance_FailsWithoutAUtilisation()
    {
        var result = Shipped.Library.Check(Edits.Case(Plate, """
            { "fixture": { "standOff": { "gap": 20, "grout": 40 } }, "loads": [{ "N": 200, "Vx": 1 }] }
            """));

        Assert.Equal(
            (Verdict.Fail, null, "shear.leverArm", 0),
            (result.Verdict, result.Utilisation, result.Governing!.Check.Id, result.Governing.Check.Resistance));
        Assert.Equal(
            JsonValueKind.Null,
            JsonDocument.Parse(result.ToJson()).RootElement.GetProperty("utilisation").ValueKind);
    }

    [Fact]
    public void Check_MostAnchorsAllowed_IsEvaluated()
    {
        var grid = Enumerable.Range(0, Limits.Members)
            .Select(i => $"{{ \"x\": {(i % 8 * 100) - 350}, \"y\": {(i / 8 * 100) - 350} }}");
        var patch = $$"""
            { "options": { "engineeringJudgement": true },
              "fixture": { "size": [800, 800], "anchors": [{{string.Join(',', grid)}}] },
              "loads": [{ "N": 64 }] }
            """;

        var result = Shipped.Library.Check(Edits.Case(Plate, patch));

        Assert.All(result.Loads[0].Anchors, anchor => Assert.Equal(1, anchor["N"]!.Value, 9));
    }

    [Fact]
    public void Trace_OfALoad_ReachesTheInputsAndCitesAClauseForEveryRule()
    {
        var trace = Shipped.Library.Check(Edits.Case(Plate)).Loads[0].Trace;

        var earlier = new HashSet<string>();
        foreach (var step in trace)
        {
            Assert.All(step.Uses.Concat(step.Conditions), used => Assert.Contains(used, earlier));
            Assert.True(earlier.Add(step.Id), step.Id);
            Assert.NotEmpty(step.Role == StepRole.Input ? step.Origin! : step.Clause);
        }

        // 7.2 · √30 · 70^1.5 = 23096 N.
        var cone = trace.Single(step => step.Id == "cone.N0");
        Assert.Equal(("5.2a", "7.2 · √(30) · 70^1.5", "23.1 kN"), (cone.Equation, cone.Substituted, cone.Display));
    }

    [Theory]
    [InlineData("tension.cone", "tension.cone")]
    [InlineData("anchor.hef", "hef")]
    [InlineData("ψh,sp", "psiHSp")]
    [InlineData(null, "interaction")]
    public void Explain_ByIdPathOrSymbol_StartsAtThatStep(string? name, string id) =>
        Assert.Equal(id, Shipped.Library.Check(Edits.Case(Plate)).Explain(name)[0].Step.Id);

    [Theory]
    [InlineData("tension.cnoe", null, "did you mean tension.cone?")]
    [InlineData("psiS", null, "cone.geometry.psiS")]
    [InlineData(null, "Wnid", "did you mean Wind?")]
    public void Explain_UnknownOrAmbiguousName_SaysWhatToWrite(string? name, string? load, string mend)
    {
        var result = Shipped.Library.Check(Edits.Case(Plate));

        var refusal = Assert.Throws<InputException>(() => result.Explain(name, load));

        Assert.Contains(mend, refusal.Problems[0].Mend, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Shipped.Names), MemberType = typeof(Shipped))]
    public void NewCase_OfEveryRuleSet_PassesAsWrittenAndGivesAResultOfTheSchema(string name)
    {
        var result = Shipped.Library.Check(CaseFile.Parse(Shipped.Library.NewCase(name)));

        var problems = new ProblemList();
        Schema.Named("result").Validate(JsonFile.Parse(result.ToJson(), "result"), problems);
        Assert.Equal((Verdict.Pass, name), (result.Verdict, result.RuleSet.Name));
        Assert.Empty(problems.Sorted());
    }

    /// <summary>At run time the shipped files are trusted to have passed this.</summary>
    [Theory]
    [MemberData(nameof(Shipped.Names), MemberType = typeof(Shipped))]
    public void Validate_ShippedRuleFiles_FollowTheSchemas(string name)
    {
        var problems = new ProblemList();

        new RuleSetSource(Shipped.Entry(name).Source.Files).Validate(problems);

        Assert.Empty(problems.Sorted());
    }
}
