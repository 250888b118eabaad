using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Tracing;

/// <summary>
/// Finds which of some inputs no check, requirement or result has read. Testing only whether an input is given is no
/// use of it, and nor is screening it for slips. One thread at a time.
/// </summary>
internal sealed class InputUsage(IReadOnlyList<Quantity> inputs)
{
    private readonly HashSet<Quantity> unread = [.. inputs];
    private readonly Dictionary<Quantity, HashSet<Quantity>> behind = [];

    /// <summary>Those that none of the evaluations taken in so far has read, in their order.</summary>
    public IEnumerable<Quantity> Unread => inputs.Where(unread.Contains);

    /// <summary>Takes in the outcomes of a tracer's load, or those that do not depend on one.</summary>
    public void Add(Tracer tracer)
    {
        var seen = new HashSet<int>();
        var isUnderLoad = tracer.Load is not null;
        var outcomes =
            from quantity in tracer.Plan.Rules.Quantities
            where quantity is { IsOutcome: true, Role: not Role.Note, Message: not { Screens: true } }
            where quantity.PerLoad == isUnderLoad
            select quantity;
        foreach (var outcome in outcomes.SelectMany(tracer.Plan.Layout.Instances).Where(Counts)) Visit(outcome);

        // Of a check that is not made, only a waiver is a use of what it read.
        bool Counts(Instance outcome)
        {
            if (outcome.Quantity.Role != Role.Check) return true;
            if (!Slot.Is(tracer.Frame[outcome], Slot.NotApplicable)) return true;

            var hasWaiver = outcome.Quantity.Gates.Any(gate => !gate.Expected);
            return hasWaiver && tracer.Derive(outcome).ClosedGate is { Expected: false };
        }

        void Visit(Instance instance)
        {
            // Deriving a step is costly, and most lead to nothing that is still unread.
            if (!InputsBehind(instance.Quantity).Overlaps(unread)) return;
            if (!seen.Add(instance.Address(tracer.Plan.Layout))) return;

            unread.Remove(instance.Quantity);
            var derivation = tracer.Derive(instance);
            if (derivation.Given is { } given) Visit(given);
            foreach (var read in derivation.Walk.Reads.Concat(derivation.GateWalk.Reads)) Visit(read);
        }
    }

    private HashSet<Quantity> InputsBehind(Quantity quantity)
    {
        if (behind.TryGetValue(quantity, out var known)) return known;
        HashSet<Quantity> found = [.. quantity.Reads.Distinct().SelectMany(InputsBehind)];
        if (unread.Contains(quantity)) found.Add(quantity);
        behind[quantity] = found;
        return found;
    }
}
