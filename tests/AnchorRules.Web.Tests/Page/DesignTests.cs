using System.Text.Json.Nodes;
using Microsoft.Playwright;

namespace AnchorRules.Web.Tests;

[Collection(nameof(Browsing))]
public class DesignTests(Chromium chromium, Served served) : Browsing(chromium, served)
{
    [BrowserFact]
    public async Task Edit_LoadWithUnitAndDecimalComma_MovesVerdictBarAndDrawing()
    {
        await Open(LoneAnchor.Case());
        await Shows("50.0 %");

        await Field("loads[0].N").FillAsync("0,03 MN");

        await Shows("125.0 %");
        await Shows("FAIL");
        await Expect(Page.Locator("#checks .bar.fail")).ToHaveCountAsync(1);
        await Expect(Page.Locator("#figure svg")).ToContainTextAsync("30 kN");
    }

    [BrowserFact]
    public async Task Edit_InvalidValue_ShowsItsErrorAtTheFieldAndNoResult()
    {
        await Open(LoneAnchor.Case());

        await Field("member.h").FillAsync("3 kN");

        await Shows("NO RESULT");
        await Expect(Field("member.h")).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(Page.Locator("[id='error-member.h']")).ToContainTextAsync("3 kN");
        await Expect(Page.Locator("#result .bar, #result svg")).ToHaveCountAsync(0);
        await Expect(Page.Locator("#download")).ToBeDisabledAsync();
    }

    [BrowserFact]
    public async Task Edit_ChoiceThatNeedsAFoldedInput_BringsItOut()
    {
        await Open(LoneAnchor.Case());
        await Shows("50.0 %");
        await Expect(Field("anchor.NRkpUncracked")).ToBeHiddenAsync();
        await Expect(Field("member.edges.left")).ToBeVisibleAsync();

        await Field("member.cracked").SelectOptionAsync("false");

        await Expect(Field("anchor.NRkpUncracked")).ToBeVisibleAsync();
        await Field("anchor.NRkpUncracked").FillAsync("not-decisive");
        await Shows("PASS");
    }

    [BrowserFact]
    public async Task Follow_CheckByKeyboard_LeadsToInputAndClause()
    {
        await Open(LoneAnchor.Case());
        await Shows("50.0 %");

        await Button("Concrete cone").PressAsync("Enter");
        await Expect(Page.Locator("#trace summary").First).ToBeFocusedAsync();
        await Expect(Page.Locator("#trace .formula").First).ToContainTextAsync("24");
        string[] steps =
        [
            "Design cone resistance",
            "Characteristic cone resistance",
            "Cone resistance of one anchor",
            "Anchorage depth for the cone",
        ];
        foreach (var step in steps) await TraceStep(step).First.PressAsync("Enter");
        await Expect(TraceStep("Cone resistance of one anchor")).ToContainTextAsync("36 kN");
        await Button("Effective anchorage depth").First.PressAsync("Enter");
        await Expect(Field("anchor.hef")).ToBeFocusedAsync();

        await OpenTab("Trace");
        await Button("Clause 5.2.2.4").First.ClickAsync();
        await Expect(Page.Locator("#rules article:focus")).ToContainTextAsync("tension.cone");
        await Expect(Page.Locator("#rules article:focus math").First).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task Switch_Edition_ChangesTheResultAndKeepsEveryKey()
    {
        var anchorage = Served.Editable("awning-bracket-hollow-clay.json");
        anchorage["anchor"]!["scrSp"] = 280;
        await Open(anchorage);
        await Shows("FAIL");
        await Expect(Page.Locator("#standing")).ToHaveTextAsync("Superseded by tr054@2016");

        await OpenTab("Compare");
        await Expect(Page.Locator(".side strong")).ToContainTextAsync(["FAIL", "PASS"]);
        await Expect(Page.Locator(".cause").First).ToContainTextAsync("joints");
        await Page.GetByLabel("Rule set", new() { Exact = true }).SelectOptionAsync("tr054@2016");

        await Shows("PASS");
        await Expect(Page.Locator(".side strong")).ToContainTextAsync(["PASS", "FAIL"]);
        anchorage["ruleSet"] = "tr054@2016";
        Assert.True(JsonNode.DeepEquals(anchorage, await Saved()));
    }

    [BrowserFact]
    public async Task Paste_CellsInNewtons_ShowsTheNotesAndReplacesTheLoads()
    {
        await Open(LoneAnchor.Case());

        await Button("Paste from a spreadsheet…").ClickAsync();
        await Page.GetByLabel("Cells").FillAsync("Name\tN [N]\tNode\nLight\t1200,5\t7\nHeavy\t18000\t8\n");
        await Button("Leave out the column Node").ClickAsync();
        await Expect(Page.Locator(".preview")).ToContainTextAsync("The table has no column for Vx");
        await Button("Replace the loads").ClickAsync();

        await Shows("75.0 %");
        await Shows("load Heavy");
        await Expect(Field("loads[0].N")).ToHaveValueAsync("1.2005");
        await Button("Undo").ClickAsync();
        await Shows("50.0 %");
    }

    [BrowserFact]
    public async Task Paste_TableIntoACell_TakesItAsATable()
    {
        await Open(LoneAnchor.Case());
        await Field("loads[0].N").FocusAsync();

        await Field("loads[0].N").EvaluateAsync("""
            cell => {
                const clipboardData = new DataTransfer();
                clipboardData.setData('text/plain', 'Name\tN\nHeavy\t18');
                cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
            }
            """);
        await Button("Replace the loads").ClickAsync();

        await Shows("75.0 %");
        await Expect(Field("loads[0].N")).ToHaveValueAsync("18");
    }

    [BrowserFact]
    public async Task Size_Product_PutsTheChosenSizeInPlaceOfTheTypedAnchor()
    {
        await Open(LoneAnchor.Case());

        await OpenTab("Sizing");
        await Button("Use M20").ClickAsync();

        await OpenTab("Inputs");
        await Expect(Page.GetByLabel("Size", new() { Exact = true })).ToHaveValueAsync("M20");
        await Shows("PASS");
        await Expect(Field("anchor.hef")).ToHaveAttributeAsync("placeholder", "110");
        Assert.Null((await Saved())["anchor"]);
    }

    [BrowserFact]
    public async Task Choose_ProductWithBricks_PresetsTheSizeButNotTheBrick()
    {
        await Open(Served.Editable("awning-bracket-hollow-clay.json"));

        await Page.Locator("#field-product").SelectOptionAsync("0");

        var brick = Page.Locator("[id='field-product.brick']");
        await Expect(brick).ToHaveAttributeAsync("aria-invalid", "true");
        await Shows("NO RESULT");
        var choice = (await Saved())["product"]!;
        Assert.NotNull(choice["size"]);
        Assert.Null(choice["brick"]);

        await brick.SelectOptionAsync(new SelectOptionValue { Index = 1 });
        Assert.NotNull((await Saved())["product"]!["brick"]);
    }

    [BrowserFact]
    public async Task Start_EveryExampleAndStarter_GivesAResultThatFitsATablet()
    {
        await Page.SetViewportSizeAsync(820, 1180);
        await Visit();
        await Button("New…").ClickAsync();
        var count = await Page.Locator(".choices button").CountAsync();
        var examples = Directory.GetFiles(Repository.PathOf("examples"), "*.json");
        Assert.Equal(examples.Length + new RuleLibrary().RuleSets.Count, count);

        for (var choice = 0; choice < count; choice++)
        {
            await Page.Locator(".choices button").Nth(choice).ClickAsync();
            await Expect(Page.Locator("#verdict:not(.stale) :is(.pass, .fail, .derived)")).ToBeInViewportAsync();
            Assert.True(await Page.EvaluateAsync<bool>("""
                [document.documentElement, document.querySelector('#form')]
                    .every(part => part.scrollWidth <= part.clientWidth)
                """));
            await Button("New…").ClickAsync();
        }
    }

    private ILocator TraceStep(string title) => Page.Locator("#trace summary", new() { HasText = title });
}
