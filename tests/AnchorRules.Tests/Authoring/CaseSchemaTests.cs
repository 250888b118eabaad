using System.Text.Json;
using AnchorRules.Authoring;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Testing;
using Json.Schema;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests;

public class CaseSchemaTests
{
    [Theory]
    [MemberData(nameof(Shipped.Names), MemberType = typeof(Shipped))]
    public void Schema_StarterCase_IsValid(string name) =>
        Assert.True(IsValid(name, JsonFile.Parse(Shipped.Library.NewCase(name), "case")));

    [Fact]
    public void Schema_CaseWithAProduct_NeedsNoAnchor() =>
        Assert.True(IsValid("etag001-c@2010", JsonFile.Read(Repository.PathOf("examples", "canopy.json"))));

    [Theory]
    [InlineData(true, """{ "anchor": { "hef": "7 cm", "NRkpCracked": "not-decisive" } }""")]
    [InlineData(false, """{ "anchor": { "heff": 70 } }""")]
    [InlineData(false, """{ "anchor": { "hef": 0 } }""")]
    [InlineData(false, """{ "member": { "class": "C26/31" } }""")]
    [InlineData(false, """{ "fixture": { "size": [100] } }""")]
    [InlineData(false, """{ "fixture": { "anchors": [{ "x": 0 }] } }""")]
    [InlineData(false, """{ "loads": [{ "Vz": 1 }] }""")]
    public void Schema_ChangedCase_AgreesWithTheTool(bool valid, string change)
    {
        var document = JsonFile.Read(Repository.PathOf("examples", "base-plate.json"));
        document.Merge(
            JObject.Parse(change),
            new JsonMergeSettings { MergeArrayHandling = MergeArrayHandling.Replace });

        Assert.Equal(valid, IsValid("etag001-c@2010", document));
        var result = new ProblemList().Catch(() => Shipped.Library.Check(CaseFile.Parse(document.ToString())));
        Assert.Equal(valid, result is not null);
    }

    private static bool IsValid(string ruleSet, JObject document)
    {
        var text = Shipped.Library.GetRuleSet(ruleSet).CaseSchema();
        var schema = JsonSchema.FromText(text, new BuildOptions { SchemaRegistry = new SchemaRegistry() });
        using var json = JsonDocument.Parse(document.ToString());
        return schema.Evaluate(json.RootElement).IsValid;
    }
}
