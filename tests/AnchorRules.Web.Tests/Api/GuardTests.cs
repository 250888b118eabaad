using System.Net;
using System.Text.Json.Nodes;
using AnchorRules.Web.Hosting;

namespace AnchorRules.Web.Tests;

/// <summary>Every request here goes to the test's own server. Foreign names stand in headers only.</summary>
public class GuardTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("Host", "other.example:PORT", 403)]
    [InlineData("Host", "localhost.other.example:PORT", 403)]
    [InlineData("Host", "127.0.0.1", 403)]
    [InlineData("Host", "localhost:PORT", 200)]
    [InlineData("Origin", "http://other.example", 403)]
    [InlineData("Origin", "http://127.0.0.1", 403)]
    [InlineData("Origin", "null", 403)]
    [InlineData("Origin", "http://127.0.0.1:PORT", 200)]
    [InlineData("Sec-Fetch-Site", "cross-site", 403)]
    [InlineData("Sec-Fetch-Site", "same-site", 403)]
    [InlineData("Sec-Fetch-Site", "same-origin", 200)]
    public async Task Post_WithHeader_IsAdmittedOnlyFromItsOwnOrigin(string header, string value, int status)
    {
        var port = FormattableString.Invariant($"{served.Server.Url.Port}");
        using var request = new HttpRequestMessage(HttpMethod.Post, "/api/v1/check");
        request.Content = Served.Json(LoneAnchor.Case());
        request.Headers.Add(header, value.Replace("PORT", port, StringComparison.Ordinal));

        var response = await served.Client.SendAsync(request);

        await Served.Read(response, (HttpStatusCode)status);
        Assert.False(response.Headers.Contains("Access-Control-Allow-Origin"));
    }

    [Theory]
    [InlineData("/", "document", HttpStatusCode.OK)]
    [InlineData("/", "iframe", HttpStatusCode.Forbidden)]
    [InlineData("/api/v1/rule-sets", "document", HttpStatusCode.Forbidden)]
    public async Task Get_FromAnotherSite_IsAdmittedOnlyAsALinkToThePage(
        string path, string destination, HttpStatusCode status)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        request.Headers.Add("Sec-Fetch-Site", "cross-site");
        request.Headers.Add("Sec-Fetch-Dest", destination);

        var response = await served.Client.SendAsync(request);

        Assert.Equal(status, response.StatusCode);
        var policy = response.Headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'none'; script-src 'self'; style-src 'self';", policy);
        Assert.Equal("nosniff", response.Headers.GetValues("X-Content-Type-Options").Single());
    }

    [Fact]
    public async Task Post_AsPlainText_IsRefused()
    {
        var response = await served.Client.PostAsync("/api/v1/check", new StringContent(LoneAnchor.Case().ToString()));

        await Served.Read(response, HttpStatusCode.UnsupportedMediaType);
    }

    [Fact]
    public async Task Check_CaseNamesAFileThatExists_DoesNotReadIt()
    {
        using var scratch = new Scratch();
        var withProduct = Served.Editable("canopy.json");
        var withReadings = Served.Editable("site-pull-out-tests.json");
        withProduct["product"]!["file"] = scratch.Write("product.json", Served.Example("products/wedge-anchor.json"));
        withReadings["tests"]!["readings"] = scratch.Write("readings.csv", "5\n5\n5\n5\n6\n");

        foreach (var anchorage in new[] { withProduct, withReadings })
        {
            var error = await served.Post("/api/v1/check", anchorage, HttpStatusCode.UnprocessableEntity);
            Assert.Contains(error["problems"]!.AsArray(), problem => (string?)problem!["code"] == "forbidden");
        }
    }

    [Theory]
    [InlineData("check?rules=")]
    [InlineData("compare?a=etag001-c&b=")]
    public async Task Post_RuleSetNamedByItsFolder_IsUnknown(string route)
    {
        using var rules = new EditableRules();
        var address = $"/api/v1/{route}{Uri.EscapeDataString(rules.Folder)}";

        var error = await served.Post(address, LoneAnchor.Case(), HttpStatusCode.UnprocessableEntity);

        Assert.Equal("unknown-name", (string?)error["problems"]![0]!["code"]);
    }

    [Fact]
    public async Task Post_BeyondALimit_SaysWhich()
    {
        await using var strict = await Served.Start(new() { BodyBytes = 8192, Loads = 2, Variants = 3 });
        var anchorage = LoneAnchor.Case();
        anchorage["loads"] = new JsonArray(new JsonObject(), new JsonObject(), new JsonObject());
        var sizing = $"{{ \"case\": {{}}, \"products\": [{Served.Example("products/wedge-anchor.json")}] }}";

        var loads = await strict.Post("/api/v1/check", anchorage, HttpStatusCode.UnprocessableEntity);
        var sizes = await strict.Post("/api/v1/size", sizing, HttpStatusCode.UnprocessableEntity);
        var body = await strict.Post("/api/v1/check", new string(' ', 8193), HttpStatusCode.RequestEntityTooLarge);

        Assert.Contains("more than 2 loads", (string?)loads["detail"]);
        Assert.Contains("more than 3 variants", (string?)sizes["detail"]);
        Assert.Contains("8 KiB", (string?)body["detail"]);
    }

    [Fact]
    public void Limits_OfLoads_AreAsManyAsAResultLists() =>
        Assert.Equal(CaseResult.MostLoadsListed, new RequestLimits().Loads);

    [Fact]
    public async Task Post_TimeIsUp_GivesNoResult()
    {
        await using var hasty = await Served.Start(new() { Time = TimeSpan.Zero });

        var error = await hasty.Post("/api/v1/check", LoneAnchor.Case(), HttpStatusCode.ServiceUnavailable);

        Assert.Contains("no result within", (string?)error["detail"]);
    }
}
