using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.RuleSets;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Authoring.Linting;

/// <summary>
/// Sets the manifest's list of clauses, equations and tables against what the files of a rule set cite.
/// </summary>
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
                var parent = block["clause"] is null ? file : block;
                foreach (var rule in block.Objects("rules")) CiteRule(rule, parent, file);
            }
        }

        var byItem = citations.ToLookup(citation => citation.Item, citation => citation.Rule);
        Items = [.. manifest.Select(item => new CoveredItem(item, RulesCiting(item.Text("item")!)))];

        List<JObject> RulesCiting(string item) => [.. byItem[item].OfType<JObject>().Distinct()];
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
        var unlisted = citations.Where(citation => !listed.Contains(citation.Item))
            .DistinctBy(citation => (citation.Item, Place.Of(citation.Where)));
        foreach (var (item, where, _) in unlisted)
        {
            yield return RulePlace.Of(where).Problem(
                Codes.UnlistedClause,
                $"{item} is cited, but not in the manifest's coverage",
                $"mend the citation, or list it in {RuleSetSource.ManifestName}");
        }

        var seen = new HashSet<string>();
        foreach (var item in Items)
        {
            var place = Place.Of(item.Json) with { Field = item.Item };
            var isFirst = seen.Add(item.Item);
            if (!isFirst)
                yield return place.Problem(Codes.Duplicate, "the item is listed twice", "keep one of the two");
            else if (StatusProblem(item, place) is { } problem)
                yield return problem;
        }
    }

    private static Problem? StatusProblem(CoveredItem item, Place place) => item.Status switch
    {
        CoveredItem.Encoded when item.Citing.Count == 0 => place.Problem(
            Codes.UncitedClause,
            "it is listed as encoded, but no rule cites it",
            "cite it as a rule's clause or equation or under covers, or change its status"),
        CoveredItem.Encoded when item.Citing.All(rule => rule.Flag("duty")) => place.Problem(
            Codes.WrongStatus,
            "it is listed as encoded, but only duties of the engineer cite it",
            $"list it as {CoveredItem.Engineer}"),
        CoveredItem.Engineer when !item.Notes.Any() => place.Problem(
            Codes.UncitedClause,
            "it is left to the engineer, but no note says so",
            "add a note that cites it"),
        CoveredItem.Descriptive when item.Citing.FirstOrDefault(Calculates) is { } rule => place.Problem(
            Codes.WrongStatus,
            $"it is listed as descriptive, but the rule {RulePlace.Of(rule).Field} cites it",
            $"list it as {CoveredItem.Encoded}, or mend the citation"),
        _ => null,
    };

    /// <summary>Whether a rule is neither a note nor an input.</summary>
    private static bool Calculates(JObject rule) => rule.Text("kind") != "note" && rule["path"] is null;

    private void CiteRule(JObject rule, JObject parent, JObject file)
    {
        Cite(rule, rule, parent);
        var labels = (rule["labels"] as JObject ?? []).PropertyValues().OfType<JObject>();
        foreach (var part in rule.Objects("cases").Concat(rule.Objects("unless")).Concat(labels)) Cite(part, rule);
        foreach (var item in file.Items("covers")) citations.Add((ItemOf(item), item, rule));
    }

    /// <summary>An owner without a clause takes that of its parent.</summary>
    private void Cite(JObject owner, JObject? rule, JObject? parent = null)
    {
        if ((owner["clause"] ?? parent?["clause"]) is { } clause) citations.Add((ItemOf(clause), clause, rule));
        if (owner["equation"] is { } equation) citations.Add((Citation.Label((string)equation!), equation, rule));
        foreach (var item in owner.Items("covers")) citations.Add((ItemOf(item), item, rule));
    }

    /// <summary>A paragraph such as <c>1.2 c)</c> counts for its clause, unless it is listed itself.</summary>
    private string ItemOf(JToken cited)
    {
        var text = (string)cited!;
        var item = text;
        while (!listed.Contains(item))
        {
            var lastSpace = item.LastIndexOf(' ');
            if (lastSpace < 0) return text;
            item = item[..lastSpace].TrimEnd(',');
        }

        return item;
    }
}
