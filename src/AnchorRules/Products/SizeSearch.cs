using AnchorRules.Cases;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Products;

/// <summary>Tries the variants of products in a case, and ranks them.</summary>
/// <param name="anchorage">
/// The case. Its own anchor and product are set aside, so that no value of another anchor slips in.
/// </param>
/// <param name="rules">The rule set.</param>
/// <param name="check">Checks the case with one variant in it.</param>
internal sealed class SizeSearch(CaseFile anchorage, RuleSet rules, Func<CaseFile, CaseResult> check)
{
    public Sizing Run(IEnumerable<Product> products)
    {
        RefuseLinkedResults();
        var candidates = products.SelectMany(product => product.Variants).Select(Try).ToList();
        if (candidates.Count == 0)
            throw new Place("").Refusal(Codes.Missing, "there is no product to try", "name at least one");

        // A fault that no choice of anchor can fix is the case's own, or the product file's.
        var faults = new ProblemList();
        faults.AddRange(candidates.SelectMany(candidate => candidate.Refusal).Where(problem => !Excludes(problem)));
        faults.AddRange(SharedFaults(candidates));
        faults.ThrowIfAny();

        var ranked = candidates.OrderBy(RankOf)
            .ThenBy(candidate => Measure(candidate.Variant, "d"))
            .ThenBy(candidate => Measure(candidate.Variant, "hef", "hnom"))
            .ThenBy(candidate => candidate.Result?.Utilisation);
        return new Sizing(rules.Info, [.. ranked]);
    }

    /// <summary>The faults outside the anchor that all candidates have whose values hold for the case.</summary>
    private static IEnumerable<Problem> SharedFaults(List<SizeCandidate> candidates)
    {
        var covered = candidates.FindAll(candidate => candidate.Refusal.All(fault => fault.Code != Codes.NotCovered));
        if (covered.Count == 0) return [];
        return covered[0].Refusal
            .Where(problem => !problem.Field.StartsWith("anchor.", StringComparison.Ordinal))
            .Where(problem => covered.TrueForAll(candidate => candidate.Refusal.Contains(problem)));
    }

    private static int RankOf(SizeCandidate candidate) => candidate switch
    {
        { Holds: true } => 0,
        { Result: not null } => 1,
        _ => 2,
    };

    /// <summary>The first of some lengths that the variant has, in mm.</summary>
    private static double Measure(ProductVariant variant, params string[] keys)
    {
        var values = keys.SelectMany(key => variant.Levels.Select(level => level["anchor"]?[key]));
        return values.FirstOrDefault(value => value is not null) switch
        {
            { } number when number.IsNumber() => (double)number,
            { Type: JTokenType.String } text => TypedNumber.Parse((string)text!, Unit.Parse("mm")!, Place.Of(text)),
            _ => double.MaxValue,
        };
    }

    private void RefuseLinkedResults()
    {
        foreach (var link in Link.Of(rules.Source))
        {
            if (anchorage.Document[link.Key] is not { } linked) continue;
            throw Place.Of(linked).Refusal(
                Codes.NotCovered,
                "these results belong to one anchor, and say nothing of other sizes",
                "remove the key to size from the ETAs' values");
        }
    }

    private SizeCandidate Try(ProductVariant variant)
    {
        // With this mark, the whole product is not validated again for each of its variants.
        var choice = ProductChoice.Of(variant);
        choice["data"]!.AddAnnotation(variant.Product);

        var refusal = new ProblemList();
        var result = refusal.Catch(() => check(new CaseEditor(anchorage).SetProduct(choice).Result));
        var notCoveredFirst = refusal.Sorted().OrderBy(problem => problem.Code != Codes.NotCovered);
        return new SizeCandidate(variant, result, [.. notCoveredFirst]);
    }

    /// <summary>Whether a fault may rule out one candidate, and need not stop the search.</summary>
    private bool Excludes(Problem problem) => problem.Code switch
    {
        Codes.NotCovered or Codes.Missing => true,
        Codes.BadValue => problem.File == anchorage.Name,
        _ => false,
    };
}
