using AnchorRules.Engine.Documents;
using AnchorRules.Testing;

namespace AnchorRules.Cli.Tests;

public sealed class RulesFolderTests : IDisposable
{
    private const string Name = "etag001-c@2010";
    private const string Factors = "etag001-c/2010/3.2.2-partial-factors.json";

    private static readonly string Case = Repository.PathOf("examples", "base-plate.json");

    private readonly Scratch scratch = new();

    public RulesFolderTests() => Assert.Equal(0, Run.Tool("rules", "export", Name, scratch.Folder).Exit);

    [Fact]
    public void Export_ShippedRules_WritesExamplesAndSchemasThatTheFilesFind()
    {
        var files = Directory.GetFiles(scratch.PathOf("etag001-c"), "*.json", SearchOption.AllDirectories);

        Assert.Contains(files, file => Path.GetFileName(Path.GetDirectoryName(file)) == "examples");
        Assert.All(files, file =>
        {
            var schema = Path.Combine(Path.GetDirectoryName(file)!, JsonFile.Read(file).Text("$schema")!);
            Assert.True(File.Exists(schema));
        });
        Assert.Contains("the folder exists", Run.Tool("rules", "export", Name, scratch.Folder).Error);
    }

    [Fact]
    public void Check_CopyWithOtherWhiteSpaceAndComments_CountsAsShipped()
    {
        scratch.Write(Factors, "// Looked at.\r\n" + File.ReadAllText(scratch.PathOf(Factors)).Replace("\n", "\r\n\t"));

        string[] check = ["check", Case, "--format", "json"];
        Assert.Equal(Run.Tool(check).Output, Tool(check).Output);
    }

    [Theory]
    [InlineData("check CASE")]
    [InlineData("check CASE --format json")]
    [InlineData("check CASE CASE")]
    [InlineData("explain CASE gammaC")]
    [InlineData("check CASE --format csv")]
    [InlineData("check CASE --format html")]
    [InlineData("rules list")]
    [InlineData("rules show etag001-c gammaC")]
    [InlineData("rules lint etag001-c")]
    [InlineData("rules coverage etag001-c")]
    [InlineData("rules schema etag001-c")]
    public void Run_ChangedCopy_SaysThatTheRulesAreNotTheShippedOnes(string command)
    {
        Edit(Factors, "\"formula\": \"1.5\"", "\"formula\": \"1.6\"");

        var run = Tool([.. command.Split(' ').Select(word => word == "CASE" ? Case : word)]);

        Assert.Contains("not the shipped rules", run.Output.Replace("\n  ", " "), StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void Explain_ChangedCopyNamedByTheVariable_UsesIt()
    {
        Edit(Factors, "\"formula\": \"1.5\"", "\"formula\": \"1.625\"");

        var explained = Run.Process(scratch.Folder, ["explain", Case, "gammaC"], ("ANCHORRULES_RULES_DIR", "."));
        Assert.Contains("1.625", explained.Output);
    }

    [Theory]
    [InlineData(Factors, "gammaC * gamma2", "gammaX * gamma2")]
    [InlineData("etag001-c/2010/ruleset.json", "\"formatVersion\": 1,", "\"formatVersion\": 1")]
    [InlineData("etag001-c/2010/ruleset.json", "\"edition\": \"2010\"", "\"edition\": 2010")]
    public void Check_BrokenCopy_StopsItsOwnCasesOnly(string file, string before, string after)
    {
        Edit(file, before, after);
        var other = scratch.Write("wall.json", Run.Tool("new", "tr054@2016").Output);

        Assert.Equal(2, Tool("check", Case).Exit);
        Assert.Equal(1, Tool("rules", "lint", Name).Exit);
        Assert.Equal(Run.Tool("check", other), Tool("check", other));
        Assert.Contains("tr054@2016", Tool("rules", "list").Output);
    }

    [Fact]
    public void Check_ManifestWithoutAName_IsRefusedRatherThanPassedOver()
    {
        scratch.Write("etag001-c/2010/ruleset.json", "{");

        Assert.Equal(2, Tool("check", Case).Exit);
    }

    [Theory]
    [InlineData("../up@1")]
    [InlineData("office")]
    [InlineData("etag001-c@2030")]
    public void Extend_UnfitName_IsRefused(string name) =>
        Assert.Equal(2, Run.Tool("rules", "extend", Name, name, scratch.Folder).Exit);

    public void Dispose() => scratch.Dispose();

    private Run Tool(params string[] args) => Run.Tool([.. args, "--rules-dir", scratch.Folder]);

    private void Edit(string file, string before, string after) =>
        scratch.Write(file, File.ReadAllText(scratch.PathOf(file)).Replace(before, after));
}
