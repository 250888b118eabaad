using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Engine.Units;
using AnchorRules.Results;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Cases;

/// <summary>A key under which a case holds another case, whose results become inputs of the first.</summary>
/// <param name="Key">The top-level key.</param>
/// <param name="RuleSet">The rule set that evaluates the linked case, as id@edition.</param>
/// <param name="Origin">What the trace gives as the origin of those inputs.</param>
/// <param name="Label">The link in words.</param>
internal sealed record Link(string Key, string RuleSet, string Origin, string Label)
{
    private const string VerdictKey = "verdict";

    public static IEnumerable<Link> Of(RuleSetSource? source)
    {
        if (source is null) return [];
        return source.Manifest.Objects("links").Select(Read).Concat(Of(source.Base)).DistinctBy(link => link.Key);
    }

    /// <summary>
    /// What the linked case gives for the inputs that <paramref name="rules"/> declare under the key.
    /// </summary>
    public JObject Values(CaseResult linked, RuleSet rules, Place place)
    {
        var values = new JObject();
        var plan = linked.Prepared.Plan;
        var keys = rules.Shape.Keys.Where(known => known.Key == Key).SelectMany(known => known.Shape.Keys);
        foreach (var (key, _, _) in keys)
        {
            var source = SourceOf(key, plan);
            var value = key == VerdictKey ? new JValue(linked.Verdict.Word()) : ValueOf(source, plan);
            if (value is null) continue;

            var clause = source?.Citation.Clause is { Length: > 0 } cited ? $" {cited}" : "";
            var detail = $"{linked.Case.Title ?? Label}, by {linked.RuleSet.Name}{clause}";
            value.AddAnnotation(new Provenance(Origin, detail));
            value.AddAnnotation(place with { Field = $"{Key}.{key}" });
            values[key] = value;
        }

        values.AddAnnotation(place);
        return values;
    }

    /// <summary>What the reader of the outer result must know of the linked one.</summary>
    public IEnumerable<Message> Remarks(CaseResult linked) =>
        from message in linked.Messages
        where message is { Kind: not MessageKind.Duty, IsHeadline: false }
        let kind = message.Kind == MessageKind.Note ? MessageKind.Note : MessageKind.Warning
        select new Message(kind, message.Clause, $"{Label}: {message.Text}") { Title = message.Title ?? Label };

    private static Link Read(JObject link) =>
        new(link.Text("path")!, link.Text("ruleSet")!, link.Text("origin")!, link.Text("label")!);

    /// <summary>The result of that name, or else the quantity of that id, if it has a single value.</summary>
    private static Quantity? SourceOf(string key, Plan plan) => plan.Rules.Quantities
        .Where(quantity => quantity.ResultName == key)
        .Append(plan.Rules.Find(key))
        .OfType<Quantity>()
        .Where(quantity => quantity is { Scope.Count: 0, PerLoad: false })
        .FirstOrDefault(quantity => !double.IsNaN(plan.AnchorageFrame.Slots[quantity.Number]));

    /// <summary>A number goes with its unit, so that the two rule sets need not agree on one.</summary>
    private static JValue? ValueOf(Quantity? source, Plan plan)
    {
        if (source is null) return null;
        var slot = plan.AnchorageFrame.Slots[source.Number];
        var value = new SlotFormatter(plan.Rules, plan.AnchorageFrame).ValueOf(slot, source.Type, source.Unit);
        if (value is double number && source.Unit != Unit.One)
            return new JValue(FormattableString.Invariant($"{number:R} {source.Unit.Name}"));
        return new JValue(value is Array ? null : value);
    }
}
