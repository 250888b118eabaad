using System.Diagnostics;
using System.Text.Json;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Tests;

/// <summary>One run of the tool, with what it wrote.</summary>
internal sealed record Run(int Exit, string Output, string Error)
{
    public JsonElement Json => JsonDocument.Parse(Output).RootElement;

    /// <summary>Runs the tool in this process, which is quick.</summary>
    public static Run Tool(params string[] args)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var exit = Cli.Tool.Run(args, new Screen(output, error));
        return new Run(exit, output.ToString(), error.ToString());
    }

    /// <summary>Starts the built tool as a user does, for what depends on the folder or the environment.</summary>
    public static Run Process(
        string folder, IEnumerable<string> args, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, .. args])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
        };
        foreach (var (name, value) in environment) start.Environment[name] = value;
        using var process = System.Diagnostics.Process.Start(start)!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Run(process.ExitCode, output, error.Result);
    }
}
