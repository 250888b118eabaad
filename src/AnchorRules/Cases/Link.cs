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

    public static IEnumerable<Link> Of(RuleSetSource? source) => source is null
        ? []
        : source.Manifest.Objects("links").Select(link => new Link(link.Text("path")!, link.Text("ruleSet")!, link.Text("origin")!, link.Text("label")!))
            .Concat(Of(source.Base)).DistinctBy(link => link.Key);

    /// <summary>What the linked case gives for the inputs that <paramref name="rules"/> declare under the key.</summary>
    public JObject Values(CaseResult linked, RuleSet rules, Place place)
    {
        var values = new JObject();
        var plan = linked.Prepared.Plan;
        foreach (var (key, _, _) in rules.Shape.Keys.Where(known => known.Key == Key).SelectMany(known => known.Shape.Keys))
        {
            var candidates = plan.Rules.Quantities.Where(quantity => quantity.ResultName == key).Append(plan.Rules.Find(key)).OfType<Quantity>();
            var source = candidates.FirstOrDefault(quantity =>
                quantity is { Scope.Count: 0, PerLoad: false } && !double.IsNaN(plan.AnchorageFrame.Slots[quantity.Number]));
            JValue? value = key == VerdictKey ? new(linked.Verdict.Word()) : source is null ? null : ValueOf(source, plan);
            if (value is null) continue;
            var clause = source?.Citation.Clause is { Length: > 0 } cited ? $" {cited}" : "";
            value.AddAnnotation(new Provenance(Origin, $"{linked.Case.Title ?? Label}, by {linked.RuleSet.Name}{clause}"));
            value.AddAnnotation(place with { Field = $"{Key}.{key}" });
            values[key] = value;
        }

        values.AddAnnotation(place);
        return values;
    }

    /// <summary>What the reader of the outer result must know of the linked one.</summary>
    public IEnumerable<Message> Remarks(CaseResult linked) => linked.Messages.Where(message => message is { Kind: not MessageKind.Duty, IsHeadline: false }).Select(message =>
        new Message(message.Kind == MessageKind.Note ? MessageKind.Note : MessageKind.Warning, message.Clause, $"{Label}: {message.Text}")
        {
            Title = message.Title ?? Label,
        });

    /// <summary>A number goes with its unit, so that the two rule sets need not agree on one.</summary>
    private static JValue ValueOf(Quantity source, Plan plan) =>
        new SlotFormatter(plan.Rules, plan.AnchorageFrame).ValueOf(plan.AnchorageFrame.Slots[source.Number], source.Type, source.Unit) switch
        {
            double number when source.Unit != Unit.One => new(FormattableString.Invariant($"{number:R} {source.Unit.Name}")),
            var other => new(other is Array ? null : other),
        };
}
