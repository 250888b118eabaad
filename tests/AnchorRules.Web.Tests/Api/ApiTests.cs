using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace AnchorRules.Web.Tests;

public class ApiTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData(12, "pass", 0.5)]
    [InlineData(30, "fail", 1.25)]
    public async Task Check_LoneAnchor_GivesTheWorkedUtilisation(double tension, string verdict, double utilisation)
    {
        var result = await served.Post("/api/v1/check", LoneAnchor.Case(tension));

        Assert.Equal(verdict, (string?)result["verdict"]);
        Assert.Equal(utilisation, (double)result["utilisation"]!, 9);
        await AssertDocumented("/check", result);
    }

    [Fact]
    public async Task Check_OtherRules_AnswersAsTheLibraryDoes()
    {
        var text = Served.Example("awning-bracket-hollow-clay.json");

        var response = await served.Send("/api/v1/check?rules=tr054@2016", text);

        var expected = new RuleLibrary().Check(CaseFile.Parse(text), "tr054@2016");
        Assert.Equal(expected.ToJson(), await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Check_BadValue_LocatesTheProblem()
    {
        var text = Served.Example("base-plate.json").Replace("\"hef\": 70", "\"hef\": -70", StringComparison.Ordinal);

        var error = await served.Post("/api/v1/check", text, HttpStatusCode.UnprocessableEntity);

        var problem = Assert.Single(error["problems"]!.AsArray())!;
        Assert.Equal(("bad-value", "anchor.hef"), ((string?)problem["code"], (string?)problem["field"]));
        Assert.Contains("\"hef\"", text.Split('\n')[(int)problem["line"]! - 1]);
        await AssertValid("#/components/schemas/error", error);
    }

    [Theory]
    [InlineData("check?rule=tr054", "{}", 400)]
    [InlineData("check?rules=a&rules=b", "{}", 400)]
    [InlineData("compare?a=tr054", "{}", 400)]
    [InlineData("report?format=docx", "{}", 400)]
    [InlineData("check", "", 422)]
    [InlineData("check", "[1", 422)]
    [InlineData("size", "{ \"case\": {}, \"products\": [1] }", 422)]
    [InlineData("nothing", "{}", 404)]
    [InlineData("rule-sets", "{}", 405)]
    public async Task Post_BadRequest_IsProblemJson(string route, string body, int status)
    {
        var error = await served.Post($"/api/v1/{route}", body, (HttpStatusCode)status);

        Assert.Equal(status, (int)error["status"]!);
        await AssertValid("#/components/schemas/error", error);
    }

    [Theory]
    [InlineData("tr054@2016", true)]
    [InlineData("etag001-c@2010", false)]
    public async Task Compare_TwoRuleSets_IsAsDocumented(string other, bool usable)
    {
        var text = Served.Example("awning-bracket-hollow-clay.json");

        var comparison = await served.Post($"/api/v1/compare?a=etag029-c@2013&b={other}", text);

        Assert.Equal(usable, comparison["causes"]!.AsArray().Count > 0);
        Assert.Equal(usable, comparison["b"]!["problems"]!.AsArray().Count == 0);
        await AssertDocumented("/compare", comparison);
    }

    [Fact]
    public async Task Size_CaseAndProduct_AnswersAsTheLibraryDoes()
    {
        var anchorage = Served.Example("canopy.json");
        var product = Served.Example("products/wedge-anchor.json");

        var sizing = await served.Post("/api/v1/size", $"{{ \"case\": {anchorage}, \"products\": [{product}] }}");

        var expected = new RuleLibrary().Size(CaseFile.Parse(anchorage), [Product.Parse(product)]);
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected.ToJson()), sizing));
        await AssertDocumented("/size", sizing);
    }

    [Fact]
    public async Task Record_Case_CanBeReplayed()
    {
        var response = await served.Send("/api/v1/record", LoneAnchor.Case());

        var library = new RuleLibrary();
        var result = library.Check(CaseFile.Parse(LoneAnchor.Case().ToString()));
        Assert.Equal(library.Record(result), await response.Content.ReadAsStringAsync());
        await AssertDocumented("/record", await Served.Read(response));
    }

    [Fact]
    public async Task Report_TitleWithMarkupAndLineEnds_StaysTextInPageAndHeader()
    {
        var anchorage = LoneAnchor.Case();
        anchorage["title"] = "<b>Tür</b>\r\nX-Extra: \"../1\"";

        var response = await served.Send("/api/v1/report", anchorage);

        var file = response.Content.Headers.ContentDisposition!;
        Assert.Equal(("attachment", "b-tür-b-x-extra-1-report.html"), (file.DispositionType, file.FileNameStar));
        Assert.Contains("&lt;b&gt;Tür&lt;/b&gt;", await response.Content.ReadAsStringAsync());
    }

    [BrowserFact]
    public async Task Report_AsPdf_IsAPdf()
    {
        var response = await served.Send("/api/v1/report?format=pdf", LoneAnchor.Case());

        Assert.Equal("application/pdf", response.Content.Headers.ContentType?.MediaType);
        Assert.StartsWith("%PDF-", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task RuleSets_ListAndOne_AreAsDocumented()
    {
        var list = await served.Get("/api/v1/rule-sets");
        var one = await served.Get("/api/v1/rule-sets/tr054");

        var hashes = list["ruleSets"]!.AsArray().Select(set => (string?)set!["sha256"]);
        Assert.Equal(new RuleLibrary().RuleSets.Select(set => set.Sha256), hashes);
        Assert.Equal("2016", (string?)one["ruleSet"]!["edition"]);
        await AssertDocumented("/rule-sets", list);
        await AssertDocumented("/rule-sets/{name}", one);
        await served.Get("/api/v1/rule-sets/none", HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task OpenApi_Paths_AreExactlyTheRoutesServed()
    {
        var document = await served.Get("/api/v1/openapi.json");

        var documented =
            from path in document["paths"]!.AsObject()
            let method = path.Value!.AsObject().Single().Key.ToUpperInvariant()
            select $"HTTP: {method} /api/v1{path.Key}";
        var routes = served.Server.Routes
            .Where(route => route.RoutePattern.RawText!.StartsWith("/api/", StringComparison.Ordinal));
        Assert.Equal(documented.Order(), routes.Select(route => route.DisplayName).Order());
    }

    private async Task AssertDocumented(string path, JsonNode answer)
    {
        var operation = (await served.Get("/api/v1/openapi.json"))["paths"]![path]!.AsObject().Single().Value!;
        var schema = operation["responses"]!["200"]!["content"]!["application/json"]!["schema"]!;
        await AssertValid(schema.DeepClone(), answer);
    }

    private Task AssertValid(string reference, JsonNode answer) =>
        AssertValid(new JsonObject { ["$ref"] = reference }, answer);

    private async Task AssertValid(JsonNode schema, JsonNode answer)
    {
        schema["$schema"] = "https://json-schema.org/draft/2020-12/schema";
        schema["$defs"] = (await served.Get("/api/v1/openapi.json"))["components"]!["schemas"]!.DeepClone();
        var text = schema.ToJsonString().Replace("#/components/schemas/", "#/$defs/", StringComparison.Ordinal);
        var whole = JsonSchema.FromText(text, new BuildOptions { SchemaRegistry = new() });

        Assert.True(whole.Evaluate(JsonSerializer.SerializeToElement(answer)).IsValid);
        Assert.False(whole.Evaluate(JsonSerializer.SerializeToElement(new JsonObject())).IsValid);
    }
}
