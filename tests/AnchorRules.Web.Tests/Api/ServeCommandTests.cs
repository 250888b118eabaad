using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using AnchorRules.Cli;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Web.Tests;

public class ServeCommandTests
{
    [Fact]
    public void Serve_PortIsTaken_SaysSo()
    {
        using var holder = Listener();
        var error = new StringWriter();
        var port = FormattableString.Invariant($"{PortOf(holder)}");

        var exit = Tool.Run(["serve", "--port", port], new Screen(TextWriter.Null, error));

        Assert.Equal(2, exit);
        Assert.Contains("another program is using this port", error.ToString());
    }

    [Fact]
    public void Serve_NoSuchPort_SaysSo()
    {
        var error = new StringWriter();

        Assert.Equal(2, Tool.Run(["serve", "--port", "70000"], new Screen(TextWriter.Null, error)));
        Assert.Contains("0 to 65535", error.ToString());
    }

    [Fact]
    public async Task Serve_SettingsNameAnotherAddress_IgnoresThemAndStopsItsWorkOnASignal()
    {
        // The test holds that address itself, so a server that heeded the settings could not start.
        using var holder = Listener();
        using var scratch = new Scratch();
        var other = FormattableString.Invariant($"http://127.0.0.1:{PortOf(holder)}");
        scratch.Write(
            "appsettings.json",
            $$"""{ "Urls": "{{other}}", "Kestrel": { "Endpoints": { "Other": { "Url": "{{other}}" } } } }""");
        var start = new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, "serve", "--port", "0"])
        {
            WorkingDirectory = scratch.Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["ASPNETCORE_URLS"] = other,
                ["ASPNETCORE_PREFERHOSTINGURLS"] = "true",
                ["Kestrel__Endpoints__More__Url"] = other,
            },
        };
        using var tool = Process.Start(start)!;
        try
        {
            var url = await tool.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2));
            Assert.Matches(@"^http://127\.0\.0\.1:\d+/$", url);
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
            Assert.Contains("<title>AnchorRules</title>", await client.GetStringAsync(url));
            if (OperatingSystem.IsWindows()) return;

            var answer = client.PostAsync($"{url}api/v1/size", Served.Json(LongWork.Sizing()));
            await LongWork.LetItStart(answer);

            // The tool treats it as Ctrl-C, which the children of a test run in the background would ignore.
            using var signal = Process.Start("sh", ["-c", FormattableString.Invariant($"kill -TERM {tool.Id}")]);
            await tool.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));
            Assert.Equal(0, tool.ExitCode);
            var error = await Served.Read(await answer, HttpStatusCode.ServiceUnavailable);
            Assert.Contains("The server is stopping", (string?)error["detail"]);
        }
        finally
        {
            tool.Kill();
            await tool.WaitForExitAsync();
        }
    }

    private static TcpListener Listener()
    {
        var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return listener;
    }

    private static int PortOf(TcpListener listener) => ((IPEndPoint)listener.LocalEndpoint).Port;
}
