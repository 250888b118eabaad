using AnchorRules.Engine.Problems;

namespace AnchorRules.Tests;

public class ProductTests
{
    private const string Canopy = "canopy.json";

    private static readonly Product Wedge = Product.Load(Edits.PathOf("products/wedge-anchor.json"));

    [Fact]
    public void Check_CaseThatNamesAProduct_EqualsTheCaseWithItsValuesTypedIn()
    {
        var typed = Edits.Case(Canopy, """
            { "product": null, "anchor": { "reducedSection": true, "ductile": true, "fuk": 800, "fyk": 640,
              "gamma2": 1, "psiC": { "C30/37": 1.22 }, "d": 12, "dnom": 12, "As": 84.3, "NRks": 44, "VRks": 30,
              "smin": 60, "cForSmin": 100, "cmin": 65, "sForCmin": 140,
              "hef": 70, "hmin": 140, "NRkpCracked": 16, "scrSp": 280, "ccrSp": 140 } }
            """);

        var result = Shipped.Library.Check(Edits.Case(Canopy));

        Assert.Equal(
            Shipped.Library.Check(typed).Loads.SelectMany(load => load.Checks).Select(check => check.Utilisation),
            result.Loads.SelectMany(load => load.Checks).Select(check => check.Utilisation));
        Assert.Contains(
            "ETA-00/0001",
            result.Inputs.Single(input => input.Id == "hef").Source,
            StringComparison.Ordinal);
        Assert.Contains(result.Messages, message => message is { Kind: MessageKind.Warning, Title: "Not for design" });
    }

    // The pairs are (c = 65, s = 140) and (c = 100, s = 60), so s = 120 needs c = 65 + 35 · 20/80 = 73.75.
    [Theory]
    [InlineData("73.75", false)]
    [InlineData("73.7", true)]
    public void Check_CoupledMinima_AreInterpolated(string edge, bool broken)
    {
        var result = Shipped.Library.Check(Edits.Case(Canopy, $$"""{ "member": { "edges": { "top": {{edge}} } } }"""));

        Assert.Equal(broken, result.Messages.Any(message => message.Step == "require.spacing"));
    }

    [Theory]
    [InlineData("""{ "product": { "size": "M14" } }""", "product.size", "M8, M10, M12, M16, M20")]
    [InlineData("""{ "product": { "embedment": null } }""", "product.embedment", "\"50\", \"70\"")]
    [InlineData("""{ "product": { "file": "products/none.json" } }""", "product.file", "folder of the case")]
    [InlineData("""{ "product": { "file": "products/frame-anchor.json" } }""", "product", "not for etag001-c")]
    [InlineData("""{ "anchor": { "hef": 90 } }""", "anchor.hef", "the product already gives this")]
    public void Check_FaultyChoiceOfProduct_IsRefused(string patch, string field, string words)
    {
        var problem = Assert.Single(Edits.Refusal(Edits.Case(Canopy, patch)));

        Assert.Equal(field, problem.Field);
        Assert.Contains(words, problem.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Check_CaseFromTextThatNamesAFile_DoesNotReadIt()
    {
        var file = Newtonsoft.Json.JsonConvert.ToString(Edits.PathOf("products/wedge-anchor.json"));
        var text = Edits.Json(Canopy, $$"""{ "product": { "file": {{file}} } }""").ToString();

        Assert.Equal(Codes.Forbidden, Assert.Single(Edits.Refusal(CaseFile.Parse(text))).Code);
    }

    [Theory]
    [InlineData("""{ "eta": { "date": "1.1.2020" } }""", "eta.date")]
    [InlineData("""{ "anchor": { "d": 8 } }""", "sizes[0].anchor.d")]
    [InlineData("""{ "sizes": [{ "name": "A" }, { "name": "A" }] }""", "sizes[1].name")]
    [InlineData(
        """{ "sizes": [{ "name": "A", "bricks": [{ "name": "b", "anchor": {} }] }] }""",
        "sizes[0].bricks[0].name")]
    public void Load_FaultyProduct_IsRefusedAtItsField(string patch, string field)
    {
        var document = Edits.Json("products/wedge-anchor.json", patch);

        Assert.Equal(field, Assert.Throws<InputException>(() => new Product(document)).Problems[0].Field);
    }

    [Fact]
    public void Size_PullOutGoverns_PutsTheSmallestThatHoldsFirst()
    {
        // One anchor in cracked C20/25 under 5.5 kN. Pull-out over 1.5: M8 3.33 kN, M10/40 5 kN, M10/60 6 kN.
        var anchorage = Edits.Case(Canopy, """
            { "member": { "class": "C20/25", "edges": null, "crackControl": true },
              "fixture": { "anchors": [{ "x": 0, "y": 0 }] }, "loads": [{ "N": 5.5 }] }
            """);

        var sizing = Shipped.Library.Size(anchorage, [Wedge]);

        Assert.Equal(
            [
                ("M10", "60", true), ("M12", "50", true), ("M12", "70", true), ("M16", null, true),
                ("M8", null, false), ("M10", "40", false), ("M20", null, false),
            ],
            sizing.Candidates.Select(candidate => (candidate.Size, candidate.Embedment, candidate.Holds)));
        Assert.Equal(5.5 / 6, sizing.Smallest!.Result!.Utilisation!.Value, 9);
        Assert.Contains("hmin = 220 mm", sizing.Candidates[^1].Exclusion, StringComparison.Ordinal);
    }

    [Fact]
    public void Size_CaseWithAnAnchorOfItsOwn_TakesNoValueFromIt()
    {
        var flattering = Edits.Case("base-plate.json", """{ "anchor": { "gammaMc": 1, "k": 9 } }""");

        var sizing = Shipped.Library.Size(flattering, [Wedge]);

        Assert.Equal(Shipped.Library.Size(Edits.Case("base-plate.json"), [Wedge]).ToJson(), sizing.ToJson());
    }

    [Theory]
    [InlineData("""{ "member": { "h": null } }""", "member.h")]
    [InlineData("""{ "member": { "edges": { "rigth": 100 } } }""", "member.edges.rigth")]
    public void Size_FaultOfTheCaseItself_IsRefusedRatherThanExcludingEverySize(string patch, string field)
    {
        var refusal = Assert.Throws<InputException>(() => Shipped.Library.Size(Edits.Case(Canopy, patch), [Wedge]));

        Assert.Equal(field, Assert.Single(refusal.Problems).Field);
    }

    [Theory]
    [InlineData("tr054", "injection-anchor.json", "solid-clay")]
    [InlineData("etag020-4", "frame-anchor.json", "hollow-clay")]
    public void Size_ProductWithBricks_ChecksOnlyThoseThatMatchTheWall(string ruleSet, string product, string brick)
    {
        var anchorage = CaseFile.Parse(Shipped.Library.NewCase(ruleSet));

        var sizing = Shipped.Library.Size(anchorage, [Product.Load(Edits.PathOf($"products/{product}"))]);

        Assert.All(sizing.Candidates, candidate =>
        {
            var isChecked = candidate.Result is not null;
            Assert.True(isChecked == (candidate.Brick == brick), candidate.Exclusion);
        });
        Assert.All(
            sizing.Candidates.Where(candidate => candidate.Result is not null),
            candidate => Assert.Empty(candidate.Result!.Unused));
        Assert.NotNull(sizing.Smallest);
    }
}
