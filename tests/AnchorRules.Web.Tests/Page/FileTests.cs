using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Playwright;

namespace AnchorRules.Web.Tests;

[Collection(nameof(Browsing))]
public class FileTests(Chromium chromium, Served served) : Browsing(chromium, served)
{
    [BrowserFact]
    public async Task Download_AfterAnEdit_IsOfTheEditedCase()
    {
        await Open(LoneAnchor.Case());
        await Field("loads[0].N").FillAsync("18");

        var report = await Download("Report as HTML");
        var record = await Download("Record");

        Assert.Equal(("lone-anchor-report.html", "lone-anchor-record.json"), (report.Name, record.Name));
        Assert.Contains("75.0 %", report.Text);
        Assert.Equal(0.75, (double)JsonNode.Parse(record.Text)!["result"]!["utilisation"]!, 9);
    }

    [BrowserFact]
    public async Task Type_MarkupInTitleAndLoadName_StaysTextEverywhere()
    {
        const string Markup = "<i id=x>\"&amp;</svg></title>";
        await Open(LoneAnchor.Case());

        await Field("title").FillAsync(Markup);
        await Field("loads[0].name").FillAsync(Markup);
        await Shows(Markup);
        await Button("Concrete cone").ClickAsync();

        await Assertions.Expect(Page).ToHaveTitleAsync($"{Markup} – AnchorRules");
        foreach (var part in new[] { "#figure figcaption", "#messages", "#trace .lead" })
            await Expect(Page.Locator(part)).ToContainTextAsync(Markup);
        await Expect(Page.Locator("#x")).ToHaveCountAsync(0);
        Assert.Equal(Markup, (string?)(await Saved())["title"]);
        Assert.DoesNotContain("<i id=x>", (await Download("Report as HTML")).Text);
    }

    [BrowserFact]
    public async Task Open_Utf16WithCommentsThatNamesAProduct_AsksForItAndPutsItInline()
    {
        await Visit();
        var text = Served.Example("canopy.json").Replace("Canopy bracket", "Vordach Süd", StringComparison.Ordinal);
        var content = Encoding.Unicode.GetBytes(text);
        var productFile = Repository.PathOf("examples", "products", "wedge-anchor.json");

        await Pick("Open…", new() { Name = "canopy.json", MimeType = "application/json", Buffer = content });
        await Page.GetByLabel("products/wedge-anchor.json").SetInputFilesAsync(productFile);
        await Button("Open").ClickAsync();

        await Expect(Field("title")).ToHaveValueAsync("Vordach Süd on a concrete wall");
        await Shows("PASS");
        var product = (await Saved())["product"]!;
        Assert.Equal((null, "Invented wedge anchor"), ((string?)product["file"], (string?)product["data"]!["name"]));
    }

    [BrowserFact]
    public async Task Open_RepeatedKey_IsRefusedWithItsLineAndLeavesTheWork()
    {
        await Open(LoneAnchor.Case());

        await Pick("Open…", FileOf("twice.json", """
            { "ruleSet": "tr054",
              "title": "a",
              "title": "b" }
            """));

        await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("twice.json, line 3");
        await Expect(Field("title")).ToHaveValueAsync("Lone anchor");
    }

    [BrowserFact]
    public async Task Open_CaseOnAnEarlierRevision_CanBeEditedAndMovedToTodays()
    {
        var anchorage = LoneAnchor.Case();
        anchorage["ruleSet"] = "etag001-c@2010:1.0.0";
        await Open(anchorage);
        await Shows("50.0 %");
        await Expect(Page.Locator("#rule-set option:checked"))
            .ToHaveTextAsync("etag001-c@2010:1.0.0 (a fixed revision)");
        await Expect(Page.Locator("#result")).ToContainTextAsync("1.1.0");

        await Page.Locator("#rule-set").SelectOptionAsync("etag001-c@2010");

        Assert.Equal("etag001-c@2010", (string?)(await Saved())["ruleSet"]);
    }

    [BrowserFact]
    public async Task Open_UnknownKey_ListsItUntilItIsRemoved()
    {
        var anchorage = LoneAnchor.Case();
        anchorage["member"]!["craked"] = false;
        await Open(anchorage);
        await Shows("NO RESULT");

        await Button("Remove member.craked").ClickAsync();

        await Shows("50.0 %");
    }

    [BrowserFact]
    public async Task Link_SiteTestsFromAFile_GetsTheirOwnFormAndErrors()
    {
        await Open(Served.Editable("handrail-solid-brick.json"));
        await Pick("Take from a case file…", FileOf("tests.json", Served.Example("site-pull-out-tests.json")));

        await Field("siteTests.anchor.hnom").FillAsync("");
        await Field("siteTests.anchor.NRk").FillAsync("");
        await Field("siteTests.tests.readings").FillAsync("5,2\n4800 N\nfive\n5.5; 6");

        await Expect(Page.Locator("[id='error-siteTests.tests.readings']")).ToContainTextAsync("Number 3");
        await Expect(Field("siteTests.anchor.NRk")).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(Field("anchor.hnom")).Not.ToHaveAttributeAsync("aria-invalid", "true");
        var readings = (await Saved())["siteTests"]!["tests"]!["readings"]!;
        Assert.Equal("""["5,2","4800 N","five",5.5,6]""", readings.ToJsonString());
    }

    [BrowserFact]
    public async Task Reload_TextThatIsNotValidYet_KeepsIt()
    {
        await Open(LoneAnchor.Case());
        await Button("Add anchor").ClickAsync();
        await Expect(Field("fixture.anchors[1].x")).ToBeFocusedAsync();
        await Field("fixture.anchors[1].x").FillAsync("-");
        await Field("anchor.hef").FillAsync("12,");

        await Page.ReloadAsync();

        await Expect(Field("anchor.hef")).ToHaveValueAsync("12,");
        await Expect(Field("fixture.anchors[1].x")).ToHaveValueAsync("-");
        await Shows("NO RESULT");
    }
}
