namespace AnchorRules.Engine;

/// <summary>A rule that does not apply to the anchorage, with the condition that ruled it out.</summary>
internal sealed record RuledOut(Quantity Quantity, string Reason);

/// <summary>The checks, messages and results of one evaluated frame, with the trace behind them.</summary>
internal sealed class Outcomes
{
    private readonly Tracer tracer;
    private readonly Func<Instance, TraceStep> stepOf;

    /// <param name="tracer">Reads the frame.</param>
    /// <param name="traced">False leaves <see cref="Trace"/> empty, which saves most of the work.</param>
    public Outcomes(Tracer tracer, bool traced = true)
    {
        this.tracer = tracer;
        stepOf = traced ? instance => tracer.Visit(instance)[0] : tracer.DescribeAlone;
        var own = Plan.Rules.Quantities.Where(quantity => quantity.IsOutcome && quantity.PerLoad == tracer.Load is not null).ToList();
        Results = [.. own.Where(quantity => quantity.ResultName is not null).SelectMany(Applying)
            .Where(result => result.Members.Count > 0 || !Slot.IsBlocked(Frame[result])).Select(stepOf)];
        Checks = [.. own.Where(quantity => quantity.Role == Role.Check).GroupBy(check => check.Check!.Id).SelectMany(ChecksOf)];
        Messages = [.. own.Where(quantity => quantity.Message is not null)
            .SelectMany(Applying)
            .Select(MessageOf)
            .OfType<Message>()
            .DistinctBy(message => (message.Clause, message.Text))];
    }

    public IReadOnlyList<TraceStep> Results { get; }

    public IReadOnlyList<CheckResult> Checks { get; }

    public IReadOnlyList<Message> Messages { get; }

    public IReadOnlyList<TraceStep> Trace => tracer.Steps;

    private Plan Plan => tracer.Plan;

    private Frame Frame => tracer.Frame;

    /// <summary>One entry for each rule of the rule set that its selection switched off.</summary>
    public static IEnumerable<RuledOut> RuledOutRules(Plan plan)
    {
        foreach (var rule in plan.Rules.Quantities.Where(quantity => quantity.Role is not (Role.Condition or Role.Worst or Role.Call or Role.Output))
            .GroupBy(quantity => quantity.Entry.Json))
        {
            if (!rule.All(quantity => plan.RuledOutBy(quantity) is not null)) continue;
            var gate = plan.RuledOutBy(rule.First())!;
            var condition = TermText.Of(Terms.Symbolic(gate.Condition.Target.Branches[0].Formula!));
            yield return new RuledOut(rule.First(), gate.Expected ? $"applies only if {condition}" : $"is waived because {condition}");
        }
    }

    /// <summary>The scope of a check in words. A numbered set says nothing by itself, so it is named by its members.</summary>
    private string? ScopeOf(Instance check)
    {
        var rule = check.Quantity.Check!;
        var scope = check.Scope;
        if (rule.Involves is var (index, member) && scope is not null)
        {
            var current = check.Current(Plan.Rules);
            var numbers = Enumerable.Range(0, Frame.Layout.Count(index)).Where(position =>
            {
                current[index.Number] = position;
                return Frame[Instance.Of(member, current)] == 1;
            }).Select(position => position + 1).ToList();
            var inSet = check.Quantity.Scope.Where((own, i) => own.Collection.HasSeveral(check.Members[i])).Any();
            if (inSet) scope += $" ({index.Collection.Id}{(numbers.Count == 1 ? "" : "s")} {string.Join(", ", numbers)})";
        }

        return rule.WithPart(scope);
    }

    private IEnumerable<Instance> Applying(Quantity quantity) =>
        Plan.Layout.Instances(quantity).Where(instance => !Slot.Is(Frame[instance], Slot.NotApplicable));

    private Message? MessageOf(Instance instance)
    {
        var (rule, slot) = (instance.Quantity.Message!, Frame[instance]);
        if (double.IsNaN(slot) || rule.Otherwise == Breach.InputError) return null;
        if (instance.Quantity.Role == Role.Note && slot == 0) return null;
        if (rule.Screens && slot == 1) return null;
        var step = stepOf(instance);
        if (instance.Quantity.Role == Role.Requirement && slot == 1) return null;

        var accepted = instance.Acceptance is { } acceptance && Frame[acceptance] == 1;
        var kind = rule switch
        {
            _ when accepted => MessageKind.Warning,
            { IsDuty: true } => MessageKind.Duty,
            { IsWarning: true } => MessageKind.Warning,
            _ when instance.Quantity.Role == Role.Note => MessageKind.Note,
            { Otherwise: Breach.Fail } => MessageKind.Fail,
            _ => MessageKind.OutOfScope,
        };
        var current = instance.Current(Plan.Rules);
        var lacking = rule.Wanted.Where(input => Slot.Is(Frame[Instance.Of(input, current)], Slot.Missing)).ToList();
        var text = tracer.Values.Fill(rule.Text, current) + MessageRule.Listing(lacking);
        if (instance.Quantity.IsBeyondText) text += " This limit is ours, beyond the text of the guideline.";
        return new Message(kind, step.Clause, text)
        {
            IsHeadline = rule.IsHeadline,
            Title = step.Title,
            Load = tracer.Load?.Name,
            Step = step.Id,
        };
    }

    /// <summary>
    /// A check is listed for each member that its <c>when</c> lets through. If it is made for none, one entry with the reason stands
    /// for all, unless the check belongs to another design method altogether. One beyond the text is listed only if required.
    /// </summary>
    private List<CheckResult> ChecksOf(IEnumerable<Quantity> parts)
    {
        var instances = parts.SelectMany(Plan.Layout.Instances).Select(tracer.Derive).ToList();
        var listed = instances.Where(check => check.Shut is not { Expected: true } || !Slot.Is(Frame[check.Instance], Slot.NotApplicable))
            .Select(CheckOf)
            .Where(check => !check.BeyondText || check.Status != CheckStatus.NotRequired)
            .ToList();
        if (listed.Count > 1 && listed.TrueForAll(check => check.Status == CheckStatus.NotRequired && check.Reason == listed[0].Reason))
            return [listed[0] with { Scope = null }];
        if (listed.Count > 0) return listed;

        var idle = instances.Find(check => check.Instance.Quantity.Check!.IfNone is not null && !IsForeign(check.Instance.Quantity));
        return idle is null ? [] : [Blank(idle.Instance.Quantity) with { Status = CheckStatus.NotRequired, Reason = idle.Instance.Quantity.Check!.IfNone }];
    }

    /// <summary>Whether the file that a check stands in was switched off as a whole.</summary>
    private bool IsForeign(Quantity check) =>
        Plan.RuledOutBy(check) is { } gate && check.Gates.Take(check.Entry.File.Items("when").Count()).Contains(gate);

    private static CheckResult Blank(Quantity check) =>
        new()
    {
        Id = check.Check!.Id,
        Title = check.Title,
        Clause = check.Citation.Clause,
        Unit = check.Operands[0].Unit.Name,
        BeyondText = check.IsBeyondText,
    };

    private CheckResult CheckOf(Derivation derivation)
    {
        var (instance, quantity) = (derivation.Instance, derivation.Instance.Quantity);
        var slot = Frame[instance];
        var step = stepOf(instance);
        var result = Blank(quantity) with { Scope = ScopeOf(instance), Clause = step.Clause, Step = step.Id };
        if (Slot.Is(slot, Slot.NotApplicable)) return result with { Status = CheckStatus.NotRequired, Reason = derivation.Why };
        if (Slot.IsBlocked(slot))
            return result with { Status = CheckStatus.NotComputed, Reason = "the case is out of scope, and a value for this check cannot be had" };

        var current = instance.Current(Plan.Rules);
        var sides = quantity.Operands.Select(side => Values.NumberOf(Frame[new Instance(side, [.. instance.Members])], side.Unit)).ToList();
        return result with
        {
            Status = Judge.Passes(slot) ? CheckStatus.Pass : CheckStatus.Fail,
            Action = sides[0],
            Resistance = sides[1],
            Utilisation = Values.NumberOf(slot, Unit.One),
            Combines = [.. quantity.Check!.Combines.Select(ratio => RatioOf(Instance.Of(ratio, current)))],
            Exponent = quantity.Check.Exponent is { } exponent
                ? Values.NumberOf(Frame[Instance.Of(exponent, current)], Unit.One)
                : quantity.Check.Combines.Count > 0 ? 1 : null,
        };
    }

    private CombinedRatio RatioOf(Instance ratio)
    {
        var behind = tracer.Derive(ratio).Walk.Reads.Find(read => read.Quantity.Role == Role.Worst && Slot.Is(Frame[read], Frame[ratio]));
        var check = behind is null ? null : tracer.Derive(behind).Walk.Reads.FirstOrDefault()?.Quantity;
        return new(ratio.Quantity.Symbol, Values.NumberOf(Frame[ratio], Unit.One), check?.Check!.Id, check?.Title);
    }
}
