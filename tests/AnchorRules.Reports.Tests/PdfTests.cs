using System.Runtime.Versioning;
using System.Text;
using System.Text.RegularExpressions;
using AnchorRules.Testing;

namespace AnchorRules.Reports.Tests;

public sealed class PdfTests
{
    [BrowserFact]
    public void Pdf_BasePlate_IsSomePagesOfA4()
    {
        var pdf = Encoding.Latin1.GetString(Report.Pdf(Report.Html(Cases.BasePlate())));

        Assert.InRange(Regex.Count(pdf, @"/Type /Page\b"), 8, 16);
        Assert.All(Regex.Matches(pdf, @"/MediaBox \[[^\]]*\]"), box => Assert.Matches(@"\[0 0 59[45]\.\d+ 84[12]\.\d+\]", box.Value));
    }

    [Fact]
    public void Find_NoBrowser_SaysWhatToDo()
    {
        var problem = Assert.Throws<InputException>(() => Browser.Find(name => name == Browser.Variable ? "/no/such/browser" : null)).Problems.Single();

        Assert.Equal("no-browser", problem.Code);
        Assert.Contains("--format html", problem.Mend, StringComparison.Ordinal);
    }

    [Fact]
    public void Find_VariableAndPath_PrefersTheVariable()
    {
        using var scratch = new Scratch();
        var (onPath, chosen) = (scratch.Write(OperatingSystem.IsWindows() ? "chromium.exe" : "chromium", ""), scratch.Write("mine", ""));

        Assert.Equal(onPath, Browser.Find(name => name == "PATH" ? scratch.Folder : null));
        Assert.Equal(chosen, Browser.Find(name => name == "PATH" ? scratch.Folder : chosen));
    }

    [ShellFact]
    [UnsupportedOSPlatform("windows")]
    public void Print_BrowserThatHangs_IsStoppedAndLeavesNothing() => AssertRefused("sleep 600", TimeSpan.FromSeconds(2), "did not finish within 2 s");

    [ShellFact]
    [UnsupportedOSPlatform("windows")]
    public void Print_BrowserThatWritesHalfAFile_IsRefused() =>
        AssertRefused("printf '%%PDF-1.4' > \"$pdf\"; exit 3", TimeSpan.FromMinutes(1), "gave no PDF (exit code 3");

    [UnsupportedOSPlatform("windows")]
    private static void AssertRefused(string behaviour, TimeSpan limit, string cause)
    {
        using var scratch = new Scratch();
        var browser = scratch.Write("browser", $"#!/bin/sh\nfor a; do case $a in --print-to-pdf=*) pdf=${{a#*=}};; esac; done\necho \"$pdf\" > \"$0.seen\"\n{behaviour}\n");
        File.SetUnixFileMode(browser, UnixFileMode.UserRead | UnixFileMode.UserExecute);

        var refusal = Assert.Throws<InputException>(() => PdfPrinter.Print(browser, "<p>", limit, CancellationToken.None));
        Assert.Contains(cause, refusal.Problems.Single().Cause, StringComparison.Ordinal);
        Assert.False(Directory.Exists(Path.GetDirectoryName(File.ReadAllText($"{browser}.seen").Trim())));
    }
}

internal sealed class ShellFactAttribute : FactAttribute
{
    public ShellFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a POSIX shell to stand in for the browser." : null;
}
