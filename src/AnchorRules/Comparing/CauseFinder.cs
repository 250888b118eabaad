using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;

namespace AnchorRules.Comparing;

/// <summary>
/// Follows a difference upstream, under one load, through the quantities that differ, to those that differ of
/// themselves. Each instance is visited once. One thread at a time.
/// </summary>
internal sealed class CauseFinder(EvaluatedSide a, EvaluatedSide b)
{
    /// <summary>
    /// Well above the rounding of a formula written in another order, and far below anything that a result shows.
    /// </summary>
    private const double Rounding = 1e-9;

    private readonly Dictionary<(bool OfFirst, Quantity Quantity, string? Scope), List<RootCause>> found = [];

    public static bool SameNumber(double x, double y)
    {
        if (x == y) return true;
        var difference = Math.Abs(x - y);
        return double.IsFinite(difference) && difference <= Rounding * Math.Max(Math.Abs(x), Math.Abs(y));
    }

    public static bool SameValue(TraceStep x, TraceStep y)
    {
        if (x.State != y.State) return false;
        return (x.Value, y.Value) switch
        {
            (double p, double q) => SameNumber(x.Instance.Quantity.Unit.ToBase(p), y.Instance.Quantity.Unit.ToBase(q)),
            (double[] p, double[] q) => p.SequenceEqual(q),
            _ => Equals(x.Value, y.Value),
        };
    }

    /// <summary>
    /// Why an outcome of one side is not the same on the other. One that the other side lacks is its own cause.
    /// </summary>
    public List<RootCause> Behind(Instance outcome, bool ofFirst)
    {
        if (Side(!ofFirst).Counterpart(outcome) is not null) return Follow(outcome, ofFirst);
        return [ofFirst ? Cause(outcome, null) : Cause(null, outcome)];
    }

    private EvaluatedSide Side(bool first) => first ? a : b;

    private List<RootCause> Follow(Instance instance, bool ofFirst)
    {
        var key = (ofFirst, instance.Quantity, instance.Scope);
        if (found.TryGetValue(key, out var known)) return known;

        // Each rule set is free of cycles, but the two together need not be.
        found[key] = [];
        var causes = Search(instance, ofFirst);
        found[key] = causes;
        return causes;
    }

    private List<RootCause> Search(Instance instance, bool ofFirst)
    {
        var other = Side(!ofFirst).Counterpart(instance);
        if (other is null) return Upstream(ReadsOnSide(Side(ofFirst).Derive(instance), ofFirst));
        return ofFirst ? Explain(instance, other) : Follow(other, ofFirst: true);
    }

    private List<RootCause> Explain(Instance x, Instance y)
    {
        if (SameValue(a.Step(x), b.Step(y))) return [];
        var first = a.Derive(x);
        var second = b.Derive(y);
        if (x.Quantity.Role == Role.Worst)
        {
            var behindFirst = Reads(first).SelectMany(check => Behind(check, ofFirst: true));
            var behindSecond = Reads(second).SelectMany(check => Behind(check, ofFirst: false));
            return [.. behindFirst.Union(behindSecond)];
        }

        var sameFormula = Applied(first) == Applied(second);
        var ineffective = sameFormula ? Ineffective(first, second) : [];
        var upstream = Upstream(ReadsOfBoth(first, second).Where(pair => !ineffective.Contains(pair.Read.Quantity.Id)));
        var redefined = !sameFormula && RuleAspects.Differences(x.Quantity, y.Quantity).Count > 0;
        return redefined || upstream.Count == 0 ? [Cause(x, y), .. upstream] : upstream;
    }

    private List<RootCause> Upstream(IEnumerable<(Instance Read, bool OfFirst)> reads) =>
        [.. reads.SelectMany(pair => Follow(pair.Read, pair.OfFirst)).Distinct()];

    private RootCause Cause(Instance? x, Instance? y)
    {
        var stepA = x is null ? null : a.Step(x);
        var stepB = y is null ? null : b.Step(y);
        var isPerLoad = x?.Quantity.PerLoad == true || y?.Quantity.PerLoad == true;
        var load = a.LoadName ?? b.LoadName;
        return new RootCause(stepA, stepB, isPerLoad ? load : null);
    }

    /// <summary>
    /// Of a rule that applies on one side only, just the condition that stopped it on the other matters.
    /// </summary>
    private static IEnumerable<(Instance Read, bool OfFirst)> ReadsOfBoth(Derivation first, Derivation second) =>
        (first.ClosedGate, second.ClosedGate) switch
        {
            (not null, null) => ReadsOnSide(first, ofFirst: true),
            (null, not null) => ReadsOnSide(second, ofFirst: false),
            _ => ReadsOnSide(first, ofFirst: true).Concat(ReadsOnSide(second, ofFirst: false)),
        };

    private static IEnumerable<(Instance Read, bool OfFirst)> ReadsOnSide(Derivation derivation, bool ofFirst) =>
        Reads(derivation).Select(read => (read, ofFirst));

    private static IEnumerable<Instance> Reads(Derivation derivation) =>
        derivation.Walk.Reads.Concat(derivation.Walk.Tested);

    /// <summary>The part of its rule that gave an instance its value.</summary>
    private static string Applied(Derivation derivation) => derivation switch
    {
        { ClosedGate: { } gate } => RuleAspects.Of(gate),
        { Given: { } input } => input.Quantity.Id,
        _ => RuleAspects.Of(derivation.TakenBranch?.Formula),
    };

    /// <summary>
    /// What only the terms of a minimum or maximum read that take effect on neither side. Their differences do not come
    /// through.
    /// </summary>
    private static HashSet<string> Ineffective(params Derivation[] sides)
    {
        HashSet<string> all = [];
        HashSet<string> effective = [];
        foreach (var side in sides)
        {
            var formula = side.TakenBranch?.Formula;
            if (formula is not Operation { Operator: Operator.Min or Operator.Max } extreme) return [];
            if (side.Walk.Arms.FindLast(arm => arm.Node == extreme) is not (not null, var winner)) return [];
            all.UnionWith(extreme.Reads().Select(read => read.Id));
            effective.UnionWith(extreme.Operands[winner].Reads().Select(read => read.Id));
        }

        return [.. all.Except(effective)];
    }
}
