using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;

namespace AnchorRules.Results;

/// <summary>Unfolds the trace of what a user asks about into a tree.</summary>
internal static class Explainer
{
    public static List<Explanation> Explain(CaseResult result, string? name, string? loadName)
    {
        var prepared = result.Prepared;
        var quantity = name is null ? null : QuantityLookup.Find(prepared.Plan, name);
        var load = loadName is null ? LoadFor(result, quantity) : LoadNamed(result, loadName);
        var governing = loadName is null ? result.Governing?.Check : load!.Governing;
        return prepared.Read(load?.Load, tracer =>
        {
            var roots = quantity is null ? Deciding(result, load, governing) : InstancesOf(quantity, tracer);
            var steps = roots.SelectMany(tracer.Visit).ToList();
            if (steps.Count > 0 || quantity is null) return Unfold(steps, tracer.Steps, load);
            throw new Place(result.Case.Name, 0, quantity.Id).Refusal(
                Codes.Missing, "the case does not give it", "ask about another quantity");
        });
    }

    private static List<Explanation> Unfold(List<TraceStep> roots, IEnumerable<TraceStep> trace, LoadResult? load)
    {
        var byId = trace.DistinctBy(step => step.Id).ToDictionary(step => step.Id);
        var shown = new HashSet<string>();
        return roots.ConvertAll(TreeOf);

        Explanation TreeOf(TraceStep step)
        {
            var isNew = shown.Add(step.Id);
            var isRepeated = !isNew && step.Uses.Count > 0;
            List<Explanation> parts = isRepeated ? [] : [.. step.Uses.Select(id => TreeOf(byId[id]))];
            return new(step, step.Instance.Quantity.PerLoad ? load?.Name : null, parts, isRepeated);
        }
    }

    private static LoadResult LoadNamed(CaseResult result, string name)
    {
        if (WorstOf(result.Loads.Where(load => load.Name == name)) is { } found) return found;
        throw new Place(result.Case.Name).Refusal(
            Codes.UnknownName,
            $"there is no load {PlainText.Quote(name)}",
            Spelling.Mend(name, result.Loads.Select(load => load.Name)));
    }

    private static LoadResult? LoadFor(CaseResult result, Quantity? quantity) =>
        result.WorstChecks.FirstOrDefault(worst => worst.Check.Id == quantity?.Id)?.Load ?? WorstOf(result.Decisive);

    private static LoadResult? WorstOf(IEnumerable<LoadResult> loads) =>
        loads.MaxBy(load => (load.Verdict, load.Summary.Utilisation));

    /// <summary>The broken requirement, if there is one, and the governing check; for tests, the results.</summary>
    private static IEnumerable<Instance> Deciding(CaseResult result, LoadResult? load, CheckResult? governing)
    {
        var plan = result.Prepared.Plan;
        var summary = load?.Summary ?? plan.Anchorage;
        if (summary.Broken is { } broken) yield return broken;

        var anchorageGoverns = plan.Anchorage.Utilisation > summary.Utilisation
            && governing?.Severity == plan.Anchorage.Utilisation;
        if (anchorageGoverns) summary = plan.Anchorage;
        if (summary.Governing >= 0) yield return plan.Checks[summary.Governing];
        if (plan.NeedsLoads) yield break;
        foreach (var step in result.Results.Values) yield return step.Instance;
    }

    /// <summary>Those that apply, or else the first, which says why it does not.</summary>
    private static IEnumerable<Instance> InstancesOf(Quantity quantity, Tracer tracer)
    {
        var quantities = quantity.Role == Role.Worst ? quantity.Operands : [quantity];
        var all = quantities.SelectMany(tracer.Plan.Layout.Instances).ToList();
        var applying = all.FindAll(instance => !Slot.Is(tracer.Frame[instance], Slot.NotApplicable));
        if (applying.Count > 0) return applying;

        var waived = all.Find(instance => tracer.Derive(instance).ClosedGate is not { Expected: true });
        return [waived ?? all[0]];
    }
}
