using System.Net;
using System.Net.Sockets;
using AnchorRules.Forms;
using AnchorRules.Web.Api;
using AnchorRules.Web.Hosting;
using AnchorRules.Web.Page;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace AnchorRules.Web;

/// <summary>The web page and the HTTP API, served on the loopback address until it is disposed of.</summary>
public sealed class WebServer : IAsyncDisposable
{
    private readonly WebApplication app;
    private readonly WorkQueue queue;

    private WebServer(WebApplication app, WorkQueue queue)
    {
        this.app = app;
        this.queue = queue;
        Url = new Uri(app.Urls.Single());
    }

    /// <summary>The address of the page.</summary>
    public Uri Url { get; }

    internal int RunningRequests => queue.Running;

    internal IEnumerable<RouteEndpoint> Routes =>
        ((IEndpointRouteBuilder)app).DataSources.SelectMany(source => source.Endpoints).OfType<RouteEndpoint>();

    /// <summary>Loads the rules, and starts to serve.</summary>
    /// <param name="port">The port; 0 for any that is free.</param>
    /// <param name="folders">Further rule sets. They are watched, as the installed ones are.</param>
    /// <param name="log">Takes what the person who runs the server should know. Called from any thread.</param>
    /// <exception cref="InputException">The port cannot be had, or a rule set cannot be used.</exception>
    public static Task<WebServer> StartAsync(int port, IReadOnlyList<string> folders, Action<string> log) =>
        StartAsync(port, folders, log, limits: null);

    internal static async Task<WebServer> StartAsync(
        int port, IReadOnlyList<string> folders, Action<string> log, RequestLimits? limits)
    {
        limits ??= new();
        var rules = new LiveRules(new RuleFolders(folders), log);
        var app = Build(port, limits);
        app.Use(new Faults(limits, log).Answer);
        app.Use(Guard.Admit);
        app.UseRouting();
        var queue = new WorkQueue(app, rules, limits, app.Lifetime.ApplicationStopping);
        ApiRoutes.Map(queue);
        PageRoutes.Map(queue);
        WebFiles.Map(app);
        try
        {
            await app.StartAsync();
            return new WebServer(app, queue);
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            await app.DisposeAsync();
            var cause = fault.InnerException is AddressInUseException
                ? "another program is using this port"
                : $"the port cannot be opened ({fault.GetBaseException().Message})";
            var option = FormattableString.Invariant($"--port {port}");
            throw new InputException(
                new Problem("bad-value", "", 0, option, cause, "choose another, or --port 0 for any that is free"));
        }
    }

    /// <summary>Stops serving, and cancels the work in hand.</summary>
    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }

    private static WebApplication Build(int port, RequestLimits limits)
    {
        // The empty builder reads no environment variable and no settings file, so nothing can add an address.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = limits.BodyBytes;
        });
        builder.Services
            .AddRoutingCore()
            .AddSingleton<IHostLifetime, CallersLifetime>()
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(2));
        return builder.Build();
    }

    /// <summary>Leaves Ctrl-C to whoever started the server.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
