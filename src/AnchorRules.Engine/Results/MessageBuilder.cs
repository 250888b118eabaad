using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;

namespace AnchorRules.Engine.Results;

/// <summary>Makes the message of a note or requirement from an evaluated frame.</summary>
/// <param name="tracer">Reads the frame.</param>
/// <param name="stepOf">Gives the step of an instance, and may add it to the trace.</param>
internal sealed class MessageBuilder(Tracer tracer, Func<Instance, TraceStep> stepOf)
{
    private Frame Frame => tracer.Frame;

    /// <summary>Null if there is nothing to say.</summary>
    public Message? Build(Instance instance)
    {
        var role = instance.Quantity.Role;
        var rule = instance.Quantity.Message!;
        var slot = Frame[instance];
        if (double.IsNaN(slot) || rule.Otherwise == Breach.InputError) return null;
        if (role == Role.Note && slot == 0) return null;
        if (rule.Screens && slot == 1) return null;

        // A requirement that holds has a step in the trace, but no message.
        var step = stepOf(instance);
        if (role == Role.Requirement && slot == 1) return null;

        return new Message(KindOf(instance, rule), step.Clause, TextOf(instance, rule))
        {
            IsHeadline = rule.IsHeadline,
            Title = step.Title,
            Load = tracer.Load?.Name,
            Step = step.Id,
        };
    }

    private MessageKind KindOf(Instance instance, MessageRule rule)
    {
        if (instance.Acceptance is { } acceptance && Frame[acceptance] == 1) return MessageKind.Warning;
        if (rule.IsDuty) return MessageKind.Duty;
        if (rule.IsWarning) return MessageKind.Warning;
        if (instance.Quantity.Role == Role.Note) return MessageKind.Note;
        return rule.Otherwise == Breach.Fail ? MessageKind.Fail : MessageKind.OutOfScope;
    }

    private string TextOf(Instance instance, MessageRule rule)
    {
        var current = instance.Current(tracer.Plan.Rules);
        var missing = rule.RequestedInputs
            .Where(input => Slot.Is(Frame[Instance.Of(input, current)], Slot.Missing))
            .ToList();
        var text = tracer.Formatter.Fill(rule.Text, current) + MessageRule.Listing(missing);
        if (instance.Quantity.IsBeyondText) text += " This limit is ours, beyond the text of the guideline.";
        return text;
    }
}
