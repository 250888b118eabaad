using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Selection;

/// <summary>What each condition guards: the rules and cases that are out once it always holds, or never does.</summary>
internal sealed class Guards(IReadOnlyList<Quantity> quantities)
{
    private readonly ILookup<(Quantity Condition, Holds ShutIf), (Quantity Rule, int Gate)> gates = quantities
        .SelectMany(rule => rule.Gates.Select((gate, position) => (Shut: ShutBy(gate), Guarded: (rule, position))))
        .ToLookup(each => each.Shut, each => each.Guarded);

    private readonly ILookup<(Quantity Condition, Holds ShutIf), Branch> cases = quantities
        .SelectMany(CasesOf)
        .ToLookup(each => (each.Condition, each.ShutIf), each => each.Case);

    /// <summary>The rules that a finding switches off, each with the position of the gate that shuts.</summary>
    public IEnumerable<(Quantity Rule, int Gate)> RulesShutBy(Finding finding) =>
        gates[(finding.Condition, finding.Holds)];

    public IEnumerable<Branch> CasesShutBy(Finding finding) => cases[(finding.Condition, finding.Holds)];

    private static (Quantity, Holds) ShutBy(Gate gate) =>
        (gate.Condition.Target, gate.Expected ? Holds.Never : Holds.Always);

    private static IEnumerable<(Quantity Condition, Holds ShutIf, Branch Case)> CasesOf(Quantity rule)
    {
        var otherwise = rule.Branches.FirstOrDefault(branch => branch.When is null);
        foreach (var branch in rule.Branches)
        {
            if (branch.When is not { Target: var condition }) continue;
            yield return (condition, Holds.Never, branch);
            if (otherwise is not null) yield return (condition, Holds.Always, otherwise);
        }
    }
}
