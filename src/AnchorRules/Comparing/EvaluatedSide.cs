using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;

namespace AnchorRules.Comparing;

/// <summary>
/// Everything that one rule set computed under one load, whether or not its own trace needs it. One thread at a time.
/// </summary>
internal sealed class EvaluatedSide
{
    private readonly Tracer tracer;
    private readonly Dictionary<string, Quantity> byId;

    /// <param name="result">The result.</param>
    /// <param name="position">The position of the load in the case.</param>
    public EvaluatedSide(CaseResult result, int position)
    {
        var plan = result.Prepared.Plan;
        var load = position < result.Loads.Count ? result.Loads[position].Load : null;
        tracer = result.Prepared.Trace(load).Tracer;
        byId = plan.Rules.Quantities
            .Where(quantity => quantity.Role != Role.Condition && plan.IsPlanned(quantity))
            .Where(quantity => load is not null || !quantity.PerLoad)
            .DistinctBy(quantity => quantity.Id)
            .ToDictionary(quantity => quantity.Id);
    }

    public string? LoadName => tracer.Load?.Name;

    /// <summary>This side's instance with the id and the members of another's; null if there is none.</summary>
    public Instance? Counterpart(Instance other)
    {
        if (!byId.TryGetValue(other.Quantity.Id, out var quantity)) return null;
        if (quantity.Scope.Count != other.Members.Count) return null;

        var layout = tracer.Plan.Layout;
        var lacksMember = quantity.Scope.Where((index, i) => other.Members[i] >= layout.Count(index)).Any();
        if (lacksMember) return null;

        var own = new Instance(quantity, [.. other.Members]);
        if (own.Scope == other.Scope) return own;
        return layout.Instances(quantity).FirstOrDefault(instance => instance.Scope == other.Scope);
    }

    public Derivation Derive(Instance instance) => tracer.Derive(instance);

    /// <summary>Its step alone, without the ids of those that it uses.</summary>
    public TraceStep Step(Instance instance) => tracer.DescribeAlone(instance);
}
