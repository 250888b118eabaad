namespace AnchorRules.Web.Tests;

public class PageRouteTests(Served served) : IClassFixture<Served>
{
    [Fact]
    public async Task Start_EachProduct_SaysWhichKeysMustBeChosen()
    {
        var products = (await served.Get("/page/start"))["products"]!.AsArray();

        Assert.NotEmpty(products);
        foreach (var product in products)
        {
            var keys = product!["keys"]!.AsArray().Select(key => ((string?)key!["name"], (bool)key["mustBeChosen"]!));
            Assert.Equal([("size", false), ("embedment", false), ("brick", true)], keys);
        }
    }

    [Fact]
    public async Task Rules_OfABlock_NameTheirUse()
    {
        var clauses = await served.Get("/page/rules/etag001-c");

        var rules = clauses.AsArray().SelectMany(clause => clause!["rules"]!.AsArray());
        Assert.Contains(rules, rule => !string.IsNullOrEmpty((string?)rule!["context"]));
    }
}
