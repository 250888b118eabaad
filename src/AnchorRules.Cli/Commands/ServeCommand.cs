using System.CommandLine;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;
using AnchorRules.Web;

namespace AnchorRules.Cli.Commands;

internal static class ServeCommand
{
    public static Command Create(Screen screen, Interruption interruption)
    {
        var port = new Option<int>("--port")
        {
            Description = "The port on 127.0.0.1; 0 picks a free one.",
            HelpName = "PORT",
            DefaultValueFactory = _ => 5710,
        };
        port.Validators.Add(given =>
        {
            if (given.Tokens is [var token] && !ushort.TryParse(token.Value, provider: null, out _))
                given.AddError("--port takes a number from 0 to 65535.");
        });
        var command = new Command("serve", "Serves the web page and the HTTP API on this machine, until Ctrl-C.")
        {
            port,
        };
        command.SetAction(parsed =>
            Serve(parsed.GetValue(port), [.. parsed.Folders()], screen, interruption).GetAwaiter().GetResult());
        return command;
    }

    /// <summary>A method of its own, so that other commands never load the web server.</summary>
    private static async Task<int> Serve(int port, string[] folders, Screen screen, Interruption interruption)
    {
        var log = screen with { Error = TextWriter.Synchronized(screen.Error) };
        await using var server = await WebServer.StartAsync(port, folders, log.WriteError);
        interruption.AllowForCleanUp();
        screen.Output.WriteLine(server.Url);
        screen.Output.Flush();
        log.WriteError("Open that address in a browser. Ctrl-C stops the server.");
        await Task.Delay(Timeout.Infinite, interruption.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return ExitCode.Success;
    }
}
