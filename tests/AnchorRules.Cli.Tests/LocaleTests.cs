using System.Globalization;
using AnchorRules.Testing;

namespace AnchorRules.Cli.Tests;

/// <summary>
/// German swaps the point and comma in numbers, Turkish has a dotless i, and Swedish a minus sign of its own.
/// </summary>
public sealed class LocaleTests
{
    private static readonly string[] Locales = ["de-DE", "tr-TR", "sv-SE"];

    [Theory]
    [InlineData("base-plate.json", "text")]
    [InlineData("base-plate.json", "csv")]
    [InlineData("canopy.json", "html")]
    [InlineData("sign-on-tested-brick.json", "json")]
    [InlineData("plastic-anchor-assessment.json", "html")]
    public void Check_UnderAnotherCulture_WritesTheSameBytes(string example, string format)
    {
        var table = Repository.PathOf("examples", "base-plate-loads.csv");
        string[] loads = example == "base-plate.json" ? ["--loads", table] : [];
        var expected = Written("");
        Assert.All(Locales, locale => Assert.Equal(expected, Written(locale)));

        (string Output, string Record) Written(string locale)
        {
            using var scratch = new Scratch();
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(locale);
            try
            {
                Assert.Equal(locale.Length == 0 ? "0.5" : "0,5", 0.5.ToString(CultureInfo.CurrentCulture));
                string[] outputs = ["--format", format, "--record", scratch.PathOf("record.json")];
                var run = Run.Tool(["check", Repository.PathOf("examples", example), .. loads, .. outputs]);
                Assert.True(run.Exit is 0 or 1 && run.Output.Length > 0, run.Error);
                return (run.Output, File.ReadAllText(scratch.PathOf("record.json")));
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }
    }

    /// <summary>Only a fresh process shows what is computed once and kept.</summary>
    [Fact]
    public void Check_StartedInAnotherLocale_WritesTheSameBytes()
    {
        var expected = Written("C.UTF-8");
        Assert.Equal(expected, Written("de_DE.UTF-8"));
        Assert.Equal(expected, Written("tr_TR.UTF-8"));

        static (string Output, string Record) Written(string locale)
        {
            using var scratch = new Scratch();
            string[] outputs = ["--format", "html", "--record", scratch.PathOf("record.json")];
            string[] args = ["check", "base-plate.json", "--loads", "base-plate-loads.csv", .. outputs];
            var run = Run.Process(Repository.PathOf("examples"), args, ("LC_ALL", locale), ("LANG", locale));
            Assert.True(run.Exit is 0 or 1 && run.Output.Length > 0, run.Error);
            return (run.Output, File.ReadAllText(scratch.PathOf("record.json")));
        }
    }
}
