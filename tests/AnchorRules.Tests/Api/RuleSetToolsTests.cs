using AnchorRules.Authoring;
using AnchorRules.Testing;

namespace AnchorRules.Tests;

/// <summary>The commands test what the tools find. This is what only a program can get wrong.</summary>
public sealed class RuleSetToolsTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly RuleSetReference rules = Shipped.Library.GetRuleSet("etag029-b");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Lint_RuleSetThatCannotBeLoaded_IsNotClean()
    {
        var folder = rules.Export(scratch.Folder);
        File.WriteAllText(Path.Combine(folder, "broken.json"), "{");

        var report = RuleSetReference.Find(folder).Lint();

        Assert.Equal((false, null, LintSeverity.Error), (report.IsClean, report.RuleSet, report.Findings[0].Severity));
    }

    [Fact]
    public void Test_RuleSetWithoutExamples_IsNotClean()
    {
        var report = new RuleLibrary().GetRuleSet(rules.Name).Test();

        Assert.Equal((false, 0), (report.IsClean, report.ExampleCount));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(-1)]
    public void TestOptions_MinimumThatIsNoShare_IsRefused(double percent) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new TestOptions { MinimumPercent = percent });

    [Fact]
    public void Impact_NoCaseOrAPatternThatMatchesNone_IsRefused()
    {
        var tests = Edits.PathOf("site-*.json");

        Assert.Throws<InputException>(() => rules.Impact(rules, []));
        Assert.Throws<InputException>(() => rules.Impact(rules, [tests, scratch.PathOf("*.json")]));
        Assert.Equal(3, rules.Impact(rules, [tests]).Unchanged.Count);
    }

    [Fact]
    public void GetRuleSet_NameOfAFolder_IsNotTakenAsAPath() =>
        Assert.Throws<InputException>(() => new RuleLibrary().GetRuleSet(Edits.PathOf("overlay")));

    [Fact]
    public void Export_Cancelled_WritesNothing()
    {
        Assert.ThrowsAny<OperationCanceledException>(() => rules.Export(scratch.Folder, new CancellationToken(true)));

        Assert.Empty(Directory.GetFileSystemEntries(scratch.Folder));
    }
}
