using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using AnchorRules.Web.Hosting;

// One server and one browser at a time are load enough for two cores.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace AnchorRules.Web.Tests;

/// <summary>A server on a free port of loopback, and a client for it.</summary>
public sealed class Served : IAsyncLifetime, IAsyncDisposable
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
    };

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
        JsonNode.Parse(Example(name), documentOptions: Lenient)!.AsObject();

    public static StringContent Json(object body) => new(body.ToString()!, Encoding.UTF8, "application/json");

    public static async Task<JsonNode> Read(HttpResponseMessage response, HttpStatusCode expected = HttpStatusCode.OK)
    {
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == expected, $"{response.StatusCode}: {text}");
        var mediaType = expected == HttpStatusCode.OK ? "application/json" : "application/problem+json";
        Assert.Equal(mediaType, response.Content.Headers.ContentType?.MediaType);
        return JsonNode.Parse(text)!;
    }

    public Task<HttpResponseMessage> Send(string path, object body) => Client.PostAsync(path, Json(body));

    public async Task<JsonNode> Post(string path, object body, HttpStatusCode expected = HttpStatusCode.OK) =>
        await Read(await Send(path, body), expected);

    public async Task<JsonNode> Get(string path, HttpStatusCode expected = HttpStatusCode.OK) =>
        await Read(await Client.GetAsync(path), expected);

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
