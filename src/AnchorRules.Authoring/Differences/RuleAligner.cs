using AnchorRules.Comparing;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;
using AnchorRules.RuleSets;

namespace AnchorRules.Authoring.Differences;

/// <summary>Aligns the rules of two rule sets by their ids.</summary>
internal static class RuleAligner
{
    public static RuleDiff Diff(RuleSet a, RuleSet b)
    {
        var before = RuleDescriber.Describe(a);
        var after = RuleDescriber.Describe(b);
        var inA = before.ToLookup(rule => rule.Quantity.Id);
        var inB = after.ToLookup(rule => rule.Quantity.Id);
        var all = after.Concat(before)
            .Select(rule => rule.Quantity.Id)
            .Distinct()
            .Select(id => Compare(inA[id].FirstOrDefault(), inB[id].FirstOrDefault()))
            .ToList();

        // The rule of a block is written once, so it is listed once.
        var written = all.OfType<RuleChange>()
            .GroupBy(change => (change.Kind, new Site(change.Rule.Quantity.Source), string.Join(',', change.Aspects)))
            .Select(uses => uses.First().WithUses([.. uses.Skip(1).Select(use => use.Rule.Id)]));
        return new RuleDiff
        {
            A = a.Info,
            B = b.Info,
            Changes = [.. written.OrderBy(change => change.Kind)],
            Unchanged = all.Count(change => change is null),
        };
    }

    private static RuleChange? Compare(RuleDescription? a, RuleDescription? b)
    {
        if (a is null) return new(RuleChangeKind.Added, a, b, []);
        if (b is null) return new(RuleChangeKind.Removed, a, b, []);

        var behaviour = RuleAspects.Differences(a.Quantity, b.Quantity);
        var wording = Wording(a).Except(Wording(b)).Select(aspect => aspect.Name).ToList();
        List<string> aspects = [.. behaviour, .. wording];
        if (!Numbers(a.Quantity).SetEquals(Numbers(b.Quantity))) aspects.Add("numbering");

        if (behaviour.Count > 0) return new(RuleChangeKind.Changed, a, b, aspects);
        if (wording.Count > 0) return new(RuleChangeKind.Reworded, a, b, aspects);
        return aspects.Count > 0 ? new(RuleChangeKind.Renumbered, a, b, aspects) : null;
    }

    private static (string Name, string? Value)[] Wording(RuleDescription rule) =>
    [
        ("title", rule.Title),
        ("symbol", rule.Symbol),
        ("unit shown", rule.Quantity.Input is null ? rule.Unit : null),
        ("text", string.Join('\n', Texts(rule.Quantity).OfType<string>().Order(StringComparer.Ordinal))),
        ("reading", string.Join('\n', rule.Readings.Order(StringComparer.Ordinal))),
    ];

    private static IEnumerable<string?> Texts(Quantity rule) =>
        rule.Gates.Select(gate => gate.Reason).Append(rule.Message?.Text)
            .Select(text => text?.Fill(shown => $"{{{shown.Target.Id}}}"))
            .Concat(rule.Branches.Select(branch => branch.Label))
            .Concat([rule.Message?.Mend, rule.Input?.Help, rule.Check?.IfNone]);

    private static HashSet<(string, string?)> Numbers(Quantity rule) =>
        [.. rule.Citations.Select(citation => (citation.Clause, citation.Equation))];
}
