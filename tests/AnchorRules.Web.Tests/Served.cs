using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using AnchorRules.Web.Hosting;

// One server and one browser at a time are load enough for two cores.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace AnchorRules.Web.Tests;

/// <summary>A server on a free port of loopback, and a client for it.</summary>
public sealed class Served : IAsyncLifetime, IAsyncDisposable
{
    internal WebServer Server { get; private set; } = null!;

    public HttpClient Client { get; private set; } = null!;

    internal static async Task<Served> Start(RequestLimits? limits = null, int port = 0, params string[] folders)
    {
        var served = new Served();
        await served.Open(limits, port, folders);
        return served;
    }

    public static string Example(string name) => File.ReadAllText(Repository.PathOf("examples", name));

    /// <summary>An example without its comments, to change.</summary>
    public static JsonObject Editable(string name) =>
        JsonNode.Parse(Example(name), documentOptions: new() { CommentHandling = System.Text.Json.JsonCommentHandling.Skip, AllowTrailingCommas = true })!.AsObject();

    public static StringContent Json(object body) => new(body.ToString()!, Encoding.UTF8, "application/json");

    public static async Task<JsonNode> Read(HttpResponseMessage response, HttpStatusCode expected = HttpStatusCode.OK)
    {
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == expected, $"{response.StatusCode}: {text}");
        Assert.Equal(expected == HttpStatusCode.OK ? "application/json" : "application/problem+json", response.Content.Headers.ContentType?.MediaType);
        return JsonNode.Parse(text)!;
    }

    public Task<HttpResponseMessage> Send(string path, object body) => Client.PostAsync(path, Json(body));

    public async Task<JsonNode> Post(string path, object body, HttpStatusCode expected = HttpStatusCode.OK) => await Read(await Send(path, body), expected);

    public async Task<JsonNode> Get(string path, HttpStatusCode expected = HttpStatusCode.OK) => await Read(await Client.GetAsync(path), expected);

    public Task InitializeAsync() => Open(null, 0, []);

    public async Task DisposeAsync()
    {
        Client.Dispose();
        await Server.DisposeAsync();
    }

    async ValueTask IAsyncDisposable.DisposeAsync() => await DisposeAsync();

    private async Task Open(RequestLimits? limits, int port, string[] folders)
    {
        Server = await WebServer.StartAsync(port, folders, _ => { }, limits);
        Client = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Server.Url };
    }
}

/// <summary>A copy of the rules for concrete, to edit while a server watches it.</summary>
internal sealed class EditableRules : IDisposable
{
    public const string Cone = "5.2.2.4-cone.json";

    private readonly Scratch scratch = new();
    private readonly string original;
    private int edits;

    public EditableRules()
    {
        foreach (var file in Directory.EnumerateFiles(Repository.PathOf("rules", "etag001-c", "2010"))) scratch.Write(Path.GetFileName(file), File.ReadAllText(file));
        original = File.ReadAllText(scratch.PathOf(Cone));
        Assert.Contains("7.2", original);
    }

    public string Folder => scratch.Folder;

    /// <summary>Writes something in place of 7.2, the coefficient of the cone in cracked concrete.</summary>
    public void SetCoefficient(string text)
    {
        // Moved into place, so that no half of it is seen; and a coarse clock must not give two edits one time.
        var draft = scratch.Write("draft", original.Replace("7.2", text, StringComparison.Ordinal));
        File.SetLastWriteTimeUtc(draft, DateTime.UnixEpoch.AddDays(++edits));
        File.Move(draft, scratch.PathOf(Cone), overwrite: true);
    }

    public void Dispose() => scratch.Dispose();
}

/// <summary>
/// One anchor far from any edge, in cracked C20/25, whose cone governs. Worked out step by step:
/// 7.2 · √25 · 100^1.5 = 36 kN, which over γMc = 1.5 is 24 kN. So 12 kN is 50 %.
/// </summary>
internal static class LoneAnchor
{
    public static JsonObject Case(double tension = 12) => JsonNode.Parse(FormattableString.Invariant($$"""
        {
          "formatVersion": 1, "title": "Lone anchor", "ruleSet": "etag001-c@2010",
          "anchor": {
            "d": 16, "dnom": 16, "hef": 100, "As": 157, "fuk": 800, "fyk": 640, "gamma2": 1, "NRkpCracked": "not-decisive",
            "scrSp": 300, "ccrSp": 150, "smin": 80, "cmin": 80, "hmin": 200
          },
          "member": { "material": "concrete", "class": "C20/25", "h": 300, "crackControl": true },
          "fixture": { "size": [100, 100], "thickness": 10, "anchors": [{ "x": 0, "y": 0 }] },
          "loads": [{ "name": "Pull", "N": {{tension}} }]
        }
        """))!.AsObject();
}
