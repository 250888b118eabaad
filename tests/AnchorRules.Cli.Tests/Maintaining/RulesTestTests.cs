using static AnchorRules.Cli.Tests.HookRules;

namespace AnchorRules.Cli.Tests;

public class RulesTestTests
{
    private static readonly string Stepped = Value("R", """
        "cases": [{ "when": "d <= 10 mm", "formula": "2 kN" }, { "otherwise": true, "formula": "4 kN" }]
        """);

    [Fact]
    public void Test_WrongExpectation_NamesTheExampleAndTriesNoChanges()
    {
        using var hook = new HookRules(Stepped);
        hook.Examples(Gives(10, 2), Gives(12, 5));

        var run = hook.Tool("rules", "test", "hook@1", "--mutate");

        Assert.Equal(1, run.Exit);
        Assert.Contains("a.json:3: fails", run.Output);
        Assert.Contains("R: 4, expected 5", run.Output);
        Assert.Contains("No changes were tried", run.Output);
    }

    [Fact]
    public void Test_BranchesOfEveryKind_ListsThoseNotTaken()
    {
        using var hook = new HookRules(
            Value("R", """ "given": "rated", "formula": "Min(base, 9 kN) * if(d > 5 mm, 1, 2)" """),
            Value("base", """
                "table": { "by": "d", "keyUnit": "mm", "match": "linear", "rows": [[8, 2], [12, 4], [16, 6]] }
                """),
            """
            { "id": "thick", "kind": "requirement", "title": "Thick", "holds": "d > 2 mm",
              "otherwise": "fail", "text": "Thin." }
            """,
            """
            { "id": "push", "kind": "check", "title": "Push", "unit": "kN", "action": "N", "resistance": "R",
              "unless": [{ "if": "d > 50 mm", "reason": "thick" }] }
            """);
        hook.More(""" "inputs": [{ "id": "rated", "path": "hook.rated", "label": "Rating", "unit": "kN" }] """);
        hook.Examples(Gives(10, 3));

        var (exit, report) = hook.Report("test");

        Assert.Equal(1, exit);
        var kinds = Texts(report.GetProperty("unreached"), "kind");
        Assert.Equal(["given", "arm", "arm", "row", "broken", "waiver"], kinds);
        Assert.Equal(["2", "2", "2", "3", "4", "7"], Texts(report.GetProperty("unreached"), "line"));
    }

    [Fact]
    public void Test_ValueComputedForAnArmNotTaken_IsNotReached()
    {
        using var hook = new HookRules(
            Value("R", """ "formula": "if(d > 5 mm, 2 kN, spare)" """), Value("spare", """ "formula": "1 kN" """));
        hook.Examples(Gives(10, 2));

        Assert.Equal(["R", "spare"], Texts(hook.Report("test").Report.GetProperty("unreached"), "rule"));
    }

    [Fact]
    public void Test_BlockUsedTwice_CountsItsRulesOnce()
    {
        using var hook = new HookRules(
            """{ "id": "a", "kind": "use", "use": "Cap", "title": "A", "with": { "x": "1 kN" } }""",
            """{ "id": "b", "kind": "use", "use": "Cap", "title": "B", "with": { "x": "5 kN" } }""",
            Value("R", """ "formula": "a.y + b.y" """));
        hook.More($$"""
            "blocks": [{ "id": "Cap", "title": "Cap", "parameters": [{ "id": "x", "title": "x", "unit": "kN" }],
              "rules": [{{Value("y", "\"formula\": \"Min(x, 3 kN)\"")}}] }]
            """);
        hook.Examples(Gives(10, 4));

        var report = hook.Report("test", "--mutate").Report;

        Assert.Empty(report.GetProperty("unreached").EnumerateArray());
        Assert.Equal(["5.25 kN"], Unnoticed(hook));
        Assert.Equal(3, report.GetProperty("mutation").GetProperty("changes").GetInt32());
    }

    [Fact]
    public void Test_InputErrorInARefusedExample_CountsAsBroken()
    {
        using var hook = new HookRules(
            Value("R", """ "formula": "2 kN" """),
            """
            { "id": "sane", "kind": "requirement", "title": "Sane", "holds": "d < 99 mm",
              "otherwise": "input-error", "input": "d", "mend": "check it", "text": "Huge." }
            """);
        hook.Examples(Gives(10, 2), ("\"d\": 99", """ "refused": ["d"] """));

        var (exit, report) = hook.Report("test", "--mutate", "--min", "100");

        Assert.Equal(0, exit);
        Assert.Equal(4, report.GetProperty("mutation").GetProperty("noticed").GetInt32());
    }

    [Fact]
    public void Mutate_NoExampleNearTheBoundary_ListsBothChangesThatMoveIt()
    {
        using var hook = new HookRules(Stepped);
        hook.Examples(Gives(8, 2), Gives(12, 4));

        var (exit, report) = hook.Report("test", "--mutate");

        Assert.Equal(1, exit);
        Assert.Equal(60, report.GetProperty("mutation").GetProperty("percent").GetDouble());
        var unnoticed = report.GetProperty("mutation").GetProperty("unnoticed");
        Assert.Equal(["d < 10 mm", "d ≤ 10.5 mm"], Texts(unnoticed, "after"));
        Assert.Equal(0, hook.Report("test", "--mutate", "--min", "60").Exit);
    }

    [Fact]
    public void Mutate_ExamplesOnBothSidesOfTheBoundary_NoticeEveryChange()
    {
        using var hook = new HookRules(Stepped);
        hook.Examples(Gives(10, 2), Gives(10.25m, 4));

        Assert.Equal(0, hook.Report("test", "--mutate", "--min", "100").Exit);
    }

    [Fact]
    public void Mutate_CountsZerosCellsAndDefaults_MovesEachByItsOwnStep()
    {
        using var hook = new HookRules(
            Value("R", """ "formula": "if(n == 2, base, 0) * share" """),
            Value("base", """ "table": { "by": "d", "keyUnit": "mm", "match": "floor", "rows": [[8, 2]] } """));
        hook.More("""
            "inputs": [{ "id": "n", "path": "hook.n", "label": "Count", "type": "integer" },
              { "id": "share", "path": "hook.share", "label": "Share", "unit": "1", "default": 0.8 }]
            """);
        hook.Examples(("\"d\": 10, \"n\": 2", """ "values": { "d": 10 } """));
        Assert.Equal(
            ["n ≠ 2", "n = 3", "(base if n = 2, else 0.05 kN)", "[8.4 mm, 2 kN]", "[8 mm, 2.1 kN]", "default 0.84"],
            Unnoticed(hook).OrderBy(text => !text.StartsWith('n')));

        hook.Examples(("\"d\": 8, \"n\": 2", """ "values": { "R": 1.6 } """));
        Assert.Equal(["(base if n = 2, else 0.05 kN)"], Unnoticed(hook));
    }

    [Fact]
    public void Mutate_SameConditionWrittenTwice_TriesEach()
    {
        using var hook = new HookRules(
            Stepped, """{ "id": "thin", "kind": "note", "title": "Thin", "when": "d <= 10 mm", "text": "Thin." }""");
        hook.Examples(Gives(10, 2), Gives(10.25m, 4));

        Assert.Equal(["thin", "thin", "thin"], Unnoticed(hook, "rule"));
    }

    [Fact]
    public void Test_FilterByFile_MeasuresOnlyThatFile()
    {
        using var hook = new HookRules(Stepped);
        hook.Examples(Gives(10, 2));

        Assert.Equal(1, hook.Report("test", "--file", "1-").Exit);
        Assert.Equal(0, hook.Report("test", "--file", "0-inputs.json").Exit);
        Assert.Equal(2, hook.Tool("rules", "test", "hook@1", "--file", "7").Exit);
    }

    [Fact]
    public void Test_FolderWithoutExamples_IsNotClean()
    {
        using var hook = new HookRules(Stepped);

        var run = Run.Tool("rules", "test", hook.PathOf("hook"));

        Assert.Equal(1, run.Exit);
        Assert.Contains("0 of 4 rules and branches are reached", run.Output);
    }

    private static List<string> Unnoticed(HookRules hook, string key = "after") =>
        Texts(hook.Report("test", "--mutate").Report.GetProperty("mutation").GetProperty("unnoticed"), key);

    private static (string, string) Gives(decimal d, int resistance) =>
        (FormattableString.Invariant($"\"d\": {d}"), $"\"values\": {{ \"R\": {resistance} }}");
}
