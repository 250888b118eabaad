using System.Diagnostics;
using System.Runtime.Versioning;
using AnchorRules.Testing;

namespace AnchorRules.Cli.Tests;

/// <summary>Runs on a copy of the examples. In a command, <c>~</c> stands for its folder.</summary>
public sealed class OutputFileTests : IDisposable
{
    private const string Pair = "--rules etag029-c --rules tr054";

    private readonly Scratch scratch = new();

    public OutputFileTests()
    {
        var examples = Repository.PathOf("examples");
        foreach (var file in Directory.EnumerateFiles(examples, "*", SearchOption.AllDirectories))
            scratch.Write(Path.GetRelativePath(examples, file), File.ReadAllText(file));
        Change("sign-on-tested-brick.json", "site-pull-out-tests.json", "site-readings-from-file.json");
    }

    [Theory]
    [InlineData("check ~/site-readings-from-file.json --output ~/site-readings.csv")]
    [InlineData("check ~/site-readings-from-file.json --format xlsx --output ~/site-readings.csv")]
    [InlineData("check ~/site-readings-from-file.json --output ~/new.csv --record ~/site-readings.csv")]
    [InlineData("check ~/site-readings-from-file.json --record ~/new.json --output ~/site-readings.csv")]
    [InlineData("check ~/canopy.json --record ~/new.json --output ~/products/wedge-anchor.json")]
    [InlineData("check ~/sign-on-tested-brick.json --output ~/site-readings-from-file.json")]
    [InlineData("check ~/sign-on-tested-brick.json --format html --output ~/site-readings.csv")]
    [InlineData("check ~/base-plate.json --loads ~/base-plate-loads.csv --output ~/base-plate-loads.csv")]
    [InlineData("check ~/base-plate.json --rules-dir ~/overlay --output ~/overlay/annex.json")]
    [InlineData("explain ~/canopy.json --output ~/products/wedge-anchor.json")]
    [InlineData($"compare ~/sign-on-tested-brick.json {Pair} --output ~/site-readings.csv")]
    [InlineData("size ~/canopy.json --product ~/products/frame-anchor.json --output ~/products/wedge-anchor.json")]
    [InlineData($"rules impact ~ {Pair} --output ~/bracket-aac.json")]
    [InlineData("rules diff tr054 ~/overlay --output ~/overlay/annex.json")]
    [InlineData("rules schema ~/overlay --output ~/overlay/ruleset.json")]
    public void Write_OverAnInput_IsRefusedAndChangesNoFile(string command) => AssertRefused(command);

    [Theory]
    [InlineData("tr054@2016", "tr999")]
    [InlineData("\"formatVersion\": 1,", "\"formatVersion\": 2,")]
    [InlineData("\"formatVersion\": 1,", "\"formatVersion\" 1")]
    public void Write_OverAFileOfACaseThatIsRefusedUnread_IsRefused(string from, string to)
    {
        Change("sign-on-tested-brick.json", from, to);

        AssertRefused("check ~/base-plate.json ~/sign-on-tested-brick.json --format text --output ~/site-readings.csv");
    }

    [Fact]
    public void Write_StreamedRowsOverReadingsWithoutAnEnding_IsRefused()
    {
        File.Move(scratch.PathOf("site-readings.csv"), scratch.PathOf("readings"));
        Change("site-readings-from-file.json", "site-readings.csv", "readings");

        AssertRefused("check ~/site-readings-from-file.json --format csv --output ~/readings");
    }

    [LinuxTheory]
    [InlineData("ln -s site-readings.csv other.csv", "other.csv")]
    [InlineData("ln site-readings.csv other.csv", "other.csv")]
    [InlineData("ln -s .. products/up", "products/up/site-readings.csv")]
    [InlineData("ln -s ../../site-readings.csv overlay/examples/r.csv; ln -s overlay/examples in", "in/r.csv")]
    public void Write_OverAnotherNameOfAnInput_IsRefused(string links, string output)
    {
        Shell(links);

        AssertRefused($"check ~/site-readings-from-file.json --output ~/{output}");
    }

    [Fact]
    public void Write_OverWhatOnlyAnEarlierRunReadOrATitleNames_Works()
    {
        Change("base-plate.json", "Base plate at a slab corner", "site-readings.csv");
        Assert.Equal(0, Tool("check ~/site-readings-from-file.json").Exit);

        Assert.Equal(0, Tool("check ~/base-plate.json --output ~/site-readings.csv").Exit);

        Assert.StartsWith("name,verdict", Text("site-readings.csv"));
    }

    [LinuxTheory]
    [InlineData("ln -s . here", "here/out.json", "two outputs")]
    [InlineData("ln -s a b; ln -s b a", "a", "circle")]
    public void Write_RecordThatCannotBeKept_SaysWhy(string links, string record, string cause)
    {
        Shell(links);

        var run = Tool($"check ~/base-plate.json --output ~/out.json --record ~/{record}");

        Assert.Equal(2, run.Exit);
        Assert.Contains(cause, run.Error);
        Assert.False(File.Exists(scratch.PathOf("out.json")));
    }

    [LinuxTheory]
    [InlineData("600")]
    [InlineData("666")]
    [SupportedOSPlatform("linux")]
    public void Write_ThroughALinkToAFile_KeepsTheLinkAndTheMode(string mode)
    {
        Shell($"echo old > out.txt; chmod {mode} out.txt; ln -s out.txt link.txt");

        Tool("check ~/base-plate.json --output ~/link.txt");

        Assert.StartsWith("PASS", Text("out.txt"));
        Assert.Equal((UnixFileMode)Convert.ToInt32(mode, 8), File.GetUnixFileMode(scratch.PathOf("out.txt")));
        Assert.Equal("out.txt", new FileInfo(scratch.PathOf("link.txt")).LinkTarget);
    }

    [LinuxTheory]
    [InlineData("check ~/base-plate.json", "PASS")]
    [InlineData("check ~/base-plate.json --format xlsx", "PK")]
    [InlineData("new tr054", "// A ")]
    public async Task Write_ToANamedPipe_GoesThroughIt(string command, string start)
    {
        Shell("mkfifo pipe");
        var reading = Task.Run(() =>
        {
            var pipe = new FileStream(scratch.PathOf("pipe"), FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var reader = new StreamReader(pipe);
            return reader.ReadToEnd();
        });

        Assert.Equal(0, Tool($"{command} --output ~/pipe").Exit);

        Assert.StartsWith(start, await reading.WaitAsync(TimeSpan.FromMinutes(1)));
        Shell("test -p pipe");
    }

    [LinuxTheory]
    [InlineData("echo before > log; TOOL /dev/stdout >> log; echo after >> log")]
    [InlineData("{ echo before; TOOL /proc/self/fd/3 3>&1; echo after; } > log")]
    [InlineData("{ echo before; TOOL /dev/fd/1; echo after; } | cat > log")]
    public void Write_ToADescriptor_GoesOnWhereItStands(string script)
    {
        Shell(script.Replace("TOOL", $"dotnet '{typeof(Tool).Assembly.Location}' check base-plate.json --output"));

        Assert.StartsWith("before\nPASS", Text("log"));
        Assert.EndsWith("\nafter\n", Text("log"));
    }

    public void Dispose() => scratch.Dispose();

    private void AssertRefused(string command)
    {
        var before = Contents();

        var run = Tool(command);

        Assert.Equal(2, run.Exit);
        Assert.Contains("is an input of this command", run.Error);
        Assert.Equal(before, Contents());
    }

    private Dictionary<string, string> Contents()
    {
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        return Directory.EnumerateFiles(scratch.Folder, "*", options).ToDictionary(path => path, File.ReadAllText);
    }

    private Run Tool(string command) =>
        Run.Tool([.. command.Split(' ').Select(arg => arg.Replace("~", scratch.Folder))]);

    private string Text(string name) => File.ReadAllText(scratch.PathOf(name));

    private void Change(string name, string from, string to) => scratch.Write(name, Text(name).Replace(from, to));

    private void Shell(string script)
    {
        var start = new ProcessStartInfo("sh", ["-ec", script]) { WorkingDirectory = scratch.Folder };
        using var shell = Process.Start(start)!;
        shell.WaitForExit();
        Assert.Equal(0, shell.ExitCode);
    }
}
