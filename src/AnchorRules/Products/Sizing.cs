using System.Text.Json;
using AnchorRules.Cases;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using AnchorRules.Products;
using AnchorRules.Results;
using AnchorRules.Threading;
using Newtonsoft.Json.Linq;

namespace AnchorRules;

/// <summary>Every variant of some products, tried in one case.</summary>
public sealed class Sizing
{
    private Sizing(RuleSetInfo ruleSet, IReadOnlyList<SizeCandidate> candidates) => (RuleSet, Candidates) = (ruleSet, candidates);

    /// <summary>The rule set that was applied.</summary>
    public RuleSetInfo RuleSet { get; }

    /// <summary>Those that hold, from the smallest diameter and depth up; then those that do not, in the same order.</summary>
    public IReadOnlyList<SizeCandidate> Candidates { get; }

    /// <summary>The smallest that holds, or null.</summary>
    public SizeCandidate? Smallest => Candidates is [{ Holds: true } first, ..] ? first : null;

    /// <summary>The warnings of all candidates, each once.</summary>
    /// <param name="cancel">Stops the search, which traces every candidate the first time.</param>
    public IReadOnlyList<Message> GetWarnings(CancellationToken cancel = default)
    {
        var warnings = Candidates.SelectMany(candidate => candidate.Result?.Traced(cancel).Messages ?? [])
            .Where(message => message.Kind == MessageKind.Warning)
            .DistinctBy(message => message.Text);
        return Interruptible.Run(warnings.ToList, cancel);
    }

    /// <summary>The sizing in the JSON format of the command line.</summary>
    public string ToJson() => ToJson(CancellationToken.None);

    /// <inheritdoc cref="ToJson()"/>
    public string ToJson(CancellationToken cancel) => JsonOutput.Text(writer => writer.WriteObject(null, this, (_, _) =>
    {
        writer.WriteNumber("formatVersion", ResultJson.FormatVersion);
        writer.WriteObject("ruleSet", RuleSet, ResultJson.RuleSet);
        writer.WriteObjects("messages", GetWarnings(cancel), ResultJson.Message);
        writer.WriteObjects("candidates", Candidates, Write);
    }));

    /// <param name="anchorage">The case. Its own anchor and product are set aside, so that no value of another anchor slips in.</param>
    /// <param name="products">The products.</param>
    /// <param name="rules">The rule set.</param>
    /// <param name="check">Checks the case with one variant in it.</param>
    internal static Sizing Of(CaseFile anchorage, IEnumerable<Product> products, RuleSet rules, Func<CaseFile, CaseResult> check)
    {
        if (Link.Of(rules.Source).FirstOrDefault(link => anchorage.Document[link.Key] is not null) is { } linked)
            throw Place.Of(anchorage.Document[linked.Key]!).Refusal(
                Codes.NotCovered, "these results belong to one anchor, and say nothing of other sizes", "remove the key to size from the ETAs' values");

        var candidates = products.SelectMany(product => product.Variants).Select(Try).ToList();
        if (candidates.Count == 0) throw new Place("").Refusal(Codes.Missing, "there is no product to try", "name at least one");

        // A fault that no choice of anchor can mend is the case's own, or the product file's.
        var faults = new ProblemList();
        faults.AddRange(candidates.SelectMany(candidate => candidate.Refusal).Where(problem => !Excludes(problem)));
        var tried = candidates.FindAll(candidate => !candidate.Refusal.Any(problem => problem.Code == Codes.NotCovered));
        faults.AddRange(tried.Take(1).SelectMany(first => first.Refusal).Where(problem =>
            !problem.Field.StartsWith("anchor.", StringComparison.Ordinal) && tried.TrueForAll(candidate => candidate.Refusal.Contains(problem))));
        faults.ThrowIfAny();
        return new Sizing(rules.Info, [.. candidates.OrderBy(candidate => candidate.Holds ? 0 : candidate.Result is null ? 2 : 1)
            .ThenBy(candidate => Measure(candidate.Variant, "d"))
            .ThenBy(candidate => Measure(candidate.Variant, "hef", "hnom"))
            .ThenBy(candidate => candidate.Result?.Utilisation)]);

        SizeCandidate Try(ProductVariant variant)
        {
            // With this mark, the whole product is not validated again for each of its variants.
            var choice = ProductChoice.Of(variant);
            choice["data"]!.AddAnnotation(variant.Product);
            var refusal = new ProblemList();
            var result = refusal.Catch(() => check(new CaseEditor(anchorage).SetProduct(choice).Result));
            return new SizeCandidate(variant, result, [.. refusal.Sorted().OrderBy(problem => problem.Code != Codes.NotCovered)]);
        }

        bool Excludes(Problem problem) =>
            problem.Code is Codes.NotCovered or Codes.Missing || (problem.Code == Codes.BadValue && problem.File == anchorage.Name);
    }

    private static double Measure(ProductVariant variant, params string[] keys) =>
        keys.SelectMany(key => variant.Levels.Select(level => level["anchor"]?[key])).FirstOrDefault(value => value is not null) switch
        {
            { } number when number.IsNumber() => (double)number,
            { Type: JTokenType.String } text => TypedNumber.Parse((string)text!, Unit.Parse("mm")!, Place.Of(text)),
            _ => double.MaxValue,
        };

    private static void Write(Utf8JsonWriter writer, SizeCandidate candidate)
    {
        writer.WriteString("product", candidate.Product.Name);
        writer.WriteString("eta", candidate.Product.Eta);
        writer.WriteString("size", candidate.Size);
        writer.WriteIfAny("embedment", candidate.Embedment);
        writer.WriteIfAny("brick", candidate.Brick);
        writer.WriteBoolean("holds", candidate.Holds);
        writer.WriteString("verdict", candidate.Result?.Verdict.Word());
        writer.WriteNumberOrNull("utilisation", candidate.Result?.Utilisation);
        writer.WriteObject("governing", candidate.Result?.Governing, ResultJson.Governing);
        writer.WriteIfAny("excluded", candidate.Exclusion);
    }
}
