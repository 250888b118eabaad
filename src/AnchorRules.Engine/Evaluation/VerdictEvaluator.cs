using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;

namespace AnchorRules.Engine.Evaluation;

/// <summary>
/// Reads a verdict off the slots of checks, requirements, notes and results. The one place where a pass is decided.
/// </summary>
internal sealed class VerdictEvaluator
{
    private readonly CheckSlot[] checks;
    private readonly RequirementSlot[] requirements;
    private readonly int[] notesAndResults;

    public VerdictEvaluator(IEnumerable<Instance> outcomes, IReadOnlyList<Instance> allChecks, Layout layout)
    {
        var byRole = outcomes.ToLookup(outcome => outcome.Quantity.Role);
        var ownChecks = byRole[Role.Check].ToHashSet();
        checks = allChecks.Index()
            .Where(check => ownChecks.Contains(check.Item))
            .Select(check => new CheckSlot(check.Item.Address(layout), check.Index))
            .ToArray();
        requirements = byRole[Role.Requirement]
            .Select(each => new RequirementSlot(each.Address(layout), each, each.Acceptance?.Address(layout)))
            .ToArray();
        notesAndResults = byRole[Role.Note]
            .Concat(byRole[Role.Value])
            .Select(outcome => outcome.Address(layout))
            .ToArray();
    }

    public static bool Passes(double utilisation) => Tolerance.AtMost(utilisation, 1);

    /// <param name="slots">An evaluated frame's.</param>
    /// <param name="anchorage">For a load, the outcome that all loads start from.</param>
    public Summary Evaluate(double[] slots, Summary? anchorage)
    {
        var isBlocked = false;
        var utilisation = 0.0;
        var governing = -1;
        foreach (var check in checks)
        {
            var value = slots[check.Address];
            if (double.IsNaN(value))
            {
                isBlocked |= Slot.IsBlocked(value);
                if (!Slot.Is(value, Slot.Unbounded)) continue;
                value = double.PositiveInfinity;
            }

            if (value > utilisation)
            {
                utilisation = value;
                governing = check.Position;
            }
        }

        var verdict = anchorage?.Verdict ?? Verdict.Pass;
        var broken = anchorage?.Broken;
        var hasInputError = anchorage is { IsUsable: false };
        foreach (var requirement in requirements)
        {
            var value = slots[requirement.Address];
            isBlocked |= Slot.IsBlocked(value);
            if (value != 0 || requirement.IsAccepted(slots)) continue;

            var breach = requirement.Instance.Quantity.Message!.Otherwise;
            hasInputError |= breach == Breach.InputError;
            var outcome = breach == Breach.OutOfScope ? Verdict.OutOfScope : Verdict.Fail;
            if (outcome > verdict)
            {
                verdict = outcome;
                broken = requirement.Instance;
            }

            broken ??= requirement.Instance;
        }

        foreach (var address in notesAndResults) isBlocked |= Slot.IsBlocked(slots[address]);
        if (verdict == Verdict.Pass && !Passes(utilisation)) verdict = Verdict.Fail;

        // Outside the guideline some values cannot be had, and that verdict is no pass either.
        var lacksValues = isBlocked && verdict != Verdict.OutOfScope;
        return new Summary(verdict, utilisation, governing, broken, IsUsable: !hasInputError && !lacksValues);
    }

    /// <param name="Address">That of its utilisation.</param>
    /// <param name="Position">Its position among all checks of the plan.</param>
    private readonly record struct CheckSlot(int Address, int Position);

    private readonly record struct RequirementSlot(int Address, Instance Instance, int? AcceptanceAddress)
    {
        public bool IsAccepted(double[] slots) => AcceptanceAddress is { } address && slots[address] == 1;
    }
}
