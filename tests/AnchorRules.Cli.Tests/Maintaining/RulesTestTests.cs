using static AnchorRules.Cli.Tests.Workshop;

namespace AnchorRules.Cli.Tests;

public class RulesTestTests
{
    private static readonly string Stepped = Value("R", """ "cases": [{ "when": "d <= 10 mm", "formula": "2 kN" }, { "otherwise": true, "formula": "4 kN" }] """);

    [Fact]
    public void Test_WrongExpectation_NamesTheExampleAndTriesNoChanges()
    {
        using var shop = new Workshop(Stepped);
        shop.Examples(Gives(10, 2), Gives(12, 5));

        var run = shop.Tool("rules", "test", "hook@1", "--mutate");

        Assert.Equal(1, run.Exit);
        Assert.Contains("a.json:3: fails", run.Output);
        Assert.Contains("R: 4, expected 5", run.Output);
        Assert.Contains("No changes were tried", run.Output);
    }

    [Fact]
    public void Test_BranchesOfEveryKind_ListsThoseNotTaken()
    {
        using var shop = new Workshop(
            Value("R", """ "given": "rated", "formula": "Min(base, 9 kN) * if(d > 5 mm, 1, 2)" """),
            Value("base", """ "table": { "by": "d", "keyUnit": "mm", "match": "linear", "rows": [[8, 2], [12, 4], [16, 6]] } """),
            """{ "id": "thick", "kind": "requirement", "title": "Thick", "holds": "d > 2 mm", "otherwise": "fail", "text": "Thin." }""",
            """{ "id": "push", "kind": "check", "title": "Push", "unit": "kN", "action": "N", "resistance": "R", "unless": [{ "if": "d > 50 mm", "reason": "thick" }] }""");
        shop.More(""" "inputs": [{ "id": "rated", "path": "hook.rated", "label": "Rating", "unit": "kN" }] """);
        shop.Examples(Gives(10, 3));

        var (exit, report) = shop.Report("test");

        Assert.Equal(1, exit);
        Assert.Equal(["given", "arm", "arm", "row", "broken", "waiver"], Texts(report.GetProperty("unreached"), "kind"));
        Assert.Equal(["2", "2", "2", "3", "4", "5"], Texts(report.GetProperty("unreached"), "line"));
    }

    [Fact]
    public void Test_ValueComputedForAnArmNotTaken_IsNotReached()
    {
        using var shop = new Workshop(Value("R", """ "formula": "if(d > 5 mm, 2 kN, spare)" """), Value("spare", """ "formula": "1 kN" """));
        shop.Examples(Gives(10, 2));

        Assert.Equal(["R", "spare"], Texts(shop.Report("test").Report.GetProperty("unreached"), "rule"));
    }

    [Fact]
    public void Test_BlockUsedTwice_CountsItsRulesOnce()
    {
        using var shop = new Workshop(
            """{ "id": "a", "kind": "use", "use": "Cap", "title": "A", "with": { "x": "1 kN" } }""",
            """{ "id": "b", "kind": "use", "use": "Cap", "title": "B", "with": { "x": "5 kN" } }""",
            Value("R", """ "formula": "a.y + b.y" """));
        shop.More($$""" "blocks": [{ "id": "Cap", "title": "Cap", "parameters": [{ "id": "x", "title": "x", "unit": "kN" }], "rules": [{{Value("y", "\"formula\": \"Min(x, 3 kN)\"")}}] }] """);
        shop.Examples(Gives(10, 4));

        var report = shop.Report("test", "--mutate").Report;

        Assert.Empty(report.GetProperty("unreached").EnumerateArray());
        Assert.Equal(["5.25 kN"], Unnoticed(shop));
        Assert.Equal(3, report.GetProperty("mutation").GetProperty("changes").GetInt32());
    }

    [Fact]
    public void Test_InputErrorInARefusedExample_CountsAsBroken()
    {
        using var shop = new Workshop(
            Value("R", """ "formula": "2 kN" """),
            """{ "id": "sane", "kind": "requirement", "title": "Sane", "holds": "d < 99 mm", "otherwise": "input-error", "input": "d", "mend": "check it", "text": "Huge." }""");
        shop.Examples(Gives(10, 2), ("\"d\": 99", """ "refused": ["d"] """));

        var (exit, report) = shop.Report("test", "--mutate", "--min", "100");

        Assert.Equal((0, 4), (exit, report.GetProperty("mutation").GetProperty("noticed").GetInt32()));
    }

    [Fact]
    public void Mutate_NoExampleNearTheBoundary_ListsBothChangesThatMoveIt()
    {
        using var shop = new Workshop(Stepped);
        shop.Examples(Gives(8, 2), Gives(12, 4));

        var (exit, report) = shop.Report("test", "--mutate");

        Assert.Equal(1, exit);
        Assert.Equal(60, report.GetProperty("mutation").GetProperty("percent").GetDouble());
        Assert.Equal(["d < 10 mm", "d ≤ 10.5 mm"], Texts(report.GetProperty("mutation").GetProperty("unnoticed"), "after"));
        Assert.Equal(0, shop.Report("test", "--mutate", "--min", "60").Exit);
    }

    [Fact]
    public void Mutate_ExamplesOnBothSidesOfTheBoundary_NoticeEveryChange()
    {
        using var shop = new Workshop(Stepped);
        shop.Examples(Gives(10, 2), Gives(10.25m, 4));

        Assert.Equal(0, shop.Report("test", "--mutate", "--min", "100").Exit);
    }

    [Fact]
    public void Mutate_CountsZerosCellsAndDefaults_MovesEachByItsOwnStep()
    {
        using var shop = new Workshop(
            Value("R", """ "formula": "if(n == 2, base, 0) * share" """),
            Value("base", """ "table": { "by": "d", "keyUnit": "mm", "match": "floor", "rows": [[8, 2]] } """));
        shop.More("""
            "inputs": [{ "id": "n", "path": "hook.n", "label": "Count", "type": "integer" }, { "id": "share", "path": "hook.share", "label": "Share", "unit": "1", "default": 0.8 }]
            """);
        shop.Examples(("\"d\": 10, \"n\": 2", """ "values": { "d": 10 } """));
        Assert.Equal(["n ≠ 2", "n = 3", "(base if n = 2, else 0.05 kN)", "[8.4 mm, 2 kN]", "[8 mm, 2.1 kN]", "default 0.84"], Unnoticed(shop).OrderBy(text => !text.StartsWith('n')));

        shop.Examples(("\"d\": 8, \"n\": 2", """ "values": { "R": 1.6 } """));
        Assert.Equal(["(base if n = 2, else 0.05 kN)"], Unnoticed(shop));
    }

    [Fact]
    public void Mutate_SameConditionWrittenTwice_TriesEach()
    {
        using var shop = new Workshop(Stepped, """{ "id": "thin", "kind": "note", "title": "Thin", "when": "d <= 10 mm", "text": "Thin." }""");
        shop.Examples(Gives(10, 2), Gives(10.25m, 4));

        Assert.Equal(["thin", "thin", "thin"], Texts(shop.Report("test", "--mutate").Report.GetProperty("mutation").GetProperty("unnoticed"), "rule"));
    }

    [Fact]
    public void Test_FilterByFile_MeasuresOnlyThatFile()
    {
        using var shop = new Workshop(Stepped);
        shop.Examples(Gives(10, 2));

        Assert.Equal(1, shop.Report("test", "--file", "1-").Exit);
        Assert.Equal(0, shop.Report("test", "--file", "0-inputs.json").Exit);
        Assert.Equal(2, shop.Tool("rules", "test", "hook@1", "--file", "7").Exit);
    }

    [Fact]
    public void Test_FolderWithoutExamples_IsNotClean()
    {
        using var shop = new Workshop(Stepped);

        var run = Run.Tool("rules", "test", shop.PathOf("hook"));

        Assert.Equal(1, run.Exit);
        Assert.Contains("0 of 4 rules and branches are reached", run.Output);
    }

    private static List<string> Unnoticed(Workshop shop) => Texts(shop.Report("test", "--mutate").Report.GetProperty("mutation").GetProperty("unnoticed"), "after");

    private static (string, string) Gives(decimal d, int resistance) => (FormattableString.Invariant($"\"d\": {d}"), $"\"values\": {{ \"R\": {resistance} }}");
}
