using System.IO.Compression;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Tables.Readers;
using AnchorRules.Testing;
using AnchorRules.Tests.LoadTables;
using Newtonsoft.Json.Linq;
using static AnchorRules.Tests.Robustness.TrialRules;

namespace AnchorRules.Tests.Robustness;

public sealed class FileLimitTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Load_LargeCase_HoldsToTheLimit() => Edge.Holds(Limits.FileBytes, "larger than", bytes =>
        Shipped.Library.Check(CaseFile.Load(scratch.Write("case.json", File.ReadAllText(Edits.PathOf("base-plate.json")).PadRight(bytes)))));

    [Fact]
    public void Parse_DeepNesting_HoldsToTheLimit() => Edge.Holds(Limits.JsonDepth, "nested", depth => CaseFile.Parse(Repeat("{\"a\":", depth) + "1" + Repeat("}", depth)));

    [Fact]
    public void Parse_ManyValues_HoldToTheLimit() => Edge.Holds(Limits.JsonValues, "values", count => CaseFile.Parse($"{{\"a\":[{Repeat("1", count - 2, ",")}]}}"));

    [Fact]
    public void Parse_LongKey_HoldsToTheLimit() => Edge.Holds(Limits.KeyLength, "key is longer", length => CaseFile.Parse($"{{\"{new string('k', length)}\":1}}"));

    [Theory]
    [InlineData("\"loads\": [#]", "{\"N\":\"x\"}")]
    [InlineData("\"loads\": [#]", "{\"Z\":1}")]
    [InlineData("\"member\": {#}", "\"k@\":1")]
    [InlineData("\"member\": {#}", "\"h\":01")]
    public void Check_CaseWithCountlessFaults_StopsAtTheLimit(string frame, string fault)
    {
        var faults = string.Join(',', Many(10_000, i => fault.Replace("@", $"{i}", StringComparison.Ordinal)));
        var anchorage = CaseFile.Parse($$"""{ "formatVersion": 1, "ruleSet": "etag001-c@2010", {{frame.Replace("#", faults.Replace(",", ",\n", StringComparison.Ordinal), StringComparison.Ordinal)}} }""");
        Assert.Equal(Limits.Problems, Edits.Refusal(anchorage).Count);
    }

    [Fact]
    public void Check_ManyAnchors_HoldToTheLimit() => Edge.Holds(Limits.Members, "items", count =>
    {
        var anchorage = Edits.Json("base-plate.json", """{ "fixture": { "size": [3600, 3600] }, "options": { "engineeringJudgement": true } }""");
        anchorage["fixture"]!["anchors"] = JArray.FromObject(Many(count, i => new { x = (250 * (i % 8)) - 875, y = (250 * (i / 8)) - 875 }));
        return Shipped.Library.Check(CaseFile.Parse(anchorage.ToString())).Loads;
    });

    [Fact]
    public void Check_ManyLoads_HoldToTheLimit() =>
        Edge.Holds(Limits.Loads, "loads", count => OneCheck().Check($"\"loads\": [{Repeat("{}", count, ",")}]"));

    [Fact]
    public void Record_TableWithMoreLoadsThanACaseMayHave_IsRefused()
    {
        using var rules = OneCheck();
        var library = rules.Library();
        var result = library.CheckTable(CaseFile.Parse("""{ "formatVersion": 1 }"""), new(scratch.Write("loads.csv", "N\n" + Repeat("1\n", Limits.Loads + 1))), Name);
        Edge.Refuses("a record holds", () => library.Record(result));
    }

    [Fact]
    public void ToJson_CostlyLoads_ListsAndTracesOnlyThoseThatGovern()
    {
        // Each load counts as a costly solver, and the condition on the load spares running it.
        var factor = new { id = "k", kind = "use", use = "ToleranceFactor", title = "Factor", each = "a", when = "N < 0 kN", with = new { count = "2", fractile = "5 %", confidence = "90 %" } };
        Assert.Equal((2, 2), Listed(2));
        Assert.Equal((3, 1), Listed(3));
        Assert.Equal((1, 1), Listed(64));

        (int Loads, int Traced) Listed(int count)
        {
            var rules = OneCheck().Add("rules", factor, new { id = "n", kind = "note", title = "Note", text = "Note", when = "Any(a, Applies(k.factor))" });
            var loads = JObject.Parse(rules.Check($"{Items(Limits.Members)}, \"loads\": [{Repeat("{\"N\":1}", count, ",")}]").ToJson())["loads"]!;
            return (loads.Count(), loads.Count(load => load.Items("trace").Any()));
        }
    }

    [Fact]
    public void Check_ManyReadings_HoldToTheLimit()
    {
        Edge.Holds(Limits.ListLength, "numbers", count => Check($"[{Repeat("5", count, ",")}]"));
        Edge.Holds(Limits.ListLength, "readings", count => Check(new JValue(scratch.Write("readings.csv", Repeat("5\n", count))).ToString(Newtonsoft.Json.Formatting.None)));

        static string Check(string readings) => Shipped.Library.Check(Edits.Case("site-pull-out-tests.json", $$"""{ "tests": { "readings": {{readings}} } }""")).ToJson();
    }

    [Fact]
    public void Parse_ProductWithManyVariants_HoldsToTheLimit() => Edge.Holds(Limits.Variants, "variants", count =>
    {
        var product = JsonFile.Read(Edits.PathOf("products/wedge-anchor.json"));
        product["sizes"] = JArray.FromObject(Many(count, i => new { name = $"{i}", anchor = new { hef = 40 + i } }).Chunk(50).Select((embedments, i) => new { name = $"M{i}", anchor = new { d = 8 }, embedments }));
        return Product.Parse(product.ToString());
    });

    [Fact]
    public void Parse_ProductThatRepeatsALongListInEachVariant_IsRefused()
    {
        var product = JsonFile.Read(Edits.PathOf("products/wedge-anchor.json"));
        product["anchor"]!["list"] = new JArray(new int[Limits.SchemaValues / 2]);
        product["sizes"] = JArray.FromObject(Many(100, i => new { name = $"M{i}", anchor = new { d = 8 } }));
        Edge.Refuses("together", () => Product.Parse(product.ToString()));
    }

    [Fact]
    public void Check_LongListInALinkedCase_IsRefusedAtItsField()
    {
        var anchorage = Edits.Json("sign-on-tested-brick.json", "{}");
        anchorage["siteTests"] = Edits.Json("site-pull-out-tests.json", $$"""{ "tests": { "readings": [{{Repeat("5", 10 * Limits.ListLength, ",")}}] } }""");
        Assert.Contains(Edits.Refusal(CaseFile.Parse(anchorage.ToString())), problem => problem.Code == Codes.Limit && problem.Field.EndsWith("tests.readings", StringComparison.Ordinal));
    }

    [Fact]
    public void Read_WideTable_HoldsToTheLimit() =>
        Edge.Holds(TableLimits.Columns, "columns", count => SampleTables.Open($"N{string.Concat(Many(count - 1, i => $";Remark {i}"))}\n1{Repeat(";", count - 1)}\n").Rows());

    [Fact]
    public void Read_LongLine_HoldsToTheLimit() => Edge.Holds(TableLimits.LineLength, "longer", length => SampleTables.Open($"N;Name\n{"1;".PadRight(length, 'x')}\n").Rows());

    [Theory]
    [InlineData("xl/filler.xml", TableLimits.ResidentBytes)]
    [InlineData("xl/media/filler.png", TableLimits.UnpackedBytes)]
    public void Open_WorkbookThatUnpacksLarge_HoldsToTheLimit(string part, long limit) => Edge.Holds((int)limit, "unpacked", bytes =>
    {
        using var content = new MemoryStream();
        content.Write(File.ReadAllBytes(Repository.PathOf("tests", "AnchorRules.Tests", "LoadTables", "situations.xlsx")));
        long others;
        using (var zip = new ZipArchive(content, ZipArchiveMode.Update, leaveOpen: true))
        {
            others = zip.Entries.Where(entry => limit == TableLimits.UnpackedBytes || !entry.FullName.Contains("/worksheets/", StringComparison.Ordinal)).Sum(entry => entry.Length);
            zip.CreateEntry(part).Open().Dispose();
        }

        // The unpacked size stands 24 bytes into the last entry of the archive's directory.
        var workbook = content.ToArray();
        BitConverter.TryWriteBytes(workbook.AsSpan(workbook.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24), (int)(bytes - others));
        return SampleTables.Open(workbook, new() { Sheet = "Good" }).Rows();
    });

    private static TrialRules OneCheck() => new TrialRules(new { id = "check", kind = "check", title = "Check", unit = "kN", action = "Abs(N)", resistance = "2 kN" })
        .Add("inputs", new { id = "N", path = "loads[].N", label = "Force", unit = "kN", signed = true, @default = 0 });
}
