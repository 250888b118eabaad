using AnchorRules.Testing;

namespace AnchorRules.Cli.Tests;

public sealed class ReportOutputTests
{
    private static readonly string BasePlate = Repository.PathOf("examples", "base-plate.json");

    [Fact]
    public void Check_OutputEndingInHtml_WritesTheReportThatTheFormatPrints()
    {
        using var scratch = new Scratch();

        Assert.Equal(0, Run.Tool("check", BasePlate, "--output", scratch.PathOf("r.html")).Exit);
        Assert.StartsWith("<!DOCTYPE html>", File.ReadAllText(scratch.PathOf("r.html")), StringComparison.Ordinal);
        var printed = Run.Tool("check", BasePlate, "--format", "html").Output;
        Assert.Equal(printed, File.ReadAllText(scratch.PathOf("r.html")));
    }

    [Fact]
    public void Check_PdfWithoutAFile_WritesNothingAndAsksForOne()
    {
        var run = Run.Tool("check", BasePlate, "--format", "pdf");

        Assert.Equal(2, run.Exit);
        Assert.Equal("", run.Output);
        Assert.Contains("--output", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Check_PdfWithoutABrowser_KeepsTheOldFileAndSaysWhatToDo()
    {
        using var scratch = new Scratch();
        var file = scratch.Write("r.pdf", "old");
        var run = Run.Process(
            scratch.Folder, ["check", BasePlate, "--output", file], ("ANCHORRULES_BROWSER", scratch.PathOf("none")));

        Assert.Equal(2, run.Exit);
        Assert.Equal("old", File.ReadAllText(file));
        Assert.Contains("--format html", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Compare_Html_WritesTheComparison() => Assert.Contains(
        "No check, requirement or result differs",
        Run.Tool("compare", BasePlate, "--rules", "etag001-c@2010", "--rules", "etag001-c@2010", "--format", "html")
            .Output,
        StringComparison.Ordinal);
}
