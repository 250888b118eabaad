using AnchorRules.Cli.Terminal;
using AnchorRules.Testing;

namespace AnchorRules.Cli.Tests;

public sealed class CheckCommandTests : IDisposable
{
    private static readonly string Plate = Repository.PathOf("examples", "base-plate.json");
    private static readonly string Loads = Repository.PathOf("examples", "base-plate-loads.csv");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Check_BasePlate_FitsOneScreenWithTheVerdictFirstAndTheModesBehindTheInteraction()
    {
        var run = Run.Tool("check", Plate);

        var lines = run.Output.TrimEnd().Split('\n');
        Assert.Equal(0, run.Exit);
        Assert.Equal("", run.Error);
        Assert.Matches(@"^PASS .* Tension and shear \(clause 5\.2\.4", lines[0]);
        Assert.InRange(lines.Length, 10, 24);
        Assert.All(lines, line => Assert.InRange(line.Length, 0, Screen.DefaultWidth));
        Assert.Matches(@"Pull-out +5\.2\.2\.3 .* 10\.67 kN  █+░+", run.Output);
        Assert.Matches(@"βN = .* \(Concrete cone\) and βV = .* \(Concrete edge\)", run.Output);
        Assert.DoesNotContain('\u001b', run.Output);
    }

    [Fact]
    public void Check_OnATerminal_UsesColour()
    {
        using var output = new StringWriter();

        Tool.Run(["check", Plate], new Screen(output, TextWriter.Null) { Colour = true });

        Assert.StartsWith("\u001b[32mPASS", output.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\"N\": 14", "\"N\": 40", 1, "FAIL")]
    [InlineData("\"left\": 150", "\"left\": 60", 1, "FAIL  Minimum edge distance (clause 5.1)")]
    [InlineData("C25/30", "C16/20", 3, "OUT OF SCOPE  Class of the concrete (clause 1.2)")]
    public void Check_CaseThatDoesNotPass_SaysWhyAndExitsSo(string from, string to, int exit, string start)
    {
        var run = Run.Tool("check", Changed(from, to));

        Assert.Equal(exit, run.Exit);
        Assert.StartsWith(start, run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Check_FaultyCase_Exits2WithEveryFaultOnStandardError()
    {
        var text = File.ReadAllText(Plate).Replace("\"left\"", "\"rigth\"").Replace("\"hef\": 70, ", "");
        var path = scratch.Write("case.json", text);

        var run = Run.Tool("check", path, "--format", "json");

        Assert.Equal(2, run.Exit);
        Assert.Equal("", run.Output);
        Assert.Equal(
            [
                $"{path}:7: anchor.hef: missing; add it (Effective anchorage depth: a number in mm)",
                $"{path}:11: member.edges.rigth: unknown key; "
                    + "did you mean right (Distance from the nearest anchor to the edge, in mm)?",
            ],
            run.Error.TrimEnd().Split('\n'));
    }

    [Theory]
    [InlineData("chekc")]
    [InlineData("check")]
    [InlineData("check", "no-such-file.json")]
    [InlineData("check", ".")]
    [InlineData("check", "{plate}", "--format", "doc")]
    [InlineData("check", "{plate}", "--format", "xlsx")]
    [InlineData("check", "{plate}", "--map", "N=Fz")]
    [InlineData("check", "{plate}", "--output", "{plate}")]
    [InlineData("check", "{plate}", "--output", "no/such/folder/result.txt")]
    [InlineData("check", "{plate}", "--rules-dir", "no-such-folder")]
    [InlineData("new", "etag001-c", "--output", "{plate}")]
    [InlineData("rules", "show", "etag001-c", "9.9")]
    public void Run_FaultyCommandLine_Exits2WithAMessageAndTouchesNothing(params string[] args)
    {
        var copy = scratch.Write("case.json", File.ReadAllText(Plate));

        var run = Run.Tool([.. args.Select(arg => arg == "{plate}" ? copy : arg)]);

        Assert.Equal(2, run.Exit);
        Assert.Equal("", run.Output);
        Assert.NotEmpty(run.Error);
        Assert.DoesNotContain("Exception", run.Error, StringComparison.Ordinal);
        Assert.Equal(File.ReadAllText(Plate), File.ReadAllText(copy));
    }

    [Fact]
    public void Check_TitleWithEscapeCodesAndLineBreaks_StaysOneLineOfText()
    {
        var run = Run.Tool("check", Changed("Base plate at a slab corner", "\\u001b[2Jx\\nPASS"));

        Assert.DoesNotContain('\u001b', run.Output);
        Assert.Contains("[2Jx PASS · etag001-c@2010", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Check_TableAsCsv_HasARowForEachLoadInOrderAndNoFormula()
    {
        var table = scratch.Write("loads.csv", "LC;N\n=SUM(A1);16,0\nheavy;64,0\nidle;0,0\n");

        var run = Run.Tool("check", Plate, "--loads", table, "--format", "csv");

        var rows = run.Output.TrimEnd().Split('\n').Select(row => row.Split(',')).ToList();
        Assert.Equal(1, run.Exit);
        Assert.Equal(["name", "verdict", "utilisation", "check", "clause"], rows[0][..5]);
        Assert.Equal(
            [("'=SUM(A1)", "pass"), ("heavy", "fail"), ("idle", "pass")],
            rows.Skip(1).Select(row => (row[0], row[1])));
    }

    [Theory]
    [InlineData("result.csv")]
    [InlineData("result.xlsx")]
    [InlineData(null)]
    public void Check_TableWithALateFault_PublishesNothing(string? output)
    {
        var table = scratch.Write("loads.csv", "name,N\n" + string.Concat(Enumerable.Repeat("a,1\n", 20_000)) + "b,\n");

        string[] target = output is null ? ["--format", "csv"] : ["--output", scratch.PathOf(output)];
        var run = Run.Tool(["check", Plate, "--loads", table, .. target]);

        Assert.Equal(2, run.Exit);
        Assert.Equal("", run.Output);
        Assert.Contains("loads.csv:20002", run.Error, StringComparison.Ordinal);
        Assert.Equal([table], Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void Check_OutputNamedXlsx_IsAWorkbookWithARowForEachLoad()
    {
        Assert.Equal(0, Run.Tool("check", Plate, "--loads", Loads, "--output", scratch.PathOf("result.xlsx")).Exit);

        using var book = System.IO.Compression.ZipFile.OpenRead(scratch.PathOf("result.xlsx"));
        using var sheet = new StreamReader(book.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        Assert.Equal(7, System.Text.RegularExpressions.Regex.Count(sheet.ReadToEnd(), "<row "));
    }

    [Fact]
    public void Check_MapThatFlipsASign_ChangesTheLoad()
    {
        var table = scratch.Write("loads.csv", "name,Axial\na,-64\n");

        Assert.Equal(0, Run.Tool("check", Plate, "--loads", table, "--map", "N=Axial").Exit);
        Assert.Equal(1, Run.Tool("check", Plate, "--loads", table, "--map", "N=-Axial").Exit);
    }

    [Fact]
    public void Check_SeveralCases_GiveOneSummaryAndTheWorstExit()
    {
        var failing = Changed("\"N\": 14", "\"N\": 40");
        var outside = Changed("C25/30", "C16/20");

        var run = Run.Tool("check", Plate, failing, outside);

        Assert.Equal(3, run.Exit);
        Assert.StartsWith("3 cases: 1 pass, 1 fail, 1 out of scope", run.Output, StringComparison.Ordinal);
        Assert.Equal(2, Run.Tool("check", Plate, "no-such-file.json").Exit);
        var summary = Run.Tool("check", Plate, failing, "--format", "json").Json;
        Assert.Equal(2, summary.GetProperty("cases").GetArrayLength());
    }

    [Fact]
    public void Explain_BasePlate_WalksFromTheGoverningCheckToTheInputs()
    {
        var output = Run.Tool("explain", Plate).Output;

        string[] way = ["Tension and shear [5.2.4, interaction]", "Concrete cone [5.2.2.4", "= 7.2 · √(30) · 70^1.5"];
        var found = way.Where(output.Contains).OrderBy(text => output.IndexOf(text, StringComparison.Ordinal));
        Assert.Equal(way, found);
        Assert.Contains("[ETA value, anchor.hef]", output, StringComparison.Ordinal);
    }

    [Fact]
    public void New_ThenCheck_Passes()
    {
        Assert.Equal(0, Run.Tool("new", "etag001-c@2010", "--output", scratch.PathOf("new.json")).Exit);

        var written = File.ReadAllText(scratch.PathOf("new.json"));
        Assert.Contains("// Effective anchorage depth [mm]", written, StringComparison.Ordinal);
        Assert.Equal(0, Run.Tool("check", scratch.PathOf("new.json")).Exit);
    }

    [Fact]
    public void Rules_ListAndShow_NameTheSetsAndGenerateTheirFormulas()
    {
        Assert.Contains("superseded by EN 1992-4", Run.Tool("rules", "list").Output, StringComparison.Ordinal);
        var shown = Run.Tool("rules", "show", "etag001-c@2010", "psiRe").Output;
        Assert.Contains("ψre,N = min(0.5 + hef / 200, 1) if denseReinforcement", shown, StringComparison.Ordinal);
    }

    [Fact]
    public void Size_Canopy_NamesTheSmallestFirstAndExits1IfNoneHolds()
    {
        var product = Repository.PathOf("examples", "products", "wedge-anchor.json");

        var run = Run.Tool("size", Repository.PathOf("examples", "canopy.json"), "--product", product);

        Assert.Equal(0, run.Exit);
        Assert.StartsWith("Smallest that holds:", run.Output, StringComparison.Ordinal);
        Assert.Contains("hmin = 220 mm", run.Output, StringComparison.Ordinal);
        Assert.Equal(1, Run.Tool("size", Changed("\"N\": 14", "\"N\": 400"), "--product", product).Exit);
    }

    private string Changed(string from, string to) =>
        scratch.Write($"{Guid.NewGuid():N}.json", File.ReadAllText(Plate).Replace(from, to, StringComparison.Ordinal));
}
