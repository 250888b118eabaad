using System.Text.Json;
using System.Text.Json.Nodes;
using AnchorRules.Tables.Writers;
using AnchorRules.Testing;
using static AnchorRules.Cli.Tests.HookRules;

namespace AnchorRules.Cli.Tests;

/// <summary>A hook that holds 10 kN, twice that in a gale and half when wet. A flood is out of its scope.</summary>
public sealed class LoadChoiceTests : IDisposable
{
    private const string Weather = """
        "inputs": [
          { "id": "weather", "path": "loads[].weather", "label": "Kind of day", "choices": ["gale", "calm", "flood"],
            "default": "calm", "aliases": ["Wetter"] },
          { "id": "wet", "path": "loads[].wet", "label": "Under water", "type": "boolean", "default": false }],
        "rules": [{ "id": "scope", "kind": "requirement", "title": "No flood", "holds": "weather != 'flood'",
          "otherwise": "out-of-scope", "text": "Not in a {weather}." }]
        """;

    private readonly HookRules hook =
        new(Value("R", """ "formula": "d * 1 kN/mm * if(weather == 'gale', 2, 1) * if(wet, 0.5, 1)" """));

    public LoadChoiceTests() => hook.More(Weather);

    [Fact]
    public void Check_InlineLoads_UsesAndTracesTheirWords()
    {
        var run = Inline("""{ "N": 4 }, { "N": 4, "weather": "gale" }, { "N": 4, "wet": true }""", "--format", "json");

        Assert.Equal([0.4, 0.2, 0.8], Utilisations(run.Json));
        Assert.Equal(["calm default", "gale case", "calm default"], Traced(run.Json));
        Assert.Equal(3, Inline("""{ "N": 4, "weather": "flood" }""").Exit);
        Assert.Contains("loads[0].weather", Inline("""{ "N": 4, "weather": "gail" }""").Error);
    }

    [Theory]
    [InlineData("name,N,weather,wet\na,4,,\nb,4,gale,no\nc,4,calm,true")]
    [InlineData("WEATHER;N;Wet\n;4;0\n GALE ;4;FALSE\nCalm;4;Yes")]
    [InlineData("wet\tN\tWetter\n\t4\n\t4\tgale\n1\t4\t")]
    [InlineData("Kind of day,Under water,N\n,,4\ngale,,4\n,yes,4")]
    [InlineData("Type,X,N\n,,4\ngale,,4\n,yes,4", "--map", "weather=Type, wet=@B")]
    public void Check_TableWithWords_ReadsThemAndNotAsNames(string table, params string[] more)
    {
        var run = Table(table, ["--format", "json", .. more]);

        Assert.Equal("", run.Error);
        Assert.Equal([0.4, 0.2, 0.8], Utilisations(run.Json));
        Assert.Equal(["calm default", "gale case"], Traced(run.Json).Take(2));
        Assert.DoesNotContain("gale", Texts(run.Json.GetProperty("loads"), "name"), StringComparer.OrdinalIgnoreCase);
        Assert.DoesNotContain("were not read", run.Output);
    }

    [Fact]
    public void Check_TableWithoutTheColumns_TakesTheDefaultsAndSaysSo()
    {
        var run = Table("N\n4", "--format", "json");

        Assert.Equal([0.4], Utilisations(run.Json));
        Assert.Contains("no column for weather; calm was used", run.Output);
    }

    [Fact]
    public void Check_Workbook_ReadsWordsAndNumbersAsBooleans()
    {
        using (var stream = File.Create(hook.PathOf("loads.xlsx")))
        using (var writer = new XlsxRowWriter(stream, ["Weather", "N", "wet"]))
        {
            writer.Text("Gale");
            writer.Number(3);
            writer.Number(1);
            writer.EndRow();
            writer.Finish();
        }

        var book = hook.PathOf("loads.xlsx");
        var run = hook.Tool("check", hook.PathOf("case.json"), "--loads", book, "--format", "json");

        Assert.Equal([0.3], Utilisations(run.Json));
    }

    [Fact]
    public void Check_OneRowOutOfScopeAmongThousands_DecidesTheVerdict()
    {
        var calm = string.Concat(Enumerable.Repeat("a,4,\n", 3000));

        var run = Table($"name,N,weather\n{calm}late,0,flood\n{calm}");

        Assert.Equal(3, run.Exit);
        Assert.Contains("Not in a flood", run.Output);
    }

    [Theory]
    [InlineData("name,N,Weather\na,4,calm\nb,4,storm", "loads.csv:3", "one of gale, calm, flood")]
    [InlineData("Weather,N\nWind left,4", "loads.csv:2", "--map \"name=Weather\"")]
    [InlineData("N,wet\n4,maybe", "loads.csv:2", "true, false, yes, no")]
    [InlineData("N,wet\n4", "loads.csv:2", "not as many cells")]
    [InlineData("N,weather,Wetter\n4,calm,flood", "loads.csv:1", "both give weather")]
    [InlineData("name,N,Type\na,4,Flood", "loads.csv:2", "--map \"weather=Type\"")]
    [InlineData("name,N,Local weather\na,4,Flood 2", "loads.csv:2", "checked as calm")]
    [InlineData("Type,N\nflood,4", "loads.csv:2", "--map \"name=Type\"")]
    [InlineData("Weather,N\nWind,4\nFlood 2,4", "loads.csv:3", "checked as calm", "--map", "name=Weather")]
    [InlineData("Weather,N\nflood,4", "loads.csv:2", "checked as calm", "--map", "ignore=Weather")]
    [InlineData("Type,N\ncalm,4", "--map", "has no sign", "--map", "weather=-Type")]
    public void Check_TableThatLeavesDoubt_IsRefused(string table, string place, string words, params string[] more)
    {
        var run = Table(table, more);

        Assert.Equal(2, run.Exit);
        Assert.Contains(place, run.Error);
        Assert.Contains(words, run.Error);
    }

    [Theory]
    [InlineData("Weather,N\nFloodlight,4", "Floodlight", "--map", "name=Weather")]
    [InlineData("Type,N\nflood,4", "flood", "--map", "name=Type")]
    [InlineData("name,N,Remark\nMast,4,above the flood level", "Mast")]
    public void Check_FreeText_IsANameOrARemark(string table, string name, params string[] more)
    {
        var run = Table(table, ["--format", "json", .. more]);

        Assert.Equal(0, run.Exit);
        Assert.Equal([name], Texts(run.Json.GetProperty("loads"), "name"));
    }

    [Fact]
    public void Record_OfATable_HoldsItsWordsAndReproduces()
    {
        var record = hook.PathOf("record.txt");
        Assert.Equal(3, Table("name,N,weather,wet\na,4,,YES\nb,4,Flood,", "--record", record).Exit);

        var loads = JsonNode.Parse(File.ReadAllText(record))!["case"]!["loads"]!.ToJsonString();

        Assert.Equal("""[{"name":"a","N":4.0,"wet":true},{"name":"b","N":4.0,"weather":"flood"}]""", loads);
        Assert.Equal(0, Run.Tool("verify", record).Exit);
    }

    [Fact]
    public void Report_TableOfLoads_HasAColumnOnlyForWhatDeparts()
    {
        var html = Inline("""{ "N": 4, "wet": false }, { "N": 4, "weather": "gale" }""", "--format", "html").Output;

        Assert.Contains("<th>Kind of day</th>", html);
        Assert.Contains("<td class=\"nowrap\">calm</td>", html);
        Assert.Contains("<td class=\"nowrap\">gale</td>", html);
        Assert.DoesNotContain("<th>Under water</th>", html);
    }

    [Fact]
    public void SchemaAndStarter_ListTheWordsAndTheDefault()
    {
        var load = JsonNode.Parse(hook.Tool("rules", "schema", "hook").Output)!["properties"]!["loads"]!["items"]!;

        Assert.Equal("""["gale","calm","flood"]""", load["properties"]!["weather"]!["enum"]!.ToJsonString());
        Assert.Equal("boolean", (string?)load["properties"]!["wet"]!["type"]);
        Assert.Contains("weather: Kind of day: gale, calm, flood; default \"calm\"", hook.Tool("new", "hook").Output);
    }

    [Theory]
    [InlineData("weather", "\"calm\"", 0)]
    [InlineData("weather", "\"flood\"", 2)]
    [InlineData("wet", "false", 0)]
    [InlineData("wet", "true", 2)]
    public void Check_WordOfAnotherRuleSet_IsRefusedUnlessItIsTheDefault(string key, string value, int exit)
    {
        var plate = Repository.PathOf("examples", "base-plate.json");
        hook.Write("plate.txt", File.ReadAllText(plate).Replace("\"N\": 14", $"\"N\": 14, \"{key}\": {value}"));
        hook.Write("loads.csv", $"name,N,{key}\na,1,{value}");

        Run[] runs =
        [
            hook.Tool("check", hook.PathOf("plate.txt")),
            hook.Tool("check", plate, "--loads", hook.PathOf("loads.csv")),
        ];

        Assert.All(runs, run => Assert.Equal(exit, run.Exit));
        Assert.All(runs, run => Assert.Equal(exit == 2, run.Error.Contains($"no {key} for a load, so it cannot")));
    }

    [Theory]
    [InlineData(", \"default\": false", "")]
    [InlineData("\"boolean\", \"default\": false", "\"text\", \"default\": \"no\"")]
    public void Load_ComponentThatIsTextOrHasNoDefault_IsRefused(string from, string to)
    {
        hook.More(Weather.Replace(from, to));

        Assert.Contains("a number, a choice or a boolean, with a default", Inline("{}").Error);
    }

    public void Dispose() => hook.Dispose();

    private static IEnumerable<double> Utilisations(JsonElement result) =>
        result.GetProperty("loads").EnumerateArray().Select(load => load.GetProperty("utilisation").GetDouble());

    private static IEnumerable<string> Traced(JsonElement result) =>
        from load in result.GetProperty("loads").EnumerateArray()
        from step in load.GetProperty("trace").EnumerateArray()
        where step.GetProperty("id").GetString() == "weather"
        select $"{step.GetProperty("value")} {step.GetProperty("origin")}";

    private Run Inline(string loads, params string[] more)
    {
        hook.Write("case.json", $$"""
            { "formatVersion": 1, "ruleSet": "hook@1", "hook": { "d": 10 }, "loads": [{{loads}}] }
            """);
        return hook.Tool(["check", hook.PathOf("case.json"), .. more]);
    }

    private Run Table(string table, params string[] more)
    {
        hook.Write("loads.csv", table);
        return hook.Tool(["check", hook.PathOf("case.json"), "--loads", hook.PathOf("loads.csv"), .. more]);
    }
}
