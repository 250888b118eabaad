using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Engine.Units;

namespace AnchorRules.Engine.Results;

/// <summary>Makes the results of a check from an evaluated frame.</summary>
/// <param name="tracer">Reads the frame.</param>
/// <param name="stepOf">Gives the step of an instance, and may add it to the trace.</param>
internal sealed class CheckResultBuilder(Tracer tracer, Func<Instance, TraceStep> stepOf)
{
    private Plan Plan => tracer.Plan;

    private Frame Frame => tracer.Frame;

    /// <summary>
    /// A check is listed for each member that its <c>when</c> lets through. If it is made for none, one entry with the
    /// reason stands for all, unless the check belongs to another design method altogether. One beyond the text is
    /// listed only if required.
    /// </summary>
    /// <param name="parts">The checks that share an id.</param>
    public List<CheckResult> Build(IEnumerable<Quantity> parts)
    {
        var derivations = parts.SelectMany(Plan.Layout.Instances).Select(tracer.Derive).ToList();
        var listed = new List<CheckResult>();
        foreach (var derivation in derivations)
        {
            if (IsStoppedByWhen(derivation)) continue;

            var result = ResultOf(derivation);
            if (!result.BeyondText || result.Status != CheckStatus.NotRequired) listed.Add(result);
        }

        if (listed.Count == 0) return WithoutMembers(derivations.Select(derivation => derivation.Instance.Quantity));
        if (listed.Count > 1 && AreWaivedAlike(listed)) return [listed[0] with { Scope = null }];
        return listed;
    }

    private static bool AreWaivedAlike(List<CheckResult> results) =>
        results.TrueForAll(result => result.Status == CheckStatus.NotRequired && result.Reason == results[0].Reason);

    private static CheckResult Blank(Quantity check) => new()
    {
        Id = check.Check!.Id,
        Title = check.Title,
        Clause = check.Citation.Clause,
        Unit = check.Operands[0].Unit.Name,
        BeyondText = check.IsBeyondText,
    };

    private bool IsStoppedByWhen(Derivation check) =>
        check.ClosedGate is { Expected: true } && Slot.Is(Frame[check.Instance], Slot.NotApplicable);

    private List<CheckResult> WithoutMembers(IEnumerable<Quantity> parts)
    {
        var check = parts.FirstOrDefault(part => part.Check!.IfNone is not null && !IsFileRuledOut(part));
        if (check is null) return [];
        return [Blank(check) with { Status = CheckStatus.NotRequired, Reason = check.Check!.IfNone }];
    }

    /// <summary>Whether the file that a check stands in was switched off as a whole.</summary>
    private bool IsFileRuledOut(Quantity check)
    {
        if (Plan.RuledOutBy(check) is not { } gate) return false;

        var gatesOfFile = check.Gates.Take(check.Entry.File.Items("when").Count());
        return gatesOfFile.Contains(gate);
    }

    private CheckResult ResultOf(Derivation derivation)
    {
        var instance = derivation.Instance;
        var slot = Frame[instance];
        var step = stepOf(instance);
        var result = Blank(instance.Quantity) with { Scope = ScopeOf(instance), Clause = step.Clause, Step = step.Id };
        if (Slot.Is(slot, Slot.NotApplicable))
            return result with { Status = CheckStatus.NotRequired, Reason = derivation.Reason };

        if (Slot.IsBlocked(slot))
        {
            return result with
            {
                Status = CheckStatus.NotComputed,
                Reason = "the case is out of scope, and a value for this check cannot be had",
            };
        }

        var rule = instance.Quantity.Check!;
        var current = instance.Current(Plan.Rules);
        return result with
        {
            Status = VerdictEvaluator.Passes(slot) ? CheckStatus.Pass : CheckStatus.Fail,
            Action = SideOf(instance, 0),
            Resistance = SideOf(instance, 1),
            Utilisation = SlotFormatter.NumberOf(slot, Unit.One),
            Combines = [.. rule.Combines.Select(ratio => RatioOf(Instance.Of(ratio, current)))],
            Exponent = ExponentOf(rule, current),
        };
    }

    /// <summary>The scope of a check in words. A set's number says nothing by itself, so its items are added.</summary>
    private string? ScopeOf(Instance check)
    {
        var rule = check.Quantity.Check!;
        var scope = check.Scope;
        if (scope is null || rule.Involves is not { } involves || !IsForSet(check)) return rule.WithPart(scope);

        var numbers = InvolvedItems(check, involves);
        var plural = numbers.Count == 1 ? "" : "s";
        return rule.WithPart($"{scope} ({involves.Index.Collection.Id}{plural} {string.Join(", ", numbers)})");
    }

    private static bool IsForSet(Instance check) =>
        check.Quantity.Scope.Where((index, i) => index.Collection.HasSeveral(check.Members[i])).Any();

    private List<int> InvolvedItems(Instance check, Involvement involves)
    {
        var current = check.Current(Plan.Rules);
        var numbers = new List<int>();
        for (var position = 0; position < Frame.Layout.Count(involves.Index); position++)
        {
            current[involves.Index.Number] = position;
            if (Frame[Instance.Of(involves.Member, current)] == 1) numbers.Add(position + 1);
        }

        return numbers;
    }

    private double? SideOf(Instance check, int position)
    {
        var side = check.Quantity.Operands[position];
        return SlotFormatter.NumberOf(Frame[new Instance(side, [.. check.Members])], side.Unit);
    }

    private double? ExponentOf(CheckRule rule, int[] current)
    {
        if (rule.Exponent is { } exponent)
            return SlotFormatter.NumberOf(Frame[Instance.Of(exponent, current)], Unit.One);
        return rule.Combines.Count > 0 ? 1 : null;
    }

    private CombinedRatio RatioOf(Instance ratio)
    {
        var check = CheckBehind(ratio);
        var value = SlotFormatter.NumberOf(Frame[ratio], Unit.One);
        return new CombinedRatio(ratio.Quantity.Symbol, value, check?.Check!.Id, check?.Title);
    }

    /// <summary>The check whose utilisation a ratio took on, if there is one.</summary>
    private Quantity? CheckBehind(Instance ratio)
    {
        var reads = tracer.Derive(ratio).Walk.Reads;
        var worst = reads.Find(read => read.Quantity.Role == Role.Worst && Slot.Is(Frame[read], Frame[ratio]));
        if (worst is null) return null;
        return tracer.Derive(worst).Walk.Reads.FirstOrDefault()?.Quantity;
    }
}
