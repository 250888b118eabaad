using System.Diagnostics;
using System.Globalization;
using System.Runtime.Versioning;
using AnchorRules.Testing;

namespace AnchorRules.Reports.Tests;

/// <summary>A shell script that stands in for a browser. It finds its paths in $pdf and $profile.</summary>
[UnsupportedOSPlatform("windows")]
internal sealed class MockBrowser : IDisposable
{
    private readonly Scratch scratch = new();

    public MockBrowser(string behaviour)
    {
        Program = scratch.Write("browser", $$"""
            #!/bin/sh
            for argument; do
              case $argument in
                --print-to-pdf=*) pdf=${argument#*=};;
                --user-data-dir=*) profile=${argument#*=};;
              esac
            done
            echo "$pdf" > "$0.pdf"
            echo $$ > "$0.pid"
            touch "$0.started"
            {{behaviour}}

            """);
        File.SetUnixFileMode(Program, UnixFileMode.UserRead | UnixFileMode.UserExecute);
    }

    public string Program { get; }

    public bool HasStarted => File.Exists($"{Program}.started");

    public void AssertNothingIsLeft()
    {
        var id = int.Parse(File.ReadAllText($"{Program}.pid"), CultureInfo.InvariantCulture);
        Assert.Throws<ArgumentException>(() => Process.GetProcessById(id));
        Assert.False(Directory.Exists(Path.GetDirectoryName(File.ReadAllText($"{Program}.pdf").Trim())));
    }

    public void Dispose() => scratch.Dispose();
}
