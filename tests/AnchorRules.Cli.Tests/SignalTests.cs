using System.Diagnostics;
using AnchorRules.Testing;

namespace AnchorRules.Cli.Tests;

/// <summary>Signals the built tool, in a process of its own, once it is known to be at work.</summary>
public sealed class SignalTests : IDisposable
{
    private const string Pair = "--rules etag029-c --rules tr054";
    private static readonly TimeSpan Deadline = TimeSpan.FromSeconds(60);

    private readonly Scratch scratch = new();
    private Process? tool;

    public SignalTests()
    {
        File.Copy(Repository.PathOf("examples", "base-plate.json"), scratch.PathOf("case.json"));
        scratch.Write("out/result.csv", "old");
        Directory.CreateDirectory(scratch.PathOf("temp"));
    }

    public void Dispose()
    {
        tool?.Kill();
        tool?.WaitForExit();
        tool?.Dispose();
        scratch.Dispose();
    }

    [LinuxTheory]
    [InlineData("TERM", "csv")]
    [InlineData("INT", "xlsx")]
    public async Task Signal_WhileRowsAreWritten_KeepsTheOldFileAndLeavesNoDraft(string signal, string format)
    {
        scratch.Write("loads.csv", "N,Mx" + string.Concat(Enumerable.Repeat("\n1,1", 10_000_000)));
        Start($"check case.json --loads loads.csv --format {format} --output out/result.csv");
        using var patience = new CancellationTokenSource(Deadline);
        while (!new DirectoryInfo(scratch.PathOf("out")).EnumerateFiles("*.tmp").Any(draft => draft.Length > 0))
            await Task.Delay(20, patience.Token);

        await AssertStopsCleanly(signal);
    }

    /// <summary>The pipe stands for any step that never looks at a token.</summary>
    [LinuxTheory]
    [InlineData("TERM", "check case.json --loads stuck/ruleset.json --output out/result.csv")]
    [InlineData("INT", "check case.json --loads stuck/ruleset.json")]
    [InlineData("TERM", "explain stuck/ruleset.json")]
    [InlineData("TERM", $"compare stuck/ruleset.json {Pair}")]
    [InlineData("INT", "size case.json --product stuck/ruleset.json")]
    [InlineData("TERM", "verify stuck/ruleset.json")]
    [InlineData("TERM", "new tr054 --rules-dir stuck --output out/new.json")]
    [InlineData("TERM", "rules lint stuck")]
    [InlineData("INT", "rules test stuck --mutate")]
    [InlineData("TERM", "rules export stuck out")]
    [InlineData("TERM", $"rules impact stuck {Pair}")]
    [InlineData("TERM", "serve --port 0 --rules-dir stuck")]
    public async Task Signal_WhileAnInputStalls_Stops(string signal, string command)
    {
        Shell("mkdir stuck; mkfifo stuck/ruleset.json");
        Start(command);

        // Opening one end of a pipe waits for the other.
        var path = scratch.PathOf("stuck/ruleset.json");
        var opening = Task.Run(() => File.Open(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite));
        using var pipe = await opening.WaitAsync(Deadline);

        await AssertStopsCleanly(signal);
    }

    [LinuxTheory]
    [InlineData("TERM")]
    public async Task Signal_WhileNobodyReadsTheOutput_Stops(string signal)
    {
        Start("check case.json --format html");
        await tool!.StandardOutput.ReadLineAsync().WaitAsync(Deadline);

        Shell($"kill -{signal} {tool.Id}");

        Assert.True(tool.WaitForExit(Deadline));
        Assert.Equal(130, tool.ExitCode);
    }

    private void Start(string command)
    {
        // A test run in the background would have its children ignore Ctrl-C.
        string[] line = ["--default-signal=INT", "dotnet", typeof(Tool).Assembly.Location, .. command.Split(' ')];
        tool = Process.Start(new ProcessStartInfo("env", line)
        {
            WorkingDirectory = scratch.Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["TMPDIR"] = scratch.PathOf("temp"), ["DOTNET_EnableDiagnostics"] = "0" },
        })!;
    }

    private async Task AssertStopsCleanly(string signal)
    {
        Shell($"kill -{signal} {tool!.Id}");
        await tool.WaitForExitAsync().WaitAsync(Deadline);

        Assert.Equal("Stopped. No file was written.\n", await tool.StandardError.ReadToEndAsync());
        Assert.Equal(130, tool.ExitCode);
        Assert.Equal("", await tool.StandardOutput.ReadToEndAsync());
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFileSystemEntries(scratch.PathOf("out")))));
        Assert.Empty(Directory.GetFileSystemEntries(scratch.PathOf("temp")));
    }

    private void Shell(string script)
    {
        var start = new ProcessStartInfo("sh", ["-ec", script]) { WorkingDirectory = scratch.Folder };
        using var shell = Process.Start(start)!;
        shell.WaitForExit();
        Assert.Equal(0, shell.ExitCode);
    }
}
