using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Tests;

/// <summary>A small rule set written in a test. Its rules start on line 2 of <c>rules.json</c>.</summary>
internal sealed class TestRuleSet
{
    public const string Items = """{ "id": "item", "path": "items", "aliases": ["other"] }""";

    public const string Weight = """
        { "id": "w", "path": "items[].w", "label": "Weight", "unit": "kN", "signed": true }
        """;

    public const string LoadN = """
        { "id": "N", "path": "loads[].N", "label": "Force", "unit": "kN", "signed": true, "default": 0 }
        """;

    private const string Manifest = """
        "formatVersion": 1, "id": "sketch", "edition": "1", "revision": "1.0.0",
        "title": "Sketch", "status": "current"
        """;

    public TestRuleSet(
        string rules, string inputs = "", string collections = "", string blocks = "", string manifestKeys = "")
    {
        var file = $$"""
            { "title": "Rules", "clause": "1", "rules": [
            {{rules}}
            ], "inputs": [{{inputs}}], "collections": [{{collections}}], "blocks": [{{blocks}}] }
            """;
        var manifest = $"{{ {Manifest}, {manifestKeys} }}";
        var texts = new Dictionary<string, string> { ["ruleset.json"] = manifest, ["rules.json"] = file };
        Rules = RuleSet.Load(new RuleSetSource(RuleSetSource.ParseFiles(texts)), [new ShareSolver()]);
    }

    public RuleSet Rules { get; }

    public static string Input(string id, string unit = "1", string more = "") => $$"""
        { "id": "{{id}}", "path": "{{id}}", "label": "Input {{id}}", "unit": "{{unit}}", "signed": true, {{more}} }
        """;

    public static string Flag(string id) =>
        $$"""{ "id": "{{id}}", "path": "{{id}}", "label": "Input {{id}}", "type": "boolean" }""";

    /// <summary>A value that is listed as a result, so that it is always evaluated.</summary>
    public static string Value(string formula, string unit = "1", string id = "v")
    {
        var key = unit == "boolean" ? "type" : "unit";
        return $$"""
            { "id": "{{id}}", "title": "Value", "{{key}}": "{{unit}}", "formula": "{{formula}}", "result": "{{id}}" }
            """;
    }

    public static IReadOnlyList<Problem> Refusal(
        string rules,
        string inputs = "",
        string collections = "",
        string blocks = "") =>
        Assert.Throws<InputException>(() => new TestRuleSet(rules, inputs, collections, blocks)).Problems;

    public TestRun Run(string json = "{}") => new(Rules, JsonFile.Parse(json, "case.json"));
}
