using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Rules;
using AnchorRules.Testing;
using Newtonsoft.Json.Linq;
using static AnchorRules.Cli.Tests.HookRules;

namespace AnchorRules.Cli.Tests;

public sealed class OverlayTests : IDisposable
{
    private const string Replaces = """ "replaces": true, "clause": "NA.1", """;

    // For d = 10 mm: R = 10 * 0.6 / (1.5 * 2) = 2 kN.
    private readonly HookRules hook = new(
        Value("R", """ "formula": "steel.Rk / gamma" """),
        Value("gamma", """ "formula": "gammaM * gammaI" """, "1"),
        Value("gammaM", """ "formula": "1.5" """, "1"),
        Value("gammaI", """ "formula": "2", "sealed": "it belongs to the product" """, "1"),
        """{ "id": "steel", "kind": "use", "use": "Steel", "title": "Steel", "with": { "size": "d" } }""");

    public OverlayTests()
    {
        hook.More($$"""
            "when": "d > 20 mm",
            "blocks": [{ "id": "Steel", "title": "Steel", "clause": "2",
              "parameters": [{ "id": "size", "title": "Size", "unit": "mm" }],
              "rules": [{{Value("Rk", "\"formula\": \"size * 0.6 kN/mm\"")}}] }],
            "rules": [{ "id": "big", "kind": "check", "title": "Big", "when": "d < 90 mm",
              "unit": "kN", "action": "N", "resistance": "1 kN" }]
            """);
        Assert.Equal(0, hook.Tool("rules", "extend", "hook@1", "annex@1", hook.Scratch.Folder).Exit);
    }

    [Fact]
    public void Check_ReplacedValue_UsesItAndShowsBothClauses()
    {
        Changes(Value("gammaM", Replaces + """ "formula": "2" """, "1"));

        var result = Check("--format", "json").Json;

        var trace = result.GetProperty("loads")[0].GetProperty("trace").EnumerateArray();
        var step = trace.Single(step => step.GetProperty("id").GetString() == "gammaM");
        Assert.Equal(1 / 1.5, result.GetProperty("utilisation").GetDouble(), 12);
        Assert.Equal("NA.1", step.GetProperty("clause").GetString());
        Assert.Equal("annex@1", step.GetProperty("overlay").GetString());
        Assert.Equal("hook@1, clause 1", step.GetProperty("replaces").GetString());
        Assert.Contains("Its clause NA.1 replaces gammaM of hook@1, clause 1.", Check().Output.Replace("\n  ", " "));
    }

    [Fact]
    public void Check_ReplacedRuleOfABlock_ChangesTheOverlayAndNotTheBase()
    {
        Changes(Value("Rk", Replaces + """ "in": "Steel", "formula": "size * 0.3 kN/mm" """));
        var library = new RuleLibrary(hook.Scratch.Folder);
        var anchorage = CaseFile.Load(hook.PathOf("case.json"));

        var result = library.Check(anchorage, "annex@1");

        Assert.Equal(1, result.Utilisation!.Value, 12);
        Assert.Equal("hook@1, clause 2", result.Loads[0].Trace.Single(step => step.Id == "steel.Rk").Replaces);
        Assert.Equal(0.5, library.Check(anchorage).Utilisation!.Value, 12);
    }

    [Fact]
    public void Check_ReplacedAndAddedChecks_KeepTheirOrderAndTheWhenOfTheBaseFile()
    {
        Changes(
            """
            { "id": "extra", "kind": "check", "title": "Extra", "unit": "kN", "action": "N", "resistance": "5 kN" }
            """,
            $$"""
            { "id": "big", "kind": "check", {{Replaces}} "drops": ["when"], "title": "Big",
              "unit": "kN", "action": "N", "resistance": "0.1 kN" }
            """,
            $$"""
            { "id": "pull", "kind": "check", {{Replaces}} "title": "Pull",
              "unit": "kN", "action": "2 * N", "resistance": "R" }
            """);

        var checks = Check("--format", "json").Json.GetProperty("loads")[0].GetProperty("checks");
        Assert.Equal(["pull", "extra"], Texts(checks, "id"));
    }

    [Fact]
    public void Check_ReplacedInputAndBlock_UsesBoth()
    {
        hook.Write("annex/1/changes.json", $$"""
            { "title": "Changes", "clause": "NA.2",
              "inputs": [{ "id": "d", "replaces": true, "path": "hook.d", "label": "Diameter",
                  "unit": "mm", "min": 8, "required": true },
                { "id": "k", "path": "hook.k", "label": "Factor", "unit": "1", "default": 0.5 }],
              "blocks": [{ "id": "Steel", "replaces": true, "title": "Steel",
                "parameters": [{ "id": "size", "title": "Size", "unit": "mm" }],
                "rules": [{{Value("Rk", "\"formula\": \"k * 12 kN\"")}}] }] }
            """);
        Assert.Equal(0.5, Check("--format", "json").Json.GetProperty("utilisation").GetDouble(), 12);

        hook.Write("case.json", File.ReadAllText(hook.PathOf("case.json")).Replace("10", "6"));
        Assert.Contains("write at least 8 mm", Check().Error);
    }

    [Theory]
    [InlineData("duplicate", "gammaM", "1", """ "formula": "2" """)]
    [InlineData("unknown-name", "gamaM", "1", Replaces + """ "formula": "2" """)]
    [InlineData("unused", "gamaM", "1", """ "formula": "2" """)]
    [InlineData("unknown-name", "Rk", "kN", Replaces + """ "in": "Steal", "formula": "2 kN" """)]
    [InlineData("mismatch", "R", "N", Replaces + """ "formula": "steel.Rk / gamma" """)]
    [InlineData("mismatch", "Rk", "mm", Replaces + """ "in": "Steel", "formula": "size" """)]
    [InlineData("mismatch", "pull", "1", Replaces + """ "formula": "0" """)]
    [InlineData("mismatch", "big", "kN", Replaces + """ "kind": "check", "action": "N", "resistance": "1 kN" """)]
    [InlineData("sealed", "gammaI", "1", Replaces + """ "formula": "1" """)]
    [InlineData("sealed", "gamma", "1", Replaces + """ "formula": "gammaM" """)]
    [InlineData("sealed", "R", "kN", Replaces + """ "formula": "steel.Rk / 3" """)]
    [InlineData("sealed", "gamma", "1", Replaces + """
        "cases": [{ "when": "d > 99 mm", "formula": "gammaI" }, { "otherwise": true, "formula": "gammaM" }]
        """)]
    public void Load_ChangeThatAnOverlayMayNotMake_IsRefusedInItsFile(
        string code, string id, string unit, string definition)
    {
        Changes(Value(id, definition, unit));

        var problem = Assert.Single(Refusal());

        Assert.Equal(code, problem.Code);
        Assert.Equal("changes.json", Path.GetFileName(problem.File));
        Assert.Equal(2, problem.Line);
    }

    [Theory]
    [InlineData("wrong-scope", """ "clause": "NA.1", "when": "d > 5 mm", """)]
    [InlineData("missing-clause", "")]
    public void Load_ReplacementInAnUnfitFile_IsRefused(string code, string head)
    {
        var rule = Value("gammaM", """ "replaces": true, "formula": "2" """, "1");
        hook.Write("annex/1/changes.json", $$"""{ "title": "Changes", {{head}} "rules": [{{rule}}] }""");

        Assert.Equal(code, Assert.Single(Refusal()).Code);
    }

    [Fact]
    public void Load_BaseChanged_IsRefusedWithTheNewPin()
    {
        Edit("hook/1-rules.json", "1.5", "1.4");

        var problem = Assert.Single(Refusal());

        Assert.Equal("base-changed", problem.Code);
        Assert.Contains(new RuleLibrary(hook.Scratch.Folder).Load("hook@1").Info.Sha256, problem.Mend);
    }

    [Theory]
    [InlineData("missing", "\"eye\"")]
    [InlineData("cycle", "\"annex\"")]
    [InlineData("wrong-type", "7")]
    public void Load_BaseThatCannotBeHad_IsRefused(string code, string id)
    {
        Edit("annex/1/ruleset.json", "\"hook\"", id);

        Assert.Equal(code, Assert.Single(Refusal()).Code);
    }

    [Fact]
    public void Load_OverlaysOnOverlays_GoFourDeep()
    {
        Changes(Value("gammaM", Replaces + """ "formula": "2" """, "1"));
        foreach (var (below, above) in new[] { ("annex", "b"), ("b", "c"), ("c", "d"), ("d", "e") })
            hook.Tool("rules", "extend", below, $"{above}@1", hook.Scratch.Folder);
        hook.Rules("d/1/changes.json", Value("gammaM", Replaces + """ "formula": "3" """, "1"));
        var library = new RuleLibrary(hook.Scratch.Folder);

        Assert.Equal("annex@1, clause NA.1", library.Load("d@1").Find("gammaM")!.Amendment!.Replaces);
        Assert.Equal("limit", Assert.Throws<InputException>(() => library.Load("e@1")).Problems[0].Code);
    }

    [Fact]
    public void Load_SourceMadeFromJsonAlone_ChecksItsPin()
    {
        Changes(Value("gammaM", Replaces + """ "formula": "2" """, "1"));
        var source = new RuleLibrary(hook.Scratch.Folder).Load("annex@1").Source;

        Assert.NotNull(RuleSet.Load(new(Copy(source), new(Copy(source.Base!))), []).Find("gammaM")!.Amendment);
        Assert.Equal("missing", FirstCode(new(Copy(source))));
        Assert.Equal("base-changed", FirstCode(new(Copy(source), new(Copy(source.Base!, "1.4")))));

        static string FirstCode(RuleSetSource refused) =>
            Assert.Throws<InputException>(() => RuleSet.Load(refused, [])).Problems[0].Code;

        static Dictionary<string, JObject> Copy(RuleSetSource from, string factor = "1.5") => from.Files.ToDictionary(
            file => file.Key, file => JObject.Parse(file.Value.ToString().Replace("1.5", factor)));
    }

    [Fact]
    public void Test_ExampleOverlay_IsCleanAndPinnedToTheShippedBase()
    {
        var folder = Repository.PathOf("examples", "overlay");
        var pin = new RuleLibrary().Load("etag001-c@2010").Info.Sha256;
        Assert.True(
            File.ReadAllText(Path.Combine(folder, "ruleset.json")).Contains(pin, StringComparison.Ordinal),
            "The base has changed. Check that the overlay still fits it, "
                + $"then write \"sha256\": \"{pin}\" in examples/overlay/ruleset.json.");

        var lint = Run.Tool("rules", "lint", folder);
        var test = Run.Tool("rules", "test", folder, "--mutate", "--min", "100");
        Assert.True(lint.Exit == 0, lint.Output + lint.Error);
        Assert.True(test.Exit == 0, test.Output + test.Error);
    }

    public void Dispose() => hook.Dispose();

    private void Changes(params string[] rules) => hook.Rules("annex/1/changes.json", rules);

    private void Edit(string file, string before, string after) =>
        hook.Write(file, File.ReadAllText(hook.PathOf(file)).Replace(before, after));

    private Run Check(params string[] more) =>
        hook.Tool(["check", hook.PathOf("case.json"), "--rules", "annex@1", .. more]);

    private IReadOnlyList<Problem> Refusal() =>
        Assert.Throws<InputException>(() => new RuleLibrary(hook.Scratch.Folder).Load("annex@1")).Problems;
}
