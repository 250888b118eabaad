namespace AnchorRules.Engine;

/// <summary>Reads a verdict off the slots of checks, requirements, notes and results. The one place where a pass is decided.</summary>
internal sealed class Judge
{
    private readonly (int Address, int Position)[] checks;
    private readonly (int Address, Instance Instance, int? Accepted)[] requirements;
    private readonly int[] others;

    public Judge(IEnumerable<Instance> outcomes, IReadOnlyList<Instance> allChecks, Layout layout)
    {
        var byRole = outcomes.ToLookup(outcome => outcome.Quantity.Role);
        var own = byRole[Role.Check].ToHashSet();
        checks = [.. allChecks.Index().Where(check => own.Contains(check.Item)).Select(check => (check.Item.Address(layout), check.Index))];
        requirements =
        [
            .. byRole[Role.Requirement].Select(each => (each.Address(layout), each, each.Acceptance?.Address(layout))),
        ];
        others = [.. byRole[Role.Note].Concat(byRole[Role.Value]).Select(other => other.Address(layout))];
    }

    public static bool Passes(double utilisation) => Tolerance.AtMost(utilisation, 1);

    /// <param name="slots">An evaluated frame's.</param>
    /// <param name="anchorage">For a load, the outcome that all loads start from.</param>
    public Summary Weigh(double[] slots, Summary? anchorage)
    {
        var (verdict, broken) = (anchorage?.Verdict ?? Verdict.Pass, anchorage?.Broken);
        var (blocked, contradicted) = (false, anchorage?.IsUsable == false);
        var (utilisation, governing) = (0.0, -1);
        foreach (var (address, position) in checks)
        {
            var value = slots[address];
            if (double.IsNaN(value))
            {
                blocked |= Slot.IsBlocked(value);
                if (!Slot.Is(value, Slot.Unbounded)) continue;
                value = double.PositiveInfinity;
            }

            if (value > utilisation) (utilisation, governing) = (value, position);
        }

        foreach (var (address, requirement, acceptance) in requirements)
        {
            var value = slots[address];
            if (value == 1 || Slot.Is(value, Slot.NotApplicable)) continue;
            blocked |= Slot.IsBlocked(value);
            if (value != 0 || (acceptance is { } accepted && slots[accepted] == 1)) continue;

            var breach = requirement.Quantity.Message!.Otherwise;
            contradicted |= breach == Breach.InputError;
            var outcome = breach == Breach.OutOfScope ? Verdict.OutOfScope : Verdict.Fail;
            if (outcome > verdict || broken is null) (verdict, broken) = (outcome > verdict ? outcome : verdict, requirement);
        }

        foreach (var address in others) blocked |= Slot.IsBlocked(slots[address]);
        if (verdict == Verdict.Pass && !Passes(utilisation)) verdict = Verdict.Fail;

        // Outside the guideline some values cannot be had, and that verdict is no pass either.
        return new Summary(verdict, utilisation, governing, broken, !contradicted && (!blocked || verdict == Verdict.OutOfScope));
    }
}
