using System.Text;
using System.Text.RegularExpressions;
using AnchorRules.Reports.Printing;
using AnchorRules.Testing;

namespace AnchorRules.Reports.Tests;

public sealed class PdfTests
{
    [BrowserFact]
    public void Pdf_BasePlate_IsSomePagesOfA4()
    {
        var pdf = Encoding.Latin1.GetString(Report.Pdf(Report.Html(Cases.BasePlate())));

        Assert.InRange(Regex.Count(pdf, @"/Type /Page\b"), 8, 16);
        Assert.All(
            Regex.Matches(pdf, @"/MediaBox \[[^\]]*\]"),
            box => Assert.Matches(@"\[0 0 59[45]\.\d+ 84[12]\.\d+\]", box.Value));
    }

    [Fact]
    public void Find_NoBrowser_SaysWhatToDo()
    {
        var refusal = Assert.Throws<InputException>(
            () => Browser.Find(name => name == Browser.Variable ? "/no/such/browser" : null));

        var problem = Assert.Single(refusal.Problems);
        Assert.Equal("no-browser", problem.Code);
        Assert.Contains("--format html", problem.Mend, StringComparison.Ordinal);
    }

    [Fact]
    public void Find_VariableAndPath_PrefersTheVariable()
    {
        using var scratch = new Scratch();
        var onPath = scratch.Write(OperatingSystem.IsWindows() ? "chromium.exe" : "chromium", "");
        var chosen = scratch.Write("mine", "");

        Assert.Equal(onPath, Browser.Find(name => name == "PATH" ? scratch.Folder : null));
        Assert.Equal(chosen, Browser.Find(name => name == "PATH" ? scratch.Folder : chosen));
    }
}
