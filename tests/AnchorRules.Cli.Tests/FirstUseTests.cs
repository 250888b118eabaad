using System.Text.Json.Nodes;
using AnchorRules.Cli.Terminal;
using AnchorRules.Testing;

namespace AnchorRules.Cli.Tests;

/// <summary>A narrow terminal, and the slips of someone who is new to the tool.</summary>
public sealed class FirstUseTests : IDisposable
{
    private static readonly string Plate = Example("base-plate.json");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Check_LoadTableOn80Columns_FitsAndKeepsEveryWord()
    {
        var loads = scratch.Write("loads.csv", "LC,N,Vy\nWind from the left with snow,40,-2\nWeight,1,-20\n");

        var text = Narrow("check", Plate, "--loads", loads);

        Assert.Matches(@"(?s)Concrete edge,.*bottom edge", text);
        Assert.Matches("Pull-out .* Wind from", text);
        Assert.DoesNotContain('…', text);
    }

    [Theory]
    [InlineData("check", "chekc")]
    [InlineData("lint", "rules", "lnit")]
    public void Run_MisspeltCommand_SuggestsTheRightOne(string meant, params string[] args) =>
        Assert.EndsWith($"Did you mean {meant}?\n", Run.Tool(args).Error, StringComparison.Ordinal);

    [Fact]
    public void Size_LongNamesOn80Columns_Fit()
    {
        var product = Example("products/injection-anchor.json");
        var sizes = Narrow("size", Example("handrail-solid-brick.json"), "--product", product);
        Assert.Contains("Governs", sizes, StringComparison.Ordinal);
    }

    [Fact]
    public void Table_NoRoomForTheLastColumn_PutsItUnderItsRow()
    {
        var page = new Page(60, colour: false);

        page.Table([[new string('a', 50), "PASS", "decided by this check"]], wrapping: 2);

        Assert.Equal($"{new string('a', 50)}  PASS\n  decided by this check\n", page.ToString());
    }

    [Theory]
    [InlineData("report.html", true, "FAIL  Wrote {0} as html.")]
    [InlineData("report.docx", true, "FAIL  Wrote {0} as text.")]
    [InlineData("report.html", false, "")]
    public void Check_FailingCaseIntoAFile_TellsOnlyAPersonTheVerdict(string name, bool interactive, string told)
    {
        using var error = new StringWriter();

        var screen = new Screen(TextWriter.Null, error) { IsInteractive = interactive };
        Tool.Run(["check", Changed("\"N\": 14", "\"N\": 40"), "--output", scratch.PathOf(name)], screen);

        Assert.Equal(told.Replace("{0}", scratch.PathOf(name), StringComparison.Ordinal), error.ToString().TrimEnd());
    }

    [Theory]
    [InlineData("\"N\": 14", "\"N\": 14, \"Mz\": 1", "Mz: unknown key; did you mean T (")]
    [InlineData(
        "\"thickness\": 15",
        "\"thickness\": 15, \"gap\": 20",
        "fixture.gap: unknown key; put it inside \"standOff\": { }")]
    public void Check_KeyUnderAnotherNameOrOutsideItsGroup_SaysWhereItBelongs(string from, string to, string message) =>
        Assert.Contains(message, Run.Tool("check", Changed(from, to)).Error, StringComparison.Ordinal);

    [Fact]
    public void Check_RecordProductOrFolderInTheWrongPlace_SaysWhereItGoes()
    {
        Run.Tool("check", Plate, "--record", scratch.PathOf("record.json"));

        Assert.Contains("this is a record", Run.Tool("explain", scratch.PathOf("record.json")).Error);
        Assert.Contains("this is a product", Run.Tool("check", Example("products/wedge-anchor.json")).Error);
        Assert.Contains("--rules-dir", Run.Tool("check", Plate, "--rules", "mine/tr054/2016").Error);
    }

    [Fact]
    public void New_RulesThatAreNotShipped_SaysSoInTheStarter()
    {
        var template = Run.Tool("new", "example-annex", "--rules-dir", Example("overlay")).Output;
        Assert.Contains("// These are not the shipped rules", template, StringComparison.Ordinal);
        Assert.DoesNotContain("shipped", Run.Tool("new", "etag001-c").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Verify_AlteredInput_BlamesNeitherTodaysRulesNorTheWording()
    {
        var path = scratch.PathOf("record.json");
        Run.Tool("check", Plate, "--record", path);
        var record = JsonNode.Parse(File.ReadAllText(path))!;
        record["case"]!["anchor"]!["hef"] = 80;
        File.WriteAllText(path, record.ToJsonString());

        var run = Run.Tool("verify", path);

        Assert.Equal(1, run.Exit);
        Assert.DoesNotMatch("another result|Remark", run.Output);
    }

    [Theory]
    [InlineData("compare")]
    [InlineData("rules", "impact")]
    public void Compare_OutputOntoTheCase_IsRefusedAndKeepsTheCase(params string[] command)
    {
        var design = File.ReadAllText(Example("bracket-aac.json"));
        var path = scratch.Write("wall.json", design);

        var run = Run.Tool([.. command, path, "--rules", "etag029-c", "--rules", "tr054", "--output", path]);

        Assert.Equal(2, run.Exit);
        Assert.Equal(design, File.ReadAllText(path));
    }

    [Fact]
    public void Explain_OutputEndingInJson_WritesJson()
    {
        Run.Tool("explain", Plate, "--output", scratch.PathOf("why.json"));

        Assert.Equal("pass", (string?)JsonNode.Parse(File.ReadAllText(scratch.PathOf("why.json")))!["verdict"]);
    }

    private static string Example(string name) => Repository.PathOf("examples", name);

    private static string Narrow(params string[] args)
    {
        using var output = new StringWriter();
        Tool.Run(args, new Screen(output, TextWriter.Null) { Width = 80 });
        Assert.All(output.ToString().Split('\n'), line => Assert.InRange(line.Length, 0, 80));
        return output.ToString();
    }

    private string Changed(string from, string to) =>
        scratch.Write("case.json", File.ReadAllText(Plate).Replace(from, to, StringComparison.Ordinal));
}
