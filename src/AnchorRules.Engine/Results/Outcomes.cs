using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;

namespace AnchorRules.Engine.Results;

/// <summary>A rule that does not apply to the anchorage, with the condition that ruled it out.</summary>
internal sealed record RuledOut(Quantity Quantity, string Reason);

/// <summary>The checks, messages and results of one evaluated frame, with the trace behind them.</summary>
internal sealed class Outcomes
{
    private readonly Tracer tracer;
    private readonly bool traced;

    /// <param name="tracer">Reads the frame.</param>
    /// <param name="traced">False leaves <see cref="Trace"/> empty, which saves most of the work.</param>
    public Outcomes(Tracer tracer, bool traced = true)
    {
        this.tracer = tracer;
        this.traced = traced;

        var isForLoad = tracer.Load is not null;
        var outcomes = tracer.Plan.Rules.Quantities
            .Where(quantity => quantity.IsOutcome && quantity.PerLoad == isForLoad)
            .ToList();

        // This is also their order in the trace.
        Results = ListResults(outcomes.Where(quantity => quantity.ResultName is not null));
        Checks = ListChecks(outcomes.Where(quantity => quantity.Role == Role.Check));
        Messages = ListMessages(outcomes.Where(quantity => quantity.Message is not null));
    }

    public IReadOnlyList<TraceStep> Results { get; }

    public IReadOnlyList<CheckResult> Checks { get; }

    public IReadOnlyList<Message> Messages { get; }

    public IReadOnlyList<TraceStep> Trace => tracer.Steps;

    /// <summary>One entry for each rule of the rule set that its selection switched off.</summary>
    public static IEnumerable<RuledOut> RuledOutRules(Plan plan)
    {
        var rules = plan.Rules.Quantities
            .Where(quantity => quantity.Role is not (Role.Condition or Role.Worst or Role.Call or Role.Output))
            .GroupBy(quantity => quantity.Entry.Json);
        foreach (var rule in rules)
        {
            if (rule.Any(quantity => plan.RuledOutBy(quantity) is null)) continue;

            var first = rule.First();
            var gate = plan.RuledOutBy(first)!;
            var condition = TermText.Of(Terms.Symbolic(gate.Condition.Target.Branches[0].Formula!));
            var reason = gate.Expected ? $"applies only if {condition}" : $"is waived because {condition}";
            yield return new RuledOut(first, reason);
        }
    }

    private IReadOnlyList<TraceStep> ListResults(IEnumerable<Quantity> results)
    {
        var steps = new List<TraceStep>();
        foreach (var result in results.SelectMany(Applying))
        {
            var isPerItem = result.Members.Count > 0;
            if (isPerItem || !Slot.IsBlocked(tracer.Frame[result])) steps.Add(StepOf(result));
        }

        return [.. steps];
    }

    private IReadOnlyList<CheckResult> ListChecks(IEnumerable<Quantity> checks)
    {
        var builder = new CheckResultBuilder(tracer, StepOf);
        var listed = new List<CheckResult>();
        foreach (var parts in checks.GroupBy(check => check.Check!.Id)) listed.AddRange(builder.Build(parts));
        return [.. listed];
    }

    private IReadOnlyList<Message> ListMessages(IEnumerable<Quantity> notesAndRequirements)
    {
        var builder = new MessageBuilder(tracer, StepOf);
        var messages = new List<Message>();
        foreach (var instance in notesAndRequirements.SelectMany(Applying))
        {
            if (builder.Build(instance) is { } message) messages.Add(message);
        }

        return [.. messages.DistinctBy(message => (message.Clause, message.Text))];
    }

    private IEnumerable<Instance> Applying(Quantity quantity) =>
        tracer.Plan.Layout.Instances(quantity).Where(instance => !Slot.Is(tracer.Frame[instance], Slot.NotApplicable));

    private TraceStep StepOf(Instance instance) => traced ? tracer.Visit(instance)[0] : tracer.DescribeAlone(instance);
}
