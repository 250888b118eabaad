using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Forms;

/// <summary>Reads the state of each input off a plan, and off its result if there is one.</summary>
internal sealed class InputStateReader
{
    private readonly PreparedCase prepared;
    private readonly Plan plan;
    private readonly HashSet<string> tracedInputs = [];
    private readonly HashSet<Quantity> readByRulesInForce;

    public InputStateReader(PreparedCase prepared, CaseResult? result, CancellationToken cancel)
    {
        this.prepared = prepared;
        plan = prepared.Plan;
        readByRulesInForce = [.. plan.Rules.Quantities.Where(IsInForce).SelectMany(quantity => quantity.Reads)];
        if (result is null) return;

        foreach (var load in result.Decisive)
        {
            cancel.ThrowIfCancellationRequested();
            AddInputsOf(load.Trace);
        }

        AddInputsOf(result.Trace);
    }

    /// <param name="prefix">What stands before each key.</param>
    public IEnumerable<InputState> Read(string prefix)
    {
        foreach (var input in plan.Rules.Inputs.Where(input => !input.PerLoad).SelectMany(plan.Layout.Instances))
            yield return StateOf(input, prefix);
        yield return new InputState(prefix + CasePath.Loads) { IsNeeded = plan.NeedsLoads };
    }

    private InputState StateOf(Instance input, string prefix)
    {
        var step = Slot.IsBlocked(plan.AnchorageFrame[input]) ? null : prepared.Anchorage.DescribeAlone(input);
        var isFromProduct = step?.Source is not null || IsMadeUpForProduct(input);
        var matters = IsRequired(input) || IsEasilyForgotten(input) || tracedInputs.Contains(input.Id);
        return new InputState(prefix + plan.Facts.FieldOf(input))
        {
            Declaration = new InputDeclaration(input.Quantity, plan.Rules),
            IsNeeded = matters && !isFromProduct,
            IsFromProduct = isFromProduct,
            Step = step,
        };
    }

    private void AddInputsOf(IEnumerable<TraceStep> trace) =>
        tracedInputs.UnionWith(trace.Where(step => step.Role == StepRole.Input).Select(step => step.Id));

    private bool IsInForce(Quantity quantity) => plan.IsPlanned(quantity) && plan.RuledOutBy(quantity) is null;

    private bool IsRequired(Instance input)
    {
        var rule = input.Quantity.Input!;
        if (rule.AlwaysRequired) return true;
        if (rule.RequiredWhen is not { } condition) return false;
        return plan.AnchorageFrame[Instance.Of(condition, input.Current(plan.Rules))] == 1;
    }

    /// <summary>An edge that is left out raises no fault and stands in no trace, so its field must not hide.</summary>
    private bool IsEasilyForgotten(Instance input) =>
        input.Members.Count > 0
        && input.Quantity.Input is { Source: null, Default: null }
        && readByRulesInForce.Contains(input.Quantity);

    /// <summary>The name and the ETA of a product are made up for it, so they were written in no place.</summary>
    private bool IsMadeUpForProduct(Instance input)
    {
        var written = plan.Facts.Written.GetValueOrDefault(input.Address(plan.Layout));
        return written is not null && written.Annotation<Place>() is null;
    }
}
