using AnchorRules.Authoring.Examples;
using AnchorRules.Testing;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Reports.Tests;

/// <summary>The examples of the checkout, changed as a test needs.</summary>
internal static class Cases
{
    public const string Concrete = "etag001-c@2010";

    private static readonly JsonMergeSettings Merging = new()
    {
        MergeArrayHandling = MergeArrayHandling.Replace,
        MergeNullValueHandling = MergeNullValueHandling.Merge,
    };

    public static RuleLibrary Library { get; } = new(Repository.PathOf("rules"));

    public static TheoryData<string> RuleSets => [.. Library.RuleSets.Select(rules => rules.Name)];

    /// <summary>Each change is merged in: lists are replaced, and null removes a key.</summary>
    public static JObject Json(string example, params string[] changes) =>
        Merged(File.ReadAllText(Repository.PathOf("examples", example)), changes);

    public static JObject Starter(string ruleSet, params string[] changes) => Merged(Library.NewCase(ruleSet), changes);

    public static CaseResult BasePlate(params string[] changes) => Check(Json("base-plate.json", changes));

    public static CaseResult Check(JObject json, RuleLibrary? library = null, string? ruleSet = null) =>
        (library ?? Library).Check(CaseFile.Parse(json.ToString()), ruleSet);

    /// <summary>The base plate under a copy of the rules for concrete with one text replaced.</summary>
    public static CaseResult BasePlateUnderEdited(string from, string to)
    {
        using var scratch = new Scratch();
        return Check(Json("base-plate.json"), Edited(scratch, from, to));
    }

    public static RuleLibrary Edited(Scratch scratch, string from, string to) =>
        new(RuleCopy.Write(scratch, Concrete, (from, to)));

    public static CheckResult Worst(this CaseResult result, string id) =>
        result.WorstChecks.Single(worst => worst.Check.Id == id).Check;

    /// <summary>The worked examples of a rule set that it does not refuse, with whether each has a load.</summary>
    public static IEnumerable<(CaseResult Result, bool HasLoad)> WorkedExamples(string ruleSet) =>
        from example in WorkedExample.Of(Library.Catalog.Entries.Single(entry => entry.Name == ruleSet))
        let result = CheckUnlessRefused(example.Case, ruleSet)
        where result is not null
        select (result, result.Loads.Count > 0 || result.Case.Document.SelectTokens("..NSd").Any());

    private static CaseResult? CheckUnlessRefused(CaseFile anchorage, string ruleSet)
    {
        try
        {
            return Library.Check(anchorage, ruleSet);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static JObject Merged(string text, string[] changes)
    {
        var json = JObject.Parse(text);
        foreach (var change in changes)
        {
            json.Merge(JObject.Parse(change), Merging);
        }

        var removed = json.Descendants().OfType<JProperty>().Where(key => key.Value.Type == JTokenType.Null).ToList();
        removed.ForEach(key => key.Remove());
        return json;
    }
}
