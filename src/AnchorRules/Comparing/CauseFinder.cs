using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;

namespace AnchorRules.Comparing;

/// <summary>
/// Follows a difference upstream, under one load, through the quantities that differ, to those that differ of themselves.
/// Each instance is visited once. One thread at a time.
/// </summary>
internal sealed class CauseFinder(EvaluatedSide a, EvaluatedSide b)
{
    /// <summary>Well above the rounding of a formula written in another order, and far below anything that a result shows.</summary>
    private const double Rounding = 1e-9;

    private readonly Dictionary<(bool OfFirst, Quantity Quantity, string? Scope), List<RootCause>> found = [];

    public static bool SameNumber(double x, double y) => x == y || (double.IsFinite(x - y) && Math.Abs(x - y) <= Rounding * Math.Max(Math.Abs(x), Math.Abs(y)));

    public static bool SameValue(TraceStep x, TraceStep y) => x.State == y.State && (x.Value, y.Value) switch
    {
        (double p, double q) => SameNumber(x.Instance.Quantity.Unit.ToBase(p), y.Instance.Quantity.Unit.ToBase(q)),
        (double[] p, double[] q) => p.SequenceEqual(q),
        var (p, q) => Equals(p, q),
    };

    /// <summary>Why an outcome of one side is not the same on the other. One that the other side lacks is its own cause.</summary>
    public List<RootCause> Behind(Instance outcome, bool ofFirst) =>
        (ofFirst ? b : a).Counterpart(outcome) is null ? [ofFirst ? Cause(outcome, null) : Cause(null, outcome)] : Follow(outcome, ofFirst);

    private List<RootCause> Follow(Instance instance, bool ofFirst)
    {
        var key = (ofFirst, instance.Quantity, instance.Scope);
        if (found.TryGetValue(key, out var known)) return known;

        // Each rule set is free of cycles, but the two together need not be.
        found[key] = [];
        var other = (ofFirst ? b : a).Counterpart(instance);
        return found[key] = other is null ? Upstream(Reads((ofFirst ? a : b).Derive(instance)).Select(read => (read, ofFirst)))
            : ofFirst ? Explain(instance, other)
            : Follow(other, ofFirst: true);
    }

    private List<RootCause> Explain(Instance x, Instance y)
    {
        if (SameValue(a.Step(x), b.Step(y))) return [];
        var (first, second) = (a.Derive(x), b.Derive(y));
        if (x.Quantity.Role == Role.Worst)
            return [.. Reads(first).SelectMany(check => Behind(check, true)).Union(Reads(second).SelectMany(check => Behind(check, false)))];

        var sameFormula = Applied(first) == Applied(second);
        var idle = sameFormula ? Idle(first, second) : [];

        // Of a rule that applies on one side only, just the condition that stopped it on the other matters.
        var reads = (first.ClosedGate, second.ClosedGate) switch
        {
            (not null, null) => Reads(first).Select(read => (read, true)),
            (null, not null) => Reads(second).Select(read => (read, false)),
            _ => Reads(first).Select(read => (read, true)).Concat(Reads(second).Select(read => (read, false))),
        };
        var upstream = Upstream(reads.Where(pair => !idle.Contains(pair.read.Quantity.Id)));
        var redefined = !sameFormula && RuleAspects.Differences(x.Quantity, y.Quantity).Count > 0;
        return redefined || upstream.Count == 0 ? [Cause(x, y), .. upstream] : upstream;
    }

    private List<RootCause> Upstream(IEnumerable<(Instance Read, bool OfFirst)> reads) =>
        [.. reads.SelectMany(pair => Follow(pair.Read, pair.OfFirst)).Distinct()];

    private RootCause Cause(Instance? x, Instance? y) =>
        new(
            x is null ? null : a.Step(x),
            y is null ? null : b.Step(y),
            x?.Quantity.PerLoad == true || y?.Quantity.PerLoad == true ? a.LoadName ?? b.LoadName : null);

    private static IEnumerable<Instance> Reads(Derivation derivation) => derivation.Walk.Reads.Concat(derivation.Walk.Tested);

    /// <summary>The part of its rule that gave an instance its value.</summary>
    private static string Applied(Derivation derivation) => derivation switch
    {
        { ClosedGate: { } gate } => RuleAspects.Of(gate),
        { Given: { } input } => input.Quantity.Id,
        _ => RuleAspects.Of(derivation.TakenBranch?.Formula),
    };

    /// <summary>What only the terms of a minimum or maximum read that take effect on neither side. Their differences do not come through.</summary>
    private static HashSet<string> Idle(params Derivation[] sides)
    {
        HashSet<string> all = [], effective = [];
        foreach (var side in sides)
        {
            if (side.TakenBranch?.Formula is not Operation { Operator: Operator.Min or Operator.Max } extreme) return [];
            if (side.Walk.Arms.FindLast(arm => arm.Node == extreme) is not (not null, var winner)) return [];
            all.UnionWith(extreme.Reads().Select(read => read.Id));
            effective.UnionWith(extreme.Operands[winner].Reads().Select(read => read.Id));
        }

        return [.. all.Except(effective)];
    }
}
