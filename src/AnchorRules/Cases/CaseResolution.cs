using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Products;
using AnchorRules.RuleSets;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Cases;

/// <summary>
/// A case with all that it refers to worked in: files read, the product's values in its anchor, linked cases evaluated.
/// </summary>
internal sealed class CaseResolution
{
    public CaseResolution(
        CaseFile anchorage,
        RuleSet rules,
        RuleLibrary library,
        ProblemList problems,
        bool followLinks,
        CancellationToken cancel)
    {
        Standalone = CaseFiles.Inline(anchorage, rules, library, problems, followLinks);
        Values = (JObject)Standalone.Document.DeepClone();
        if (Values[ProductChoice.Key] is JObject choice)
        {
            Product = new ProductChoice(choice, rules.Info);
            Product.Apply(Values, problems);
            Remarks.AddRange(Product.Remarks);
        }

        foreach (var link in Link.Of(rules.Source).Where(link => Values[link.Key] is not null))
        {
            var place = Place.Of(anchorage.Document[link.Key]!);
            if (!followLinks)
                throw place.Refusal(Codes.Limit, "a linked case cannot link a further one", "remove the key");

            var linked = new CaseFile((JObject)Standalone.Document[link.Key]!, anchorage.Name, null, []);
            if (!IsFor(linked, link.RuleSet, library))
            {
                throw place.Refusal(
                    Codes.NotCovered,
                    $"the linked case is for {linked.RuleSet}, but {rules.Info.Name} takes results of {link.RuleSet}",
                    "link a case of that rule set");
            }

            var revision = linked.RuleSet?.Contains(ReleasedRevision.Mark) == true ? linked.RuleSet : link.RuleSet;
            var result = PreparedCase.Of(linked, library, revision, followLinks: false, cancel: cancel).Check(cancel);
            Values[link.Key] = link.Values(result, rules, place);
            Remarks.AddRange(link.Remarks(result));
            Linked.Add(result);
        }
    }

    /// <summary>A valid case that names no file it does not also hold.</summary>
    public CaseFile Standalone { get; }

    /// <summary>What the rules read their inputs from.</summary>
    public JObject Values { get; }

    public ProductChoice? Product { get; }

    public List<CaseResult> Linked { get; } = [];

    public List<Message> Remarks { get; } = [];

    /// <summary>A case that names no rule set suits any.</summary>
    private static bool IsFor(CaseFile linked, string ruleSet, RuleLibrary library)
    {
        if (linked.RuleSet is not { } named) return true;
        return library.Find(named, Place.Of(linked.Document["ruleSet"]!)).Info.Name == ruleSet;
    }
}
