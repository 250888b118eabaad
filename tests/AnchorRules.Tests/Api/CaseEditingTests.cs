using System.Text;

namespace AnchorRules.Tests;

public class CaseEditingTests
{
    private static readonly CaseFile Plate = CaseFile.Load(Edits.PathOf("base-plate.json"));

    // One anchor far from any edge: 7.2 · √25 · 100^1.5 = 36 kN, which over 1.5 is 24 kN.
    [Fact]
    public void Create_CaseBuiltInCode_IsCheckedAndReadsBack()
    {
        var values = new Dictionary<string, InputValue>
        {
            ["anchor.d"] = 16,
            ["anchor.dnom"] = 16,
            ["anchor.hef"] = new(10, "cm"),
            ["anchor.As"] = 157,
            ["anchor.fuk"] = 800,
            ["anchor.fyk"] = 640,
            ["anchor.gamma2"] = 1,
            ["anchor.NRkpCracked"] = "not-decisive",
            ["anchor.scrSp"] = 300,
            ["anchor.ccrSp"] = 150,
            ["anchor.smin"] = 80,
            ["anchor.cmin"] = 80,
            ["anchor.hmin"] = 200,
            ["member.material"] = "concrete",
            ["member.class"] = "C20/25",
            ["member.h"] = 300,
            ["member.crackControl"] = true,
            ["fixture.thickness"] = 10,
            ["fixture.anchors[0].x"] = 0,
            ["fixture.anchors[0].y"] = 0,
        };

        var built = values.Aggregate(CaseFile.Create("etag001-c@2010"), Set)
            .With("fixture.size", [100, 100])
            .WithLoads(new LoadCase("Pull") { ["N"] = 12 });

        var result = Shipped.Library.Check(built);
        Assert.Equal(0.5, result.Utilisation!.Value, 12);
        Assert.Equal(result.ToJson(), Shipped.Library.Check(CaseFile.Parse(built.ToJson())).ToJson());

        static CaseFile Set(CaseFile draft, KeyValuePair<string, InputValue> pair) => draft.With(pair.Key, pair.Value);
    }

    [Fact]
    public void With_OtherValues_ChecksAsTheEditedFileAndLeavesTheOriginal()
    {
        var before = Plate.ToJson();

        var changed = Plate.With("member.edges.left", 100).Without("member.edges.bottom").With("loads[0].N", 20);

        var edited = Edits.Case("base-plate.json", """
            { "member": { "edges": { "left": 100, "bottom": null } },
              "loads": [{ "name": "Wind", "N": 20, "Vx": -3, "Vy": -8, "Mx": 0.6, "My": 0.2, "T": 0.1 }] }
            """);
        Assert.Equal(Shipped.Library.Check(edited).ToJson(), Shipped.Library.Check(changed).ToJson());
        Assert.Equal(before, Plate.ToJson());
    }

    [Theory]
    [InlineData("member.edges.lft", "member.edges.lft")]
    [InlineData("member.edge.left", "member.edge")]
    [InlineData("loads[0].Vz", "loads[0].Vz")]
    public void With_MisspeltKey_IsRefusedWhenChecked(string path, string field)
    {
        var fault = Assert.Single(Edits.Refusal(Plate.With(path, 80)));

        Assert.Equal(("unknown-key", field, 0), (fault.Code, fault.Field, fault.Line));
    }

    [Theory]
    [InlineData("member.h", double.NaN, "bad-value")]
    [InlineData("member.h", double.PositiveInfinity, "bad-value")]
    [InlineData("fixture.anchors[5].x", 1, "bad-value")]
    [InlineData("member.h.x", 1, "wrong-type")]
    [InlineData("member[0]", 1, "wrong-type")]
    [InlineData("member..h", 1, "syntax")]
    [InlineData("", 1, "syntax")]
    public void With_BadPathOrNumber_IsRefusedAtOnce(string path, double value, string code) =>
        Assert.Equal(code, Assert.Throws<InputException>(() => Plate.With(path, value)).Problems[0].Code);

    [Fact]
    public void Without_MisspeltKey_IsRefused() =>
        Assert.Throws<InputException>(() => Plate.Without("member.edges.lft"));

    [Fact]
    public void WithLoads_NoneOrAnEmptyOne_IsRefused()
    {
        Assert.Equal("there is no load", Edits.Refusal(Plate.WithLoads())[0].Cause);
        Assert.Throws<InputException>(() => Plate.WithLoads(new LoadCase("Forgotten")));
    }

    [Fact]
    public void With_NameOfAFileInACaseFromText_ReadsNoFile()
    {
        var text = File.ReadAllText(Edits.PathOf("canopy.json"));

        var changed = CaseFile.Parse(text).With("product.file", Edits.PathOf("products/wedge-anchor.json"));

        Assert.Equal("forbidden", Edits.Refusal(changed)[0].Code);
    }

    [Fact]
    public void ToJson_CaseWithARepeatedKey_DoesNotHideIt()
    {
        var twice = CaseFile.Parse("""{ "title": "A", "title": "B" }""").With("formatVersion", 1);

        Assert.Equal("repeated-key", Assert.Throws<InputException>(twice.ToJson).Problems[0].Code);
    }

    [Fact]
    public void WithProduct_SizeCandidate_ReplacesTheAnchorAndStaysOpenToChange()
    {
        var product = Product.Load(Edits.PathOf("products/wedge-anchor.json"));
        var smallest = Shipped.Library.Size(Plate, [product]).Smallest!;

        Assert.Equal(smallest.Result!.ToJson(), Shipped.Library.Check(Plate.WithProduct(smallest.Variant)).ToJson());
        var weaker = smallest.Result.Case.With("product.data.anchor.gamma2", 1.4);
        Assert.True(Shipped.Library.Check(weaker).Utilisation > smallest.Result.Utilisation);
    }

    [Fact]
    public void FromStream_CaseAndProductInUtf16_AreDecoded()
    {
        var product = Product.Load(Edits.PathOf("products/wedge-anchor.json"));

        Assert.Equal("Stütze", CaseFile.FromStream(Utf16("""{ "title": "Stütze" }""")).Title);
        Assert.Equal(product.ToJson(), Product.FromStream(Utf16(product.ToJson())).ToJson());

        static MemoryStream Utf16(string text) => new(Encoding.Unicode.GetBytes(text));
    }
}
