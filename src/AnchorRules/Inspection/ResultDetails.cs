using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;

namespace AnchorRules.Inspection;

/// <summary>All that a report needs of a result, beyond what the result itself lists. Thread-safe.</summary>
public sealed class ResultDetails
{
    private readonly Plan plan;
    private readonly Lazy<IReadOnlyList<TraceStep>> inputs;
    private readonly Lazy<Calculation> unloaded;

    internal ResultDetails(CaseResult result)
    {
        Result = result;
        plan = result.Prepared.Plan;
        inputs = new(() => result.Inputs);
        unloaded = new(() => Trace(null));
        Geometry = new GeometryReader(Anchorage).Read();
    }

    /// <summary>The result.</summary>
    public CaseResult Result { get; }

    /// <summary>What the rule set calls its report, such as a test report; null if it does not say.</summary>
    public string? DocumentTitle => Presentation.Title;

    /// <summary>Whether the case is checked under loads. An evaluation of tests is not.</summary>
    public bool NeedsLoads => plan.NeedsLoads;

    /// <summary>The loads that govern a check or give rise to a message, or else the first.</summary>
    public IReadOnlyList<LoadResult> DecisiveLoads => Result.Decisive;

    /// <summary>The project that the case belongs to.</summary>
    public ProjectDetails Project => new(key => Result.Case.Document["project"]?.Text(key));

    /// <summary>The name of the product; null if the case does not state it.</summary>
    public string? ProductName => StepOf(Presentation.Cover.Product)?.Display;

    /// <summary>The number of the product's ETA; null if the case does not state it.</summary>
    public string? Approval => StepOf(Presentation.Cover.Approval)?.Display;

    /// <summary>The inputs that the rule set puts at the head of a report.</summary>
    public IReadOnlyList<Particular> Particulars =>
        [.. Presentation.Head.Select(input => new Particular(new Variable(input), StepOf(new Instance(input, []))))];

    /// <summary>What there is to draw; null if the case has no anchors.</summary>
    public AnchorageGeometry? Geometry { get; }

    /// <summary>The lists of measured values that the rule set plots and the case gives.</summary>
    public IReadOnlyList<MeasuredSeries> Series => MeasuredSeries.AllIn(Anchorage, unloaded.Value.Steps);

    private Presentation Presentation => plan.Rules.Presentation;

    private FrameReader Anchorage => new(plan.Rules, plan.AnchorageFrame);

    /// <summary>The working under a load. Each call evaluates that load again, so keep what it gives.</summary>
    /// <param name="load">A load of this result; null for what does not depend on one.</param>
    /// <exception cref="ArgumentException">The load belongs to another result.</exception>
    public Calculation Under(LoadResult? load)
    {
        if (load is null) return unloaded.Value;

        ThrowIfForeign(load);
        return Trace(load);
    }

    /// <summary>Every component of a load of this result, in the order of the rule set.</summary>
    /// <exception cref="ArgumentException">The load belongs to another result.</exception>
    public IReadOnlyList<LoadValue> ValuesOf(LoadResult load)
    {
        ArgumentNullException.ThrowIfNull(load);
        ThrowIfForeign(load);
        return LoadValueReader.Read(plan, load.Load.Values);
    }

    /// <summary>
    /// Whether a printed calculation leaves out a value of this result: one that the rule set calls bookkeeping, a flag
    /// for a single anchor or edge, or a constant handed to a block. Never one that an overlay wrote.
    /// </summary>
    public bool IsBookkeeping(TraceStep step)
    {
        ArgumentNullException.ThrowIfNull(step);
        if (step.Role != StepRole.Value || step.Overlay is not null) return false;

        var quantity = step.Instance.Quantity;
        if (Presentation.Bookkeeping.Contains(quantity)) return true;

        var isFlag = step.Value is bool;
        var isPerMember = quantity.Scope.Count > 0;
        if (quantity.Role == Role.Argument) return isFlag || isPerMember || step.Symbolic is NumberTerm;
        if (quantity.Role == Role.Output) return isFlag;
        if (!isFlag || !isPerMember) return false;

        // A flag for a named member, such as an edge, is worth printing if it compares numbers.
        var isPerItem = quantity.Scope.Any(index => index.Collection.Names is null);
        return isPerItem || step.NumericFormula?.HasNumber != true;
    }

    private Calculation Trace(LoadResult? load)
    {
        var trace = load?.Trace ?? Result.Trace;
        return Result.Prepared.Read(load?.Load, tracer => new Calculation(this, load, trace, tracer));
    }

    private void ThrowIfForeign(LoadResult load)
    {
        if (DecisiveLoads.Contains(load) || Result.Loads.Contains(load)) return;
        throw new ArgumentException("The load belongs to another result.", nameof(load));
    }

    private TraceStep? StepOf(Instance? input) => input is null
        ? null
        : inputs.Value.FirstOrDefault(step => step.Id == input.Id);
}
