using AnchorRules.Authoring.Examples;
using AnchorRules.Authoring.Exporting;
using AnchorRules.Engine.Composition;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.RuleSets;
using AnchorRules.Testing;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests;

/// <summary>What the shipped rules keep to, beyond what lint asks of any rule set.</summary>
public class ShippedStyleTests
{
    private static readonly string[] FormulaKeys = ["formula", "holds", "action", "resistance"];

    private static Dictionary<string, JObject> Written => Directory
        .EnumerateFiles(Repository.PathOf("rules"), "*.json", SearchOption.AllDirectories)
        .Where(path => Path.GetFileName(Path.GetDirectoryName(path)) != WorkedExample.FolderName)
        .ToDictionary(path => path, JsonFile.Read);

    [Fact]
    public void Formulas_AsWritten_UnderATenthStandTwice()
    {
        // A lone name or number calculates nothing.
        var formulas = Written.Values.SelectMany(file => file.Descendants().OfType<JProperty>())
            .Where(key => FormulaKeys.Contains(key.Name) && key.Value.Type == JTokenType.String)
            .Select(key => (string)key.Value!)
            .Where(formula => formula.Any("+-*/(<>=".Contains) || formula.Split(' ').Length > 2)
            .ToList();
        var twice = formulas.CountBy(formula => formula).Where(same => same.Value > 1).ToList();

        var share = (double)twice.Sum(same => same.Value) / formulas.Count;
        Assert.True(share < 0.1, $"{share:P1} of {formulas.Count}:\n{string.Join('\n', twice)}");
    }

    /// <summary>The tool takes this for granted at start-up.</summary>
    [Fact]
    public void Files_AsWrittenAndResolved_FollowTheirSchemas()
    {
        var problems = new ProblemList();
        foreach (var (path, file) in Written)
            RuleSetSource.Validate(new Dictionary<string, JObject> { [Path.GetFileName(path)] = file }, problems);
        foreach (var entry in Shipped.Library.Catalog.Entries) RuleSetSource.Validate(entry.Source.Files, problems);
        Assert.Empty(problems.Sorted());
    }

    [Fact]
    public void Modules_EachFile_IsImported()
    {
        var imported = Written.Values.SelectMany(file => file.SelectTokens("$..import")).Select(name => (string)name!);
        Assert.Equal(ShippedRules.ModuleNames.Order(), imported.Distinct().Order());
    }

    [Theory]
    [MemberData(nameof(Shipped.Names), MemberType = typeof(Shipped))]
    public void Conditions_WithAName_HaveASentenceForEachValue(string name) => Assert.All(
        Shipped.Entry(name).Rules.Quantities.Where(rule => rule is { Role: Role.Value, Type.Kind: DataKind.Boolean }),
        rule => Assert.True(
            rule.SentenceFor(true) is { } yes && rule.SentenceFor(false) is { } no && yes != no,
            rule.Id));

    [Theory]
    [MemberData(nameof(Shipped.Names), MemberType = typeof(Shipped))]
    public void Readings_EachOne_HasAnIdAndExplainsWhatGoesBeyondTheText(string name)
    {
        var rules = Shipped.Entry(name).Rules.Quantities;
        Assert.All(rules.SelectMany(RuleDescriber.ReadingsOf), citation => Assert.NotNull(citation.Reading!.Id));
        Assert.All(rules.Where(rule => rule.IsBeyondText), rule => Assert.NotNull(rule.Citation.Reading));
    }

    [Theory]
    [MemberData(nameof(Shipped.Names), MemberType = typeof(Shipped))]
    public void Export_ShippedRuleSet_StandsAloneWithTheSameHash(string name)
    {
        using var scratch = new Scratch();
        var folder = RuleFolder.Export(Shipped.Entry(name), scratch.Folder);
        var files = RuleSetSource.ParseFiles(RuleResolver.ReadFolder(folder));

        Assert.False(Composer.IsComposed(files.Values));
        Assert.Equal(Shipped.Entry(name).Rules.Info.Sha256, RuleSetSource.Hash(files));
    }
}
