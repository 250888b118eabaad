using System.Text.Json;
using AnchorRules.Testing;

namespace AnchorRules.Cli.Tests;

/// <summary>
/// A folder with a small invented rule set, <c>hook@1</c>, for a test to fill. Each rule starts on a line of its own.
/// </summary>
internal sealed class HookRules : IDisposable
{
    /// <summary>A load against the value <c>R</c>, which a test defines.</summary>
    public const string Check =
        """{ "id": "pull", "kind": "check", "title": "Pull", "unit": "kN", "action": "N", "resistance": "R" }""";

    public HookRules(params string[] rules)
    {
        Manifest("");
        Write("hook/0-inputs.json", """
            { "title": "Inputs", "inputs": [
              { "id": "d", "path": "hook.d", "label": "Diameter", "unit": "mm", "required": true },
              { "id": "N", "path": "loads[].N", "label": "Pull", "unit": "kN", "min": 0, "default": 0 } ] }
            """);
        Rules("hook/1-rules.json", [.. rules, Check]);
        Write("case.json", """
            { "formatVersion": 1, "ruleSet": "hook@1", "hook": { "d": 10 }, "loads": [{ "N": 1 }] }
            """);
    }

    public Scratch Scratch { get; } = new();

    public static string Value(string id, string definition, string unit = "kN") =>
        $$"""{ "id": "{{id}}", "title": "{{id}}", "unit": "{{unit}}", {{definition}} }""";

    public static List<string> Texts(JsonElement list, string key) =>
        [.. list.EnumerateArray().Select(item => item.GetProperty(key).ToString())];

    public string PathOf(string name) => Scratch.PathOf(name);

    public void Write(string name, string text) => Scratch.Write(name, text);

    public void Manifest(string more) => Write("hook/ruleset.json", $$"""
        { "formatVersion": 1, "id": "hook", "edition": "1", "revision": "1.0.0",
          "title": "Hooks", "status": "current", {{more}} }
        """);

    /// <summary>The first rule stands on line 2.</summary>
    public void Rules(string file, params string[] rules) => Write(file, $$"""
        { "title": "Rules", "clause": "1", "rules": [
        {{string.Join(",\n", rules)}} ] }
        """);

    public void More(string sections) =>
        Write("hook/2-more.json", $$"""{ "title": "More", "clause": "1", {{sections}} }""");

    /// <summary>An example for each pair of what stands under <c>hook</c> in the case and what is expected.</summary>
    public void Examples(params (string Hook, string Expect)[] examples)
    {
        var items = examples.Select(example => $$"""
            { "title": "An example", "change": { "hook": { {{example.Hook}} } }, "expect": { {{example.Expect}} } }
            """);
        Write("hook/examples/a.json", $$"""
            { "title": "Examples", "source": "Worked out step by step.", "case": { "loads": [{ "N": 1 }] },
              "examples": [{{string.Join(",\n", items)}} ] }
            """);
    }

    public Run Tool(params string[] args) => Run.Tool([.. args, "--rules-dir", Scratch.Folder]);

    /// <summary>Runs one of the maintainer's tools on <c>hook@1</c>, and gives its report.</summary>
    public (int Exit, JsonElement Report) Report(string tool, params string[] more)
    {
        var run = Tool(["rules", tool, "hook@1", "--format", "json", .. more]);
        Assert.Equal("", run.Error);
        return (run.Exit, run.Json[0]);
    }

    public void Dispose() => Scratch.Dispose();
}
