using AnchorRules.Authoring.Examples;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Testing;
using Newtonsoft.Json.Linq;
using static AnchorRules.Tests.Robustness.TrialRules;

namespace AnchorRules.Tests.Robustness;

/// <summary>A rule set is data: it calculates, and can do nothing else.</summary>
public sealed class ConfinementTests : IDisposable
{
    private const string Content = "content of another file";

    private readonly Scratch elsewhere = new();
    private readonly string file;

    public ConfinementTests() => file = elsewhere.Write("other.json", $$"""{ "formatVersion": "{{Content}}" }""");

    public void Dispose() => elsewhere.Dispose();

    [Theory]
    [InlineData("System.IO.File.ReadAllText('other.json')")]
    [InlineData("w.GetType()")]
    [InlineData("ReadAllText('other.json')")]
    [InlineData("Fail(1)")]
    [InlineData("Log(1)")]
    [InlineData("ifs(true, 1, 2)")]
    [InlineData("if('a' like 'a', 1, 2)")]
    [InlineData("if(1 in (1, 2), 1, 2)")]
    [InlineData("[one]")]
    [InlineData("{one}")]
    [InlineData("#2020-01-01#")]
    [InlineData("99999999!")]
    [InlineData("one = 2; 1")]
    [InlineData("v")]
    public void Load_FormulaOutsideTheLanguage_IsRefusedAtItsLine(string formula)
    {
        var refusal = Assert.Throws<InputException>(() => new TrialRules(Result(formula)).Check());
        Assert.All(refusal.Problems, problem => Assert.True(problem is { Field: "v", Line: > 0 }, $"{problem}"));
    }

    [Fact]
    public void Check_TextThatLooksLikeATemplate_FillsInOnlyNamesAndOnlyOnce()
    {
        const string Template = "{0} {1+1} $(id) {% include 'other.json' %} {typed}";
        var rules = new TrialRules(new { id = "n", kind = "note", title = "Note", text = Template })
            .Add("inputs", new { id = "typed", path = "typed", label = "Text", type = "text" });
        Assert.Contains(
            rules.Check("\"typed\": \"{one}\"").Messages,
            message => message.Text == "{0} {1+1} $(id) {% include 'other.json' %} {one}");
    }

    [Fact]
    public void NewCase_StarterThatNamesFiles_CopiesTheirNamesOnly()
    {
        using var rules = new TrialRules()
            .Add("inputs", new { id = "readings", path = "readings", label = "Readings", type = "list", unit = "kN" });
        rules.Manifest["$schema"] = file;
        rules.Manifest["starter"] = JObject.FromObject(new Dictionary<string, object>
        {
            ["readings"] = file,
            ["product"] = new { file },
            ["$type"] = "System.IO.FileInfo",
        });
        var starter = rules.Library().NewCase(Name);
        Assert.Equal(file, (string?)JsonFile.Parse(starter, "")["readings"]);
        Assert.DoesNotContain(Content, starter, StringComparison.Ordinal);
    }

    [Fact]
    public void NewCase_StarterWhoseTitleIsNoText_GivesACaseThatIsRefusedThere()
    {
        using var rules = new TrialRules();
        rules.Manifest["starter"] = JObject.FromObject(new { title = new { file } });
        var library = rules.Library();
        var problems = AssertRefusedUnread(() => library.Check(CaseFile.Parse(library.NewCase(Name))));
        Assert.Equal("title", Assert.Single(problems).Field);
    }

    [Fact]
    public void Check_DefaultThatNamesAFile_IsRefused()
    {
        var input =
            new { id = "readings", path = "readings", label = "Readings", type = "list", unit = "kN", @default = file };
        AssertRefusedUnread(() => new TrialRules().Add("inputs", input).Check());
    }

    [Fact]
    public void Check_LinkToAFileAsRuleSet_IsRefused() =>
        AssertRefusedUnread(() => Linked(file).Check("\"inner\": { \"formatVersion\": 1 }"));

    [Fact]
    public void Check_RuleSetLinkedToItself_StopsAfterOneLink()
    {
        Assert.Equal(Verdict.Pass, Linked(Name).Check("\"inner\": { \"formatVersion\": 1 }").Verdict);
        LimitAssert.Refuses("further one", () =>
            Linked(Name).Check("\"inner\": { \"formatVersion\": 1, \"inner\": { \"formatVersion\": 1 } }"));
    }

    [Theory]
    [InlineData("etag001-c@2010", """{ "product": { "file": # } }""")]
    [InlineData("etag029-b@2013", """{ "tests": { "readings": # } }""")]
    [InlineData("tr054@2016", """{ "siteTests": # }""")]
    public void Test_ExampleThatNamesAFile_IsRefusedUnread(string ruleSet, string change)
    {
        var fileName = Newtonsoft.Json.JsonConvert.ToString(file);
        var named = JObject.Parse(change.Replace("#", fileName, StringComparison.Ordinal));
        var examples = JObject.FromObject(new
        {
            title = "Examples",
            source = "None",
            @case = named,
            examples = new[] { new { title = "Names a file", expect = new { verdict = "pass" } } },
        });
        var example = WorkedExample.Read(elsewhere.Write("examples.json", examples.ToString()))[0];
        Assert.Contains(
            AssertRefusedUnread(() => Shipped.Library.Check(example.Case, ruleSet)),
            problem => problem.Code == Codes.Forbidden);
    }

    private static TrialRules Linked(string ruleSet)
    {
        var rules = new TrialRules()
            .Add("inputs", new { id = "inner.one", path = "inner.one", label = "Linked result", unit = "1" });
        rules.Manifest["links"] =
            JArray.FromObject(new[] { new { path = "inner", ruleSet, origin = "link", label = "Link" } });
        return rules;
    }

    private static IReadOnlyList<Problem> AssertRefusedUnread(Func<object> attempt)
    {
        var refusal = Assert.Throws<InputException>(attempt);
        Assert.DoesNotContain(Content, refusal.Message, StringComparison.Ordinal);
        return refusal.Problems;
    }
}
