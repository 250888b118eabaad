using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Playwright;

namespace AnchorRules.Web.Tests;

[CollectionDefinition(nameof(Browsing))]
public sealed class BrowsingFixtures : ICollectionFixture<Chromium>, ICollectionFixture<Served>;

/// <summary>A test in a fresh window. It fails on any script error or breach of the security policy.</summary>
public abstract class Browsing(Chromium chromium, Served served) : IAsyncLifetime
{
    // Only a failing test ever waits this long.
    private const int Patience = 90_000;

    private readonly List<string> faults = [];

    protected IPage Page { get; private set; } = null!;

    protected ILocator Verdict => Page.Locator("#verdict .verdict");

    public async Task InitializeAsync()
    {
        Assertions.SetDefaultExpectTimeout(Patience);
        var browser = await chromium.Started();
        Page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1366, Height = 768 } });
        Page.SetDefaultTimeout(Patience);
        Page.PageError += (_, error) => faults.Add(error);
        Page.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy", StringComparison.Ordinal)) faults.Add(message.Text);
        };
    }

    public async Task DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(faults);
    }

    protected static ILocatorAssertions Expect(ILocator locator) => Assertions.Expect(locator);

    protected static FilePayload FileOf(string name, string text) =>
        new() { Name = name, MimeType = "application/json", Buffer = Encoding.UTF8.GetBytes(text) };

    protected ILocator Field(string path) => Page.Locator($"[name='{path}']");

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected Task OpenTab(string name) => Page.GetByRole(AriaRole.Tab, new() { Name = name }).ClickAsync();

    /// <summary>Waits until the verdict is that of the present inputs, and holds a text.</summary>
    protected Task Shows(string text) => Expect(Page.Locator("#verdict:not(.stale)")).ToContainTextAsync(text);

    protected async Task Visit(Served? other = null)
    {
        await Page.GotoAsync((other ?? served).Server.Url.ToString());
        await Expect(Verdict).ToBeVisibleAsync();
    }

    protected async Task Pick(string button, FilePayload file)
    {
        var chooser = await Page.RunAndWaitForFileChooserAsync(() => Button(button).ClickAsync());
        await chooser.SetFilesAsync(file);
    }

    protected async Task Open(JsonNode anchorage, Served? other = null)
    {
        await Visit(other);
        await Pick("Open…", FileOf("case.json", anchorage.ToString()));
        await Button("Dismiss").ClickAsync();
        await Expect(Field("title")).ToHaveValueAsync((string)anchorage["title"]!);
    }

    protected async Task<(string Name, string Text)> Downloaded(Func<Task> action)
    {
        var download = await Page.RunAndWaitForDownloadAsync(action);
        return (download.SuggestedFilename, await File.ReadAllTextAsync(await download.PathAsync()));
    }

    protected Task<(string Name, string Text)> Download(string what) => Downloaded(async () =>
    {
        await Page.Locator("#download").ClickAsync();
        await Page.Locator("#downloads").GetByText(what).First.ClickAsync();
    });

    protected async Task<JsonNode> Saved()
    {
        var file = await Downloaded(() => Button("Save").ClickAsync());
        return JsonNode.Parse(file.Text)!;
    }
}
