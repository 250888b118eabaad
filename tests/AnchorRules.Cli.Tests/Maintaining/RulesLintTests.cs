using static AnchorRules.Cli.Tests.HookRules;

namespace AnchorRules.Cli.Tests;

public class RulesLintTests
{
    private const string Inputs = """
        "inputs": [
          { "id": "e", "path": "hook.e", "label": "Edge", "unit": "mm" },
          { "id": "n", "path": "hook.n", "label": "Count", "type": "integer" },
          { "id": "wet", "path": "hook.wet", "label": "Wet", "type": "boolean" },
          { "id": "metal", "path": "hook.metal", "label": "Metal", "choices": ["steel", "brass", "zinc"] }],
        "rules": [
          { "id": "thin", "title": "Thin", "type": "boolean", "formula": "d < 10 mm" },
          { "id": "twice", "title": "Twice", "unit": "mm", "formula": "2 * d" },
          { "id": "all", "kind": "note", "title": "All", "text": "{d} {e} {n} {wet} {metal} {thin} {twice}" }]
        """;

    [Theory]
    [InlineData("unknown-name", """ "formula": "dd * 1 kN" """)]
    [InlineData("wrong-type", """ "formula": "d > 1 mm" """)]
    [InlineData("wrong-unit", """ "formula": "d" """)]
    [InlineData("cycle", """ "formula": "2 * R" """)]
    [InlineData("unknown-key", """ "formula": "1 kN", "formular": "" """)]
    [InlineData("syntax", """ "formula": "1 kN" "when": "true" """)]
    public void Lint_WhatTheLoaderRefuses_IsAnErrorWithPlaceAndMend(string code, string definition)
    {
        using var hook = new HookRules(Value("R", definition));

        var (exit, report) = hook.Report("lint");

        var finding = Assert.Single(report.GetProperty("findings").EnumerateArray());
        Assert.Equal(1, exit);
        Assert.Equal("error", finding.GetProperty("severity").GetString());
        Assert.Equal(code, finding.GetProperty("code").GetString());
        Assert.Equal(2, finding.GetProperty("line").GetInt32());
        Assert.EndsWith("1-rules.json", finding.GetProperty("file").GetString());
        Assert.NotEmpty(finding.GetProperty("mend").GetString()!);
    }

    [Theory]
    [InlineData("no case holds if d = 10 mm", "d < 10 mm", "d > 1 cm")]
    [InlineData("no case holds if d = 11 mm", "d <= 10 mm", "12 mm <= d")]
    [InlineData("both hold if d = 10 mm", "d <= 10 mm", "d >= 10 mm")]
    [InlineData("no case holds if d = e", "d < e", "e < d")]
    [InlineData("no case holds if metal = 'zinc'", "metal == 'steel'", "metal == 'brass'")]
    [InlineData("no case holds if wet and d = 10 mm", "not wet", "wet and thin", "wet and d > 10 mm")]
    [InlineData("no case holds if n = 3", "n <= 2", "n >= 4")]
    [InlineData("no case holds if not wet", "wet", "false")]
    [InlineData(null, "n <= 2", "n >= 3")]
    [InlineData(null, "d > 0 and thin", "d >= 10 mm")]
    [InlineData(null, "d <= 8 mm and e / d <= 2", "d > 8 mm or e / d > 2")]
    [InlineData(null, "d < 10 mm", "twice >= 20 mm")]
    public void Lint_Cases_FindsJustTheGapsAndOverlaps(string? cause, params string[] conditions)
    {
        var cases = conditions.Select(when => $$"""{ "when": "{{when}}", "formula": "1 kN" }""");
        using var hook = new HookRules(Value("R", $"\"cases\": [{string.Join(',', cases)}]"));
        hook.More(Inputs);

        var causes = Findings(hook, "cause");

        if (cause is null) Assert.Empty(causes);
        else Assert.EndsWith(cause, Assert.Single(causes));
    }

    [Theory]
    [InlineData("wet", "d > 0", 1)]
    [InlineData("metal != 'zinc'", "d > 0", 0)]
    [InlineData("wet", "metal != 'zinc'", 0)]
    public void Lint_TableThatLacksAWord_IsAGapUnlessThatWordIsRuledOut(string when, string scope, int count)
    {
        using var hook = new HookRules(
            Value("R", $$""" "when": "{{when}}", "table": { "by": "metal", "rows": [["steel", 2], ["brass", 1]] } """),
            $$"""
            { "id": "scope", "kind": "requirement", "title": "Scope", "holds": "{{scope}}",
              "otherwise": "out-of-scope", "text": "Not covered." }
            """);
        hook.More(Inputs);

        Assert.Equal(Enumerable.Repeat("the table has no row if metal = 'zinc'", count), Findings(hook, "cause"));
    }

    [Fact]
    public void Lint_UnusedRuleInputAndBlock_WarnsOfEach()
    {
        using var hook = new HookRules(
            Value("R", """ "formula": "1 kN" """), Value("idle", """ "formula": "d" """, "mm"));
        hook.More("""
            "blocks": [{ "id": "Spare", "title": "Spare", "rules": [] }],
            "inputs": [{ "id": "name", "path": "hook.name", "label": "Name", "type": "text" }]
            """);

        Assert.Equal(["d", "idle", "Spare"], Findings(hook, "rule"));
        Assert.Equal(["unused"], Findings(hook, "code").Distinct());
    }

    [Fact]
    public void Check_RuleWithoutAClause_IsRefused()
    {
        using var hook = new HookRules();
        hook.Write("hook/2-more.json", $$"""{ "title": "More", "rules": [{{Value("R", "\"formula\": \"1 kN\"")}}] }""");

        Assert.Equal(["missing-clause"], Findings(hook, "code"));
        Assert.Equal(2, hook.Tool("check", hook.PathOf("case.json")).Exit);
    }

    [Theory]
    [InlineData("true", 1)]
    [InlineData("share.balanced", 0)]
    public void Lint_Solver_NeedsARequirementThatItBalances(string holds, int count)
    {
        using var hook = new HookRules(
            Value("R", """ "formula": "Sum(pin, share.forceX)" """),
            """
            { "id": "share", "kind": "use", "use": "ShearDistribution", "over": "pin", "title": "Share",
              "with": { "x": "d", "y": "d", "takesX": "true", "takesY": "true", "Vx": "N", "Vy": "0", "T": "0" } }
            """,
            $$"""
            { "id": "stands", "kind": "requirement", "title": "Stands", "holds": "{{holds}}",
              "otherwise": "fail", "text": "It turns." }
            """);
        hook.More(""" "collections": [{ "id": "pin", "names": ["a", "b"] }] """);

        Assert.Equal(Enumerable.Repeat("unchecked-balance", count), Findings(hook, "code"));
    }

    [Fact]
    public void Coverage_ManifestUntrueToItsRules_ListsEachFault()
    {
        using var hook = new HookRules(Value("R", """ "clause": "5 a)", "equation": "9", "formula": "d * 1 kN/mm" """));
        hook.Manifest(Coverage(
            ("1", "encoded"),
            ("2", "encoded"),
            ("3", "engineer"),
            ("4", "descriptive"),
            ("5", "descriptive"),
            ("1", "encoded")));

        Assert.Equal(
            ["unlisted-clause", "uncited-clause", "uncited-clause", "wrong-status", "duplicate"],
            Findings(hook, "code"));
        Assert.Equal(1, hook.Report("coverage").Exit);
    }

    [Fact]
    public void Coverage_TrueManifest_GivesTheRulesAndNotesOfEachItem()
    {
        using var hook = new HookRules(
            Value("R", """ "clause": "1 a)", "equation": "9", "formula": "d * 1 kN/mm" """),
            """
            { "id": "rust", "kind": "note", "duty": true, "clause": "2", "title": "Rust", "text": "Keep it dry." }
            """);
        hook.Manifest(Coverage(("1", "encoded"), ("2", "engineer"), ("3", "descriptive"), ("Eq. 9", "encoded")));

        var (exit, report) = hook.Report("coverage");

        Assert.Equal(0, exit);
        var rules = report.GetProperty("items").EnumerateArray()
            .Select(item => string.Join(' ', item.GetProperty("rules").EnumerateArray()));
        Assert.Equal(["R pull", "rust", "", "R"], rules);
        Assert.Contains("Left to you: Keep it dry.", hook.Tool("rules", "coverage", "hook").Output);
    }

    private static string Coverage(params (string Item, string Status)[] items) =>
        $"\"coverage\": [{string.Join(",\n", items.Select(item => CoverageItem(item.Item, item.Status)))}]";

    private static string CoverageItem(string item, string status) =>
        $$"""{ "item": "{{item}}", "title": "Item", "status": "{{status}}" }""";

    private static List<string> Findings(HookRules hook, string key) =>
        Texts(hook.Report("lint").Report.GetProperty("findings"), key);
}
