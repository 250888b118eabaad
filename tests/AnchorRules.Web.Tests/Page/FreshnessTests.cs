using System.Threading.Channels;
using Microsoft.Playwright;

namespace AnchorRules.Web.Tests;

[Collection(nameof(Browsing))]
public class FreshnessTests(Chromium chromium, Served served) : Browsing(chromium, served)
{
    [BrowserFact]
    public async Task Edit_AnswersLateAndOutOfOrder_NeverShowsAnEarlierResult()
    {
        // Without aborting, the late answer really arrives, as one does that was already on its way.
        await Page.AddInitScriptAsync("""
            const plain = fetch;
            const json = Response.prototype.json;
            window.read = 0;
            window.fetch = (url, options) => plain(url, { ...options, signal: null });
            Response.prototype.json = function () {
                return json.call(this).finally(() => {
                    if (this.url.includes('evaluate')) setTimeout(() => { window.read += 1; });
                });
            };
            """);
        await Open(LoneAnchor.Case());
        await Shows("50.0 %");
        var held = await Hold("**/page/evaluate*");

        await Field("loads[0].N").FillAsync("6");
        var earlier = await held.ReadAsync();
        await Expect(Verdict).ToBeHiddenAsync();
        await Expect(Page.Locator("#checks table")).ToBeHiddenAsync();
        await Expect(Page.Locator("#figure svg")).ToBeHiddenAsync();
        await Field("loads[0].N").FillAsync("30");
        await (await held.ReadAsync()).ContinueAsync();
        await Shows("125.0 %");

        await Page.EvaluateAsync("new Promise(done => setTimeout(() => { window.read = 0; done(); }))");
        await earlier.ContinueAsync();
        await Page.WaitForFunctionAsync("() => window.read > 0");
        Assert.Contains("125.0 %", await Verdict.InnerTextAsync());
    }

    [BrowserFact]
    public async Task Download_InputsChangeMeanwhile_GivesNoFile()
    {
        await Open(LoneAnchor.Case());
        var held = await Hold("**/api/v1/record*");
        await Page.Locator("#download").ClickAsync();
        await Page.Locator("#record").ClickAsync();
        var request = await held.ReadAsync();

        await Field("loads[0].N").FillAsync("30");
        await request.ContinueAsync();

        await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("The inputs changed");
    }

    [BrowserFact]
    public async Task Edit_ServerGoneAndBack_ShowsNoResultAndThenTheNewOne()
    {
        await Open(LoneAnchor.Case());
        await Shows("50.0 %");

        await Page.RouteAsync("**/page/**", route => route.AbortAsync("connectionrefused"));
        await Field("loads[0].N").FillAsync("30");
        await Shows("NO RESULT");
        await Expect(Page.Locator("#checks")).ToContainTextAsync("The server does not answer");

        await Page.UnrouteAllAsync();
        await Shows("125.0 %");
    }

    [BrowserFact]
    public async Task EditRules_WhileThePageIsOpen_IsFollowedUnlessBroken()
    {
        using var rules = new EditableRules();
        await using var watching = await Served.Start(folders: rules.Folder);
        await Open(LoneAnchor.Case(), watching);
        await Shows("50.0 %");

        rules.SetCoefficient("4.5");
        await Shows("80.0 %");
        await Expect(Page.Locator("#standing")).ToContainTextAsync("Not the shipped rules");

        rules.SetCoefficient("4.5 * nonsense");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync($"{EditableRules.Cone}:");
        await Field("loads[0].N").FillAsync("6");
        await Shows("40.0 %");

        rules.SetCoefficient("7.2");
        await Shows("25.0 %");
        await Expect(Page.GetByRole(AriaRole.Alert, new() { IncludeHidden = true })).ToBeEmptyAsync();
    }

    /// <summary>Holds requests back until the test lets each go on.</summary>
    private async Task<ChannelReader<IRoute>> Hold(string pattern)
    {
        var held = Channel.CreateUnbounded<IRoute>();
        await Page.RouteAsync(pattern, route => held.Writer.TryWrite(route));
        return held.Reader;
    }
}
