using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.RuleSets;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Authoring.Linting;

/// <summary>An item of a manifest with the rules and inputs that cite it.</summary>
internal sealed record CoveredItem(JObject Json, IReadOnlyList<JObject> Citing)
{
    public const string Encoded = "encoded";
    public const string Engineer = "engineer";
    public const string Descriptive = "descriptive";

    public string Item => Json.Text("item")!;

    public string Title => Json.Text("title")!;

    public string Status => Json.Text("status")!;

    public IEnumerable<string> Rules => Citing.Select(rule => RulePlace.Of(rule).Field);

    /// <summary>What results tell the engineer about it: every note of an item left to them, and the duties of any other.</summary>
    public IEnumerable<string> Notes =>
        Citing.Where(rule => rule.Text("kind") == "note" && (Status == Engineer || rule.Flag("duty"))).Select(note => note.Text("text")!);

    public CoverageItem ToReport() => new()
    {
        Item = Item,
        Title = Title,
        Status = Enum.Parse<CoverageStatus>(Status, ignoreCase: true),
        Rules = [.. Rules],
        Notes = [.. Notes],
    };
}

/// <summary>Sets the manifest's list of clauses, equations and tables against what the files of a rule set cite.</summary>
internal sealed class Coverage
{
    private readonly List<(string Item, JToken Where, JObject? Rule)> citations = [];
    private readonly HashSet<string> listed;

    /// <param name="source">It must have passed the schemas.</param>
    public Coverage(RuleSetSource source)
    {
        var manifest = source.Manifest.Objects("coverage").ToList();
        listed = [.. manifest.Select(item => item.Text("item")!)];
        foreach (var file in source.RuleFiles)
        {
            Cite(file, null);
            foreach (var input in file.Objects("inputs")) Cite(input, input, file);
            foreach (var rule in file.Objects("rules")) CiteRule(rule, file, file);
            foreach (var block in file.Objects("blocks"))
            {
                foreach (var rule in block.Objects("rules")) CiteRule(rule, block["clause"] is null ? file : block, file);
            }
        }

        var byItem = citations.ToLookup(citation => citation.Item, citation => citation.Rule);
        Items = [.. manifest.Select(item => new CoveredItem(item, [.. byItem[item.Text("item")!].OfType<JObject>().Distinct()]))];
    }

    public IReadOnlyList<CoveredItem> Items { get; }

    public CoverageReport ToReport(RuleSetInfo ruleSet) => new()
    {
        RuleSet = ruleSet,
        Items = [.. Items.Select(item => item.ToReport())],
        Findings = [.. Problems().Select(problem => new LintFinding(LintSeverity.Warning, problem))],
    };

    /// <summary>Where the manifest is not true to the rules. One that lists nothing claims nothing.</summary>
    public IEnumerable<Problem> Problems()
    {
        if (Items.Count == 0) yield break;
        foreach (var (item, where, _) in citations.Where(citation => !listed.Contains(citation.Item))
            .DistinctBy(citation => (citation.Item, Place.Of(citation.Where))))
            yield return RulePlace.Of(where).Problem(
                Codes.UnlistedClause, $"{item} is cited, but not in the manifest's coverage", $"mend the citation, or list it in {RuleSetSource.ManifestName}");

        var seen = new HashSet<string>();
        foreach (var item in Items)
        {
            var place = Place.Of(item.Json) with { Field = item.Item };
            var calculating = item.Citing.FirstOrDefault(rule => rule.Text("kind") != "note" && rule["path"] is null);
            if (!seen.Add(item.Item))
                yield return place.Problem(Codes.Duplicate, "the item is listed twice", "keep one of the two");
            else if (item is { Status: CoveredItem.Encoded, Citing.Count: 0 })
                yield return place.Problem(
                    Codes.UncitedClause,
                    "it is listed as encoded, but no rule cites it",
                    "cite it as a rule's clause or equation or under covers, or change its status");
            else if (item.Status == CoveredItem.Engineer && !item.Notes.Any())
                yield return place.Problem(Codes.UncitedClause, "it is left to the engineer, but no note says so", "add a note that cites it");
            else if (item.Status == CoveredItem.Encoded && item.Citing.All(rule => rule.Flag("duty")))
                yield return place.Problem(
                    Codes.WrongStatus, "it is listed as encoded, but only duties of the engineer cite it", $"list it as {CoveredItem.Engineer}");
            else if (item.Status == CoveredItem.Descriptive && calculating is not null)
                yield return place.Problem(
                    Codes.WrongStatus,
                    $"it is listed as descriptive, but the rule {RulePlace.Of(calculating).Field} cites it",
                    $"list it as {CoveredItem.Encoded}, or mend the citation");
        }
    }

    private void CiteRule(JObject rule, JObject lender, JObject file)
    {
        Cite(rule, rule, lender);
        var labels = (rule["labels"] as JObject ?? []).PropertyValues().OfType<JObject>();
        foreach (var part in rule.Objects("cases").Concat(rule.Objects("unless")).Concat(labels)) Cite(part, rule);
        foreach (var item in file.Items("covers")) citations.Add((ItemOf(item), item, rule));
    }

    private void Cite(JObject owner, JObject? rule, JObject? lender = null)
    {
        if ((owner["clause"] ?? lender?["clause"]) is { } clause) citations.Add((ItemOf(clause), clause, rule));
        if (owner["equation"] is { } equation) citations.Add((Citation.Label((string)equation!), equation, rule));
        foreach (var item in owner.Items("covers")) citations.Add((ItemOf(item), item, rule));
    }

    /// <summary>A paragraph such as <c>1.2 c)</c> counts for its clause, unless it is listed itself.</summary>
    private string ItemOf(JToken cited)
    {
        var text = (string)cited!;
        for (var item = text; ; item = item[..item.LastIndexOf(' ')].TrimEnd(','))
        {
            if (listed.Contains(item)) return item;
            if (!item.Contains(' ', StringComparison.Ordinal)) return text;
        }
    }
}
