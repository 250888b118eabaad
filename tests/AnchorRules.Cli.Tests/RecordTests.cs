using AnchorRules.Engine.Documents;
using AnchorRules.Testing;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Cli.Tests;

public sealed class RecordTests : IDisposable
{
    private const string PartialFactorPath = "rules[0].files['3.2.2-partial-factors.json'].rules[0].formula";

    private static readonly string Plate = Repository.PathOf("examples", "base-plate.json");

    private readonly Scratch scratch = new();

    public static TheoryData<string> Examples =>
        [.. Directory.EnumerateFiles(Repository.PathOf("examples"), "*.json").Select(path => Path.GetFileName(path))];

    public static TheoryData<string> Released =>
    [
        .. Directory
            .EnumerateFiles(Repository.PathOf("tests", "released"), "*.record.json", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Root, path)),
    ];

    private string RecordPath => scratch.PathOf("record.json");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Examples))]
    public void Verify_RecordOfAnExample_ReproducesAwayFromItsFiles(string example)
    {
        var path = Repository.PathOf("examples", example);
        var check = Run.Tool("check", path, "--record", RecordPath, "--format", "json");

        var run = Run.Tool("verify", RecordPath, "--format", "json");

        Assert.Equal(0, run.Exit);
        Assert.True(run.Json.GetProperty("rulesAreShipped").GetBoolean());
        Assert.Null(run.Json.GetProperty("todayDiffers").GetString());
        Assert.Empty(run.Json.GetProperty("remarks").EnumerateArray());
        Assert.Equal(
            check.Json.GetProperty("utilisation").GetRawText(),
            run.Json.GetProperty("replayed").GetProperty("utilisation").GetRawText());
    }

    /// <summary>These files are never changed: they stand for what users have kept.</summary>
    [Theory]
    [MemberData(nameof(Released))]
    public void Verify_RecordOfAnEarlierRelease_StillReproduces(string path)
    {
        var run = Run.Tool("verify", Repository.PathOf(path));

        Assert.True(run.Exit == 0, run.Output + run.Error);
    }

    [Fact]
    public void Record_OtherLocaleTimeZoneAndFolder_HasTheSameBytes()
    {
        var examples = Repository.PathOf("examples");
        var loads = Path.Combine(examples, "base-plate-loads.csv");
        Run.Tool("check", Path.Combine(examples, "canopy.json"), "--loads", loads, "--record", RecordPath);

        foreach (var (locale, zone) in new[] { ("de_DE.UTF-8", "Asia/Tokyo"), ("tr_TR.UTF-8", "America/Lima") })
        {
            Run.Process(
                examples,
                ["check", "canopy.json", "--loads", "base-plate-loads.csv", "--record", scratch.PathOf(zone[..4])],
                ("LC_ALL", locale),
                ("TZ", zone));
            Assert.Equal(File.ReadAllBytes(RecordPath), File.ReadAllBytes(scratch.PathOf(zone[..4])));
        }

        Assert.Equal(6, JsonFile.Read(RecordPath)["case"]!.Items("loads").Count());
        Assert.Equal(0, Run.Tool("verify", RecordPath).Exit);
    }

    [Theory]
    [InlineData("case.member.h", 400, "\"case\" was altered", "inputs[h].value is 200")]
    [InlineData("result.utilisation", 0.5, "\"result\" was altered", "utilisation is 0.5")]
    [InlineData("tool.version", "0.9", "\"tool\" was altered", null)]
    [InlineData(PartialFactorPath, "1.4", "rules of etag001-c@2010 were altered", "trace[gammaC].value is 1.5")]
    [InlineData(PartialFactorPath, "1.4 +", "rules of etag001-c@2010 were altered", "refused")]
    public void Verify_AlteredRecord_Exits1NamingThePartAndTheFirstValue(
        string path, object value, string part, string? first)
    {
        Alter(record => record.SelectToken(path)!.Replace(JToken.FromObject(value)), rehash: false);

        var run = Run.Tool("verify", RecordPath, "--format", "json");

        var findings = run.Json.GetProperty("findings").EnumerateArray()
            .Select(finding => finding.GetString()!)
            .ToList();
        Assert.Equal(1, run.Exit);
        Assert.Equal(first is null ? 1 : 2, findings.Count);
        Assert.Contains(part, findings[0], StringComparison.Ordinal);
        Assert.Contains(first ?? part, findings[^1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1e-12, 0)]
    [InlineData(1e-7, 1)]
    public void Verify_NumberChangedAndHashesRenewed_IsJudgedByTheTolerance(double change, int exit)
    {
        Alter(
            record =>
            {
                var result = record["result"]!;
                result["utilisation"] = (double)result["utilisation"]! * (1 + change);
            },
            rehash: true);

        Assert.Equal(exit, Run.Tool("verify", RecordPath).Exit);
    }

    [Fact]
    public void Verify_CheckRemovedAndHashesRenewed_Exits1()
    {
        Alter(record => record.SelectToken("result.loads[0].checks")!.Last!.Remove(), rehash: true);

        var output = Run.Tool("verify", RecordPath).Output.ReplaceLineEndings(" ");
        Assert.Contains("checks[interaction] is nothing", output, StringComparison.Ordinal);
    }

    [Fact]
    public void Verify_RecordOfChangedRules_ReproducesAndSaysThatTodaysGiveAnotherResult()
    {
        foreach (var file in Directory.EnumerateFiles(Repository.PathOf("rules", "etag001-c", "2010"), "*.json"))
        {
            var text = File.ReadAllText(file).Replace("\"formula\": \"7.2\"", "\"formula\": \"6.5\"");
            scratch.Write($"rules/{Path.GetFileName(file)}", text);
        }

        Run.Tool("check", Plate, "--rules-dir", scratch.PathOf("rules"), "--record", RecordPath);
        Directory.Delete(scratch.PathOf("rules"), recursive: true);

        var run = Run.Tool("verify", RecordPath);

        Assert.Equal(0, run.Exit);
        Assert.Contains("not the shipped rules", run.Output, StringComparison.Ordinal);
        Assert.Contains("gives another result", run.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("")]
    [InlineData("{ \"formatVersion\": 1, \"result\": {")]
    [InlineData("{ \"formatVersion\": 1, \"title\": \"A case\" }")]
    [InlineData("{ \"formatVersion\": 2, \"result\": {} }")]
    public void Verify_FileThatIsNoRecord_Exits2(string text)
    {
        var run = Run.Tool("verify", scratch.Write("record.json", text));

        Assert.Equal(2, run.Exit);
        Assert.Equal("", run.Output);
        Assert.StartsWith(RecordPath, run.Error, StringComparison.Ordinal);
    }

    private void Alter(Action<JObject> change, bool rehash)
    {
        Run.Tool("check", Plate, "--record", RecordPath);
        var record = JsonFile.Read(RecordPath);
        change(record);
        if (rehash) record["sha256"]!["result"] = CanonicalJson.Sha256(record["result"]!);
        File.WriteAllText(RecordPath, record.ToString());
    }
}
