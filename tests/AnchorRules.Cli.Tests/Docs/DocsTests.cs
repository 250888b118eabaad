using AnchorRules.Testing;
using Xunit.Sdk;

namespace AnchorRules.Cli.Tests;

public class DocsTests
{
    [Theory]
    [InlineData("docs/tutorial.md")]
    [InlineData("docs/maintaining.md")]
    public void Follow_Page_GoesAsItSays(string page)
    {
        using var run = new PageRun();

        Assert.NotEqual(0, run.Follow(page, File.ReadAllText(Repository.PathOf(page))));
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
}
