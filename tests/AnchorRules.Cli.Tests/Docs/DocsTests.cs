using System.Text.RegularExpressions;
using AnchorRules.Testing;
using Xunit.Sdk;

namespace AnchorRules.Cli.Tests;

public class DocsTests
{
    private static IEnumerable<string> Pages => Directory.EnumerateFiles(Repository.PathOf("docs"), "*.md")
        .Select(path => $"docs/{Path.GetFileName(path)}")
        .Append("README.md");

    public static TheoryData<string> PagesWithCommands => [.. Pages.Where(HasCommands)];

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void Follow_Page_GoesAsItSays(string page)
    {
        using var run = new PageRun();

        Assert.NotEqual(0, run.Follow(page, Text(page)));
    }

    [Fact]
    public void Readme_OutputOfItsFirstCommand_IsWhatTheToolPrints()
    {
        var shown = PageBlock.Of(Text("README.md")).First(block => block.Language == "text").Lines;

        var printed = Run.Tool("check", Repository.PathOf("examples", "base-plate.json")).Output;

        Assert.StartsWith(string.Join('\n', shown).TrimEnd('.'), printed, StringComparison.Ordinal);
    }

    [Fact]
    public void Links_BetweenPages_LeadSomewhereAndTheReadmeListsEveryPage()
    {
        var links = Pages.SelectMany(LinkTargets, (page, target) => (Page: page, Target: target)).ToList();

        Assert.All(links, link => Assert.True(Path.Exists(link.Target), $"{link.Page} links to {link.Target}"));
        foreach (var page in Pages.SkipLast(1))
            Assert.Contains(("README.md", Path.GetFullPath(Repository.PathOf(page))), links);
    }

    [Fact]
    public void Follow_ShellBlock_KeepsItsFolderAndRedirects()
    {
        const string Page = """
            ```sh
            cd examples
            anchorrules new etag001-c@2010 \
              > "my case.json"   # a starter
            anchorrules check my*.json
            ```

            <!-- output -->
            ```text
            PASS ... %
            ```

            <!-- skip it would never end -->
            ```sh
            anchorrules serve
            ```
            """;
        using var run = new PageRun();

        Assert.Equal(2, run.Follow("page", Page));
    }

    [Theory]
    [InlineData("ended with 2, not 0", "```sh\nanchorrules check none.json\n```")]
    [InlineData("is not in the output", "```console\n$ anchorrules --version\nno such text\n```")]
    [InlineData("is not in the output", "<!-- shows no such text -->\n```sh\nanchorrules --version\n```")]
    [InlineData("stands 0 times", "<!-- edit examples/base-plate.json -->\n```diff\n- no such text\n+ other\n```")]
    [InlineData("no direction", "<!-- exits 1 -->\n```sh\nanchorrules --version\n```")]
    public void Follow_PageThatIsWrong_Fails(string fault, string page)
    {
        using var run = new PageRun();

        Assert.Contains(fault, Assert.Throws<TrueException>(() => run.Follow("page", page)).Message);
    }

    private static bool HasCommands(string page) => PageBlock.Of(Text(page))
        .Where(block => !block.Directions.Contains("skip"))
        .Any(block => block.Lines.Any(PageRun.IsCommand));

    private static IEnumerable<string> LinkTargets(string page)
    {
        var folder = Path.GetDirectoryName(Repository.PathOf(page))!;
        var links = Regex.Matches(Text(page), @"\]\((?!https?:)([^)#]+)");
        return links.Select(link => Path.GetFullPath(link.Groups[1].Value, folder));
    }

    private static string Text(string page) => File.ReadAllText(Repository.PathOf(page));
}
