using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Tracing;

/// <summary>Explains why an evaluation cannot be used, by following each blocked outcome down to its causes.</summary>
internal sealed class Diagnosis(Tracer tracer, ProblemList problems)
{
    private readonly HashSet<int> seen = [];

    private Plan Plan => tracer.Plan;

    /// <summary>Reports the inputs that the rule set declares as required and the case lacks.</summary>
    public void RequiredInputs()
    {
        var inputs = Plan.Rules.Inputs.Where(input => !input.PerLoad).SelectMany(Plan.Layout.Instances);
        foreach (var input in inputs)
        {
            if (Slot.Is(tracer.Frame[input], Slot.Missing) && IsRequired(input)) Missing(input, null);
        }
    }

    /// <summary>Reports what blocks or contradicts the outcomes of the tracer's load, or those of no load.</summary>
    public void Outcomes(Verdict verdict)
    {
        var isUnderLoad = tracer.Load is not null;
        var outcomes = Plan.Rules.Quantities
            .Where(quantity => quantity.IsOutcome && quantity.PerLoad == isUnderLoad)
            .SelectMany(Plan.Layout.Instances);
        foreach (var outcome in outcomes)
        {
            var slot = tracer.Frame[outcome];
            if (slot == 0 && outcome.Quantity.Message is { Otherwise: Breach.InputError } message)
            {
                Contradiction(outcome, message);
            }
            else if (Slot.IsBlocked(slot) && verdict != Verdict.OutOfScope)
            {
                Follow(outcome, outcome.Quantity);
            }
        }
    }

    private bool IsRequired(Instance input)
    {
        var rule = input.Quantity.Input!;
        if (rule.AlwaysRequired) return true;
        return rule.RequiredWhen is { } when && tracer.Frame[Instance.Of(when, input.Current(Plan.Rules))] == 1;
    }

    private void Contradiction(Instance requirement, MessageRule message)
    {
        var current = requirement.Current(Plan.Rules);
        var place = Plan.Facts.PlaceOf(Instance.Of(message.Input!, current));
        if (problems.Mentions(place.Field)) return;

        var cause = tracer.Formatter.Fill(message.Text, current).TrimEnd('.');
        var under = tracer.Load is { } load ? $" (load {load.Name})" : "";
        problems.Add(Codes.BadValue, place, cause + under, message.Mend!);
    }

    private void Follow(Instance instance, Quantity neededBy)
    {
        if (!seen.Add(instance.Address(Plan.Layout))) return;

        var quantity = instance.Quantity;
        var derivation = tracer.Derive(instance);
        var blocked = derivation.Walk.Reads
            .Where(read => Slot.IsBlocked(tracer.Frame[read]))
            .Concat(derivation.Walk.Tested.Where(input => Slot.Is(tracer.Frame[input], Slot.Error)))
            .ToList();
        if (blocked.Count == 0) Cause(derivation, neededBy);

        var citesClause = quantity.Citation.Clause.Length > 0 && quantity.Role != Role.Input;
        foreach (var read in blocked)
        {
            Follow(read, citesClause ? quantity : neededBy);
        }
    }

    /// <summary>Reports an instance that is blocked although nothing that it reads is.</summary>
    private void Cause(Derivation derivation, Quantity neededBy)
    {
        var instance = derivation.Instance;
        var isInput = instance.Quantity.Role == Role.Input;
        if (isInput && Slot.Is(tracer.Frame[instance], Slot.Missing))
        {
            Missing(instance, neededBy);
            return;
        }

        // An input that the case wrote wrongly was reported when it was read.
        if (!isInput || derivation.TakenBranch is not null) NotComputable(derivation);
    }

    private void Missing(Instance input, Quantity? neededBy)
    {
        var place = Plan.Facts.PlaceOf(input);
        if (problems.Mentions(place.Field)) return;

        var cause = neededBy is null ? "missing" : $"missing, and clause {neededBy.Citation.Clause} needs it";
        var mend = $"add it ({input.Quantity.Title}: {InputReader.DescribeExpected(input.Quantity)})";
        problems.Add(Codes.Missing, place, cause, mend);
    }

    private void NotComputable(Derivation derivation)
    {
        var instance = derivation.Instance;
        var under = tracer.Load is { } load && instance.Quantity.PerLoad ? $" under load {load.Name}" : "";
        var subject = $"{instance.Id} cannot be computed for {Place.Of(Plan.Facts.Document).File}{under}";
        var (code, cause, mend) = FaultOf(derivation);
        problems.Add(code, instance.Quantity.Place, $"{subject}: {cause}", mend);
    }

    private (string Code, string Cause, string Mend) FaultOf(Derivation derivation)
    {
        if (derivation.CasesHolding == 0)
        {
            return (Codes.Gap, "none of its cases holds", "add the case that is missing");
        }

        if (derivation.CasesHolding > 1)
        {
            return (Codes.Overlap, "more than one of its cases holds", "make their conditions exclude each other");
        }

        if (derivation.Walk.Reads.Find(read => Slot.Is(tracer.Frame[read], Slot.NotApplicable)) is { } absent)
        {
            var cause = $"it needs {absent.Id}, which does not apply";
            return (Codes.NotComputable, cause, "guard the rule with when, unless or Applies");
        }

        var shown = derivation.Numeric is { } numbers ? TermText.Of(numbers) : derivation.Reason ?? "its result";
        return derivation.TakenBranch?.Formula is Lookup
            ? (Codes.Gap, $"{shown} has no row", "check the inputs behind it, or add the row")
            : (Codes.NotComputable, $"{shown} is not a usable number", "check the inputs behind it, or guard the rule");
    }
}
