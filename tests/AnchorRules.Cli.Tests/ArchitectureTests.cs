using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using AnchorRules.Testing;

namespace AnchorRules.Cli.Tests;

/// <summary>Holds the walls between the projects, as docs/architecture.md describes them.</summary>
public partial class ArchitectureTests
{
    private const string Engine = "AnchorRules.Engine";
    private const string Mechanics = "AnchorRules.Mechanics";
    private const string Tables = "AnchorRules.Tables";
    private const string Library = "AnchorRules";
    private const string Authoring = "AnchorRules.Authoring";
    private const string Reports = "AnchorRules.Reports";
    private const string Web = "AnchorRules.Web";
    private const string Cli = "AnchorRules.Cli";

    private static readonly Dictionary<string, (string[] References, string[] Friends)> Walls = new()
    {
        [Engine] = (References: [], Friends: [Tables, Library, Authoring]),
        [Mechanics] = (References: [], Friends: [Library]),
        [Tables] = (References: [Engine], Friends: [Library]),
        [Library] = (References: [Engine, Mechanics, Tables], Friends: [Authoring]),
        [Authoring] = (References: [Library], Friends: []),
        [Reports] = (References: [Library], Friends: []),
        [Web] = (References: [Authoring, Reports], Friends: []),
        [Cli] = (References: [Authoring, Reports, Web], Friends: []),
    };

    public static TheoryData<string> Projects => [.. Walls.Keys];

    [Fact]
    public void Projects_OfTheCheckout_AreAllListed()
    {
        var found = Directory.GetFiles(Repository.PathOf("src"), "*.csproj", SearchOption.AllDirectories);

        Assert.Equal(Walls.Keys.Order(), found.Select(Path.GetFileNameWithoutExtension).Order());
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void References_OfAProject_AreThoseListed(string project)
    {
        var references = XDocument.Load(Repository.PathOf("src", project, $"{project}.csproj"))
            .Descendants("ProjectReference")
            .Select(reference => Path.GetFileNameWithoutExtension(reference.Attribute("Include")!.Value));

        Assert.Equal(Walls[project].References.Order(), references.Order());
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void Internals_OfAProject_AreOpenOnlyToThoseListedAndToTests(string project)
    {
        var friends = AssemblyOf(project).GetCustomAttributes<InternalsVisibleToAttribute>()
            .Select(attribute => attribute.AssemblyName)
            .Where(name => !name.EndsWith(".Tests", StringComparison.Ordinal) && name != "AnchorRules.Benchmarks");

        Assert.Equal(Walls[project].Friends.Select(AssemblyNameOf).Order(), friends.Order());
    }

    [Fact]
    public void Tables_OfTheEngine_UseOnlyFilesFaultsAndUnits()
    {
        var allowed = "Documents Problems Units".Split(' ')
            .SelectMany(folder => Directory.GetFiles(Repository.PathOf("src", Engine, folder), "*.cs"))
            .SelectMany(file => Declaration().Matches(File.ReadAllText(file)))
            .Select(declaration => declaration.Groups["name"].Value);

        var used = TypesUsed(Tables, Engine);

        Assert.Contains(nameof(InputException), used);
        Assert.Empty(used.Except(allowed));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void PublicApi_OfAProject_ShowsNoTypeOfAThirdParty(string project)
    {
        var lines = Directory.GetFiles(Repository.PathOf("src", project), "PublicAPI.*.txt").SelectMany(File.ReadLines);

        Assert.DoesNotContain(lines, ThirdParty().IsMatch);
    }

    private static string AssemblyNameOf(string project) => project switch
    {
        Library => "AnchorRules.Library",
        Cli => "anchorrules",
        _ => project,
    };

    private static Assembly AssemblyOf(string project) => Assembly.Load(AssemblyNameOf(project));

    private static List<string> TypesUsed(string user, string owner)
    {
        using var file = new PEReader(File.OpenRead(AssemblyOf(user).Location));
        var metadata = file.GetMetadataReader();
        return
        [
            .. from handle in metadata.TypeReferences
               let type = metadata.GetTypeReference(handle)
               where type.ResolutionScope.Kind == HandleKind.AssemblyReference
               let assembly = metadata.GetAssemblyReference((AssemblyReferenceHandle)type.ResolutionScope)
               where metadata.GetString(assembly.Name) == AssemblyNameOf(owner)
               select metadata.GetString(type.Name),
        ];
    }

    [GeneratedRegex(@"^(?:public|internal) [a-z ]+ (?<name>[A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"\b(?:Newtonsoft|NCalc|NRules|MathNet|nietras|ExcelDataReader|SpreadCheetah|Json\.Schema)\.")]
    private static partial Regex ThirdParty();
}
