using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Selection;

/// <summary>The findings that must be in before the values that a condition reads can be computed.</summary>
internal sealed class Prerequisites(RuleSet rules)
{
    private readonly HashSet<Quantity>?[] upstream = new HashSet<Quantity>?[rules.Quantities.Count];
    private int total;

    /// <summary>How many there are, near and far. A condition has more than each that it builds on.</summary>
    public int CountAll(Quantity condition) => Upstream(condition).Count;

    /// <summary>The nearest ones only: waiting for a finding implies waiting for all that it waited for.</summary>
    public List<Quantity> Of(Quantity condition)
    {
        var all = Upstream(condition);
        var nearest = all.Except(all.SelectMany(Upstream)).OrderBy(earlier => earlier.Number).ToList();
        if (nearest.Count > Limits.Findings)
            throw TooEntangled(condition, $"the condition builds on more than {Limits.Findings} others");

        total += nearest.Count;
        if (total > Limits.AllFindings)
            throw TooEntangled(condition, $"the conditions build on one another more than {Limits.AllFindings} times");

        return nearest;
    }

    private static InputException TooEntangled(Quantity condition, string cause) =>
        condition.Place.Refusal(Codes.Limit, cause, "let fewer of the rules behind it have a when or cases");

    private HashSet<Quantity> Upstream(Quantity quantity)
    {
        if (upstream[quantity.Number] is { } known) return known;

        var conditions = new HashSet<Quantity>();
        foreach (var read in quantity.Reads.Distinct())
        {
            conditions.UnionWith(Upstream(read));
            if (read.Role == Role.Condition) conditions.Add(read);
        }

        upstream[quantity.Number] = conditions;
        return conditions;
    }
}
