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
    public void Load_LargeCase_HoldsToTheLimit() => LimitAssert.Holds(Limits.FileBytes, "larger than", bytes =>
    {
        var text = File.ReadAllText(Edits.PathOf("base-plate.json")).PadRight(bytes);
        return Shipped.Library.Check(CaseFile.Load(scratch.Write("case.json", text)));
    });

    [Fact]
    public void Parse_DeepNesting_HoldsToTheLimit() =>
        LimitAssert.Holds(Limits.JsonDepth, "nested", depth =>
            CaseFile.Parse(Repeat("{\"a\":", depth) + "1" + Repeat("}", depth)));

    [Fact]
    public void Parse_ManyValues_HoldToTheLimit() =>
        LimitAssert.Holds(Limits.JsonValues, "values", count =>
            CaseFile.Parse($"{{\"a\":[{Repeat("1", count - 2, ",")}]}}"));

    [Fact]
    public void Parse_LongKey_HoldsToTheLimit() =>
        LimitAssert.Holds(Limits.KeyLength, "key is longer", length =>
            CaseFile.Parse($"{{\"{new string('k', length)}\":1}}"));

    [Theory]
    [InlineData("\"loads\": [#]", "{\"N\":\"x\"}")]
    [InlineData("\"loads\": [#]", "{\"Z\":1}")]
    [InlineData("\"member\": {#}", "\"k@\":1")]
    [InlineData("\"member\": {#}", "\"h\":01")]
    public void Check_CaseWithCountlessFaults_StopsAtTheLimit(string frame, string fault)
    {
        var faults = string.Join(',', Many(10_000, i => fault.Replace("@", $"{i}", StringComparison.Ordinal)));
        var keys = frame.Replace("#", faults.Replace(",", ",\n", StringComparison.Ordinal), StringComparison.Ordinal);
        var anchorage = CaseFile.Parse($$"""{ "formatVersion": 1, "ruleSet": "etag001-c@2010", {{keys}} }""");
        Assert.Equal(Limits.Problems, Edits.Refusal(anchorage).Count);
    }

    [Fact]
    public void Check_ManyAnchors_HoldToTheLimit() => LimitAssert.Holds(Limits.Members, "items", count =>
    {
        var anchorage = Edits.Json(
            "base-plate.json",
            """{ "fixture": { "size": [3600, 3600] }, "options": { "engineeringJudgement": true } }""");
        anchorage["fixture"]!["anchors"] =
            JArray.FromObject(Many(count, i => new { x = (250 * (i % 8)) - 875, y = (250 * (i / 8)) - 875 }));
        return Shipped.Library.Check(CaseFile.Parse(anchorage.ToString())).Loads;
    });

    [Fact]
    public void Check_ManyLoads_HoldToTheLimit() =>
        LimitAssert.Holds(Limits.Loads, "loads", count => OneCheck().Check($"\"loads\": [{Repeat("{}", count, ",")}]"));

    [Fact]
    public void Record_TableWithMoreLoadsThanACaseMayHave_IsRefused()
    {
        using var rules = OneCheck();
        var library = rules.Library();
        var table = new LoadSource(scratch.Write("loads.csv", "N\n" + Repeat("1\n", Limits.Loads + 1)));
        var result = library.CheckTable(CaseFile.Parse("""{ "formatVersion": 1 }"""), table, Name);
        LimitAssert.Refuses("a record holds", () => library.Record(result));
    }

    [Fact]
    public void ToJson_CostlyLoads_ListsAndTracesOnlyThoseThatGovern()
    {
        // Each load counts as a costly solver, and the condition on the load spares running it.
        var factor = new
        {
            id = "k",
            kind = "use",
            use = "ToleranceFactor",
            title = "Factor",
            each = "a",
            when = "N < 0 kN",
            with = new { count = "2", fractile = "5 %", confidence = "90 %" },
        };
        Assert.Equal((2, 2), Listed(2));
        Assert.Equal((3, 1), Listed(3));
        Assert.Equal((1, 1), Listed(64));

        (int Loads, int Traced) Listed(int count)
        {
            var note =
                new { id = "n", kind = "note", title = "Note", text = "Note", when = "Any(a, Applies(k.factor))" };
            var rules = OneCheck().Add("rules", factor, note);
            var result = rules.Check($"{Items(Limits.Members)}, \"loads\": [{Repeat("{\"N\":1}", count, ",")}]");
            var loads = JObject.Parse(result.ToJson())["loads"]!;
            return (loads.Count(), loads.Count(load => load.Items("trace").Any()));
        }
    }

    [Fact]
    public void Check_ManyReadings_HoldToTheLimit()
    {
        LimitAssert.Holds(Limits.ListLength, "numbers", count => Check($"[{Repeat("5", count, ",")}]"));
        LimitAssert.Holds(Limits.ListLength, "readings", count =>
        {
            var path = scratch.Write("readings.csv", Repeat("5\n", count));
            return Check(new JValue(path).ToString(Newtonsoft.Json.Formatting.None));
        });

        static string Check(string readings)
        {
            var anchorage = Edits.Case("site-pull-out-tests.json", $$"""{ "tests": { "readings": {{readings}} } }""");
            return Shipped.Library.Check(anchorage).ToJson();
        }
    }

    [Fact]
    public void Parse_ProductWithManyVariants_HoldsToTheLimit() =>
        LimitAssert.Holds(Limits.Variants, "variants", count =>
        {
            var product = JsonFile.Read(Edits.PathOf("products/wedge-anchor.json"));
            var sizes = Many(count, i => new { name = $"{i}", anchor = new { hef = 40 + i } })
                .Chunk(50)
                .Select((embedments, i) => new { name = $"M{i}", anchor = new { d = 8 }, embedments });
            product["sizes"] = JArray.FromObject(sizes);
            return Product.Parse(product.ToString());
        });

    [Fact]
    public void Parse_ProductThatRepeatsALongListInEachVariant_IsRefused()
    {
        var product = JsonFile.Read(Edits.PathOf("products/wedge-anchor.json"));
        product["anchor"]!["list"] = new JArray(new int[Limits.SchemaValues / 2]);
        product["sizes"] = JArray.FromObject(Many(100, i => new { name = $"M{i}", anchor = new { d = 8 } }));
        LimitAssert.Refuses("together", () => Product.Parse(product.ToString()));
    }

    [Fact]
    public void Check_LongListInALinkedCase_IsRefusedAtItsField()
    {
        var anchorage = Edits.Json("sign-on-tested-brick.json", "{}");
        var readings = Repeat("5", 10 * Limits.ListLength, ",");
        anchorage["siteTests"] =
            Edits.Json("site-pull-out-tests.json", $$"""{ "tests": { "readings": [{{readings}}] } }""");
        Assert.Contains(
            Edits.Refusal(CaseFile.Parse(anchorage.ToString())),
            problem => problem.Code == Codes.Limit
                && problem.Field.EndsWith("tests.readings", StringComparison.Ordinal));
    }

    [Fact]
    public void Read_WideTable_HoldsToTheLimit() => LimitAssert.Holds(TableLimits.Columns, "columns", count =>
    {
        var remarks = string.Concat(Many(count - 1, i => $";Remark {i}"));
        return SampleTables.Open($"N{remarks}\n1{Repeat(";", count - 1)}\n").Rows();
    });

    [Fact]
    public void Read_LongLine_HoldsToTheLimit() =>
        LimitAssert.Holds(TableLimits.LineLength, "longer", length =>
            SampleTables.Open($"N;Name\n{"1;".PadRight(length, 'x')}\n").Rows());

    [Theory]
    [InlineData("xl/filler.xml", TableLimits.ResidentBytes)]
    [InlineData("xl/media/filler.png", TableLimits.UnpackedBytes)]
    public void Open_WorkbookThatUnpacksLarge_HoldsToTheLimit(string part, long limit) =>
        LimitAssert.Holds((int)limit, "unpacked", bytes =>
        {
            using var content = new MemoryStream();
            content.Write(File.ReadAllBytes(SampleTables.WorkbookPath));
            long others;
            using (var zip = new ZipArchive(content, ZipArchiveMode.Update, leaveOpen: true))
            {
                var countsSheets = limit == TableLimits.UnpackedBytes;
                others = zip.Entries
                    .Where(entry => countsSheets || !entry.FullName.Contains("/worksheets/", StringComparison.Ordinal))
                    .Sum(entry => entry.Length);
                zip.CreateEntry(part).Open().Dispose();
            }

            var workbook = content.ToArray();
            SampleTables.SetUnpackedSizeOfLastEntry(workbook, (int)(bytes - others));
            return SampleTables.Open(workbook, new() { Sheet = "Good" }).Rows();
        });

    private static TrialRules OneCheck()
    {
        var check =
            new { id = "check", kind = "check", title = "Check", unit = "kN", action = "Abs(N)", resistance = "2 kN" };
        var force = new { id = "N", path = "loads[].N", label = "Force", unit = "kN", signed = true, @default = 0 };
        return new TrialRules(check).Add("inputs", force);
    }
}
