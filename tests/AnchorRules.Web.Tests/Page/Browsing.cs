using System.Text.Json.Nodes;
using AnchorRules.Reports.Printing;
using Microsoft.Playwright;

namespace AnchorRules.Web.Tests;

/// <summary>The browser of the machine, started when the first test needs it.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IPlaywright? playwright;
    private IBrowser? browser;

    public async Task<IBrowser> Started()
    {
        playwright ??= await Playwright.CreateAsync();
        return browser ??= await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Browser.Find(Environment.GetEnvironmentVariable),
            Args = ["--disable-gpu", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
        });
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (browser is not null) await browser.DisposeAsync();
        playwright?.Dispose();
    }
}

[CollectionDefinition(nameof(Browsing))]
public sealed class BrowsingFixtures : ICollectionFixture<Chromium>, ICollectionFixture<Served>;

/// <summary>A test in a fresh browser window. It fails on any script error or breach of the content security policy.</summary>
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
        Page = await (await chromium.Started()).NewPageAsync(new() { ViewportSize = new() { Width = 1366, Height = 768 } });
        Page.SetDefaultTimeout(Patience);
        Page.PageError += (_, error) => faults.Add(error);
        Page.Console += (_, message) => faults.AddRange(message.Text.Contains("Content Security Policy", StringComparison.Ordinal) ? [message.Text] : []);
    }

    public async Task DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(faults);
    }

    protected static ILocatorAssertions Expect(ILocator locator) => Assertions.Expect(locator);

    protected static FilePayload FileOf(string name, string text) => new() { Name = name, MimeType = "application/json", Buffer = System.Text.Encoding.UTF8.GetBytes(text) };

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

    protected async Task Pick(string button, FilePayload file) => await (await Page.RunAndWaitForFileChooserAsync(() => Button(button).ClickAsync())).SetFilesAsync(file);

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

    protected async Task<JsonNode> Saved() => JsonNode.Parse((await Downloaded(() => Button("Save").ClickAsync())).Text)!;
}
