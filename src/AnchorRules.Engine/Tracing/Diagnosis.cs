namespace AnchorRules.Engine;

/// <summary>Explains why an evaluation cannot be used, by following each blocked outcome down to its causes.</summary>
internal sealed class Diagnosis(Tracer tracer, ProblemList problems)
{
    private readonly HashSet<int> seen = [];

    private Plan Plan => tracer.Plan;

    /// <summary>Reports the inputs that the rule set declares as required and the case lacks.</summary>
    public void RequiredInputs()
    {
        foreach (var input in Plan.Rules.Inputs.Where(input => !input.PerLoad).SelectMany(Plan.Layout.Instances))
        {
            var rule = input.Quantity.Input!;
            if (!Slot.Is(tracer.Frame[input], Slot.Missing)) continue;
            if (rule.AlwaysRequired || (rule.RequiredWhen is { } when && tracer.Frame[Instance.Of(when, input.Current(Plan.Rules))] == 1)) Missing(input, null);
        }
    }

    /// <summary>Reports what blocks or contradicts the outcomes of the tracer's load, or those that do not depend on one.</summary>
    public void Outcomes(Verdict verdict)
    {
        var outcomes = Plan.Rules.Quantities.Where(quantity => quantity.IsOutcome && quantity.PerLoad == tracer.Load is not null)
            .SelectMany(Plan.Layout.Instances);
        foreach (var outcome in outcomes)
        {
            var slot = tracer.Frame[outcome];
            if (slot == 0 && outcome.Quantity.Message is { Otherwise: Breach.InputError } message)
            {
                var current = outcome.Current(Plan.Rules);
                var cause = tracer.Values.Fill(message.Text, current).TrimEnd('.');
                var place = Plan.Facts.PlaceOf(Instance.Of(message.Input!, current));
                if (!problems.Mentions(place.Field))
                    problems.Add(Codes.BadValue, place, tracer.Load is { } load ? $"{cause} (load {load.Name})" : cause, message.Mend!);
            }
            else if (Slot.IsBlocked(slot) && verdict != Verdict.OutOfScope)
            {
                Follow(outcome, outcome.Quantity);
            }
        }
    }

    private void Follow(Instance instance, Quantity neededBy)
    {
        if (!seen.Add(instance.Address(Plan.Layout))) return;
        var derivation = tracer.Derive(instance);
        var blocked = derivation.Walk.Reads.Where(read => Slot.IsBlocked(tracer.Frame[read]))
            .Concat(derivation.Walk.Tested.Where(input => Slot.Is(tracer.Frame[input], Slot.Error)))
            .ToList();
        if (instance.Quantity.Role == Role.Input && blocked.Count == 0)
        {
            // An input that is an error was reported when the case was read.
            if (Slot.Is(tracer.Frame[instance], Slot.Missing)) Missing(instance, neededBy);
            else if (derivation.Taken is not null) NotComputable(derivation);
            return;
        }

        if (blocked.Count == 0) NotComputable(derivation);
        foreach (var read in blocked)
            Follow(read, instance.Quantity.Citation.Clause.Length > 0 && instance.Quantity.Role != Role.Input ? instance.Quantity : neededBy);
    }

    private void Missing(Instance input, Quantity? neededBy)
    {
        var place = Plan.Facts.PlaceOf(input);
        if (problems.Mentions(place.Field)) return;
        var cause = neededBy is null ? "missing" : $"missing, and clause {neededBy.Citation.Clause} needs it";
        problems.Add(Codes.Missing, place, cause, $"add it ({input.Quantity.Title}: {InputReader.Wanted(input.Quantity)})");
    }

    private void NotComputable(Derivation derivation)
    {
        var instance = derivation.Instance;
        var under = tracer.Load is { } load && instance.Quantity.PerLoad ? $" under load {load.Name}" : "";
        var subject = $"{instance.Id} cannot be computed for {Place.Of(Plan.Facts.Document).File}{under}";
        var absent = derivation.Walk.Reads.Find(read => Slot.Is(tracer.Frame[read], Slot.NotApplicable));
        var (code, cause, mend) = derivation switch
        {
            { CasesHolding: 0 } => (Codes.Gap, "none of its cases holds", "add the case that is missing"),
            { CasesHolding: > 1 } => (Codes.Overlap, "more than one of its cases holds", "make their conditions exclude each other"),
            _ when absent is not null => (Codes.NotComputable, $"it needs {absent.Id}, which does not apply", "guard the rule with when, unless or Applies"),
            { Taken.Formula: Lookup } => (Codes.Gap, $"{TermText.Of(derivation.Numeric!)} has no row", "check the inputs behind it, or add the row"),
            _ => (
                Codes.NotComputable,
                $"{(derivation.Numeric is { } numbers ? TermText.Of(numbers) : derivation.Why ?? "its result")} is not a usable number",
                "check the inputs behind it, or guard the rule"),
        };
        problems.Add(code, instance.Quantity.Place, $"{subject}: {cause}", mend);
    }
}
