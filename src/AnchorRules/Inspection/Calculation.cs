using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Solvers;

namespace AnchorRules.Inspection;

/// <summary>The working of a result under one load, or of what depends on none. Thread-safe.</summary>
public sealed class Calculation
{
    private readonly FrameReader frame;
    private readonly Dictionary<string, TraceStep> byId;
    private readonly Dictionary<string, List<TraceStep>> statedValues = [];
    private readonly Lazy<Compression?> compression;

    /// <summary>The tracer is used only here, so its lock need be held no longer.</summary>
    internal Calculation(ResultDetails details, LoadResult? load, IReadOnlyList<TraceStep> trace, Tracer tracer)
    {
        Details = details;
        Load = load;
        frame = new FrameReader(tracer.Plan.Rules, tracer.Frame);
        foreach (var note in trace.Where(step => step is { Role: StepRole.Note, Value: true }))
        {
            var current = frame.CurrentOf(note.Instance);
            var stated = note.Instance.Quantity.Message!.Text.References.Select(value => Instance.Of(value, current));
            statedValues[note.Id] = [.. stated.SelectMany(tracer.Visit)];
        }

        Steps = [.. trace.Concat(tracer.Steps).DistinctBy(step => step.Id)];
        byId = Steps.ToDictionary(step => step.Id);
        compression = new(FindCompression);
    }

    /// <summary>The result that it is part of.</summary>
    public ResultDetails Details { get; }

    /// <summary>The load; null for what does not depend on one.</summary>
    public LoadResult? Load { get; }

    /// <summary>The trace, followed by the working of what its notes and duties state.</summary>
    public IReadOnlyList<TraceStep> Steps { get; }

    /// <summary>Every check, made or not.</summary>
    public IReadOnlyList<CheckResult> Checks => Load?.Checks ?? Details.Result.Checks;

    /// <summary>Every requirement that applies and could be decided.</summary>
    public IReadOnlyList<RequirementResult> Requirements =>
    [
        .. from step in Steps
           where step is { Role: StepRole.Requirement, Value: bool }
           select new RequirementResult(step, StatusOf(step)),
    ];

    /// <summary>The steps of the forces that <see cref="LoadResult.Anchors"/> lists.</summary>
    public IReadOnlyList<TraceStep> AnchorForces => [.. Steps.Where(step => step.IsAnchorForce)];

    /// <summary>How the plate presses on the member; null if it does not.</summary>
    public Compression? Compression => compression.Value;

    /// <summary>The step with an id, such as one of <see cref="TraceStep.Uses"/>.</summary>
    /// <exception cref="KeyNotFoundException">It is not one of <see cref="Steps"/>.</exception>
    public TraceStep this[string id] => byId[id];

    /// <summary>Some of the steps and all that they rest on, each once, and after those that it uses.</summary>
    /// <param name="roots">The steps to start from.</param>
    /// <param name="stopsAt">Whether a step behind them is taken without what lies behind it in turn.</param>
    /// <param name="takesCondition">Which of the <see cref="TraceStep.Conditions"/> to take; null for none.</param>
    public IReadOnlyList<TraceStep> StepsBehind(
        IEnumerable<TraceStep> roots,
        Func<TraceStep, bool>? stopsAt = null,
        Func<TraceStep, bool>? takesCondition = null)
    {
        ArgumentNullException.ThrowIfNull(roots);
        var steps = new List<TraceStep>();
        var seen = new HashSet<string>();
        foreach (var root in roots)
        {
            Visit(root, goesOn: true);
        }

        return steps;

        void Visit(TraceStep step, bool goesOn)
        {
            if (!seen.Add(step.Id)) return;
            if (goesOn) VisitSources(step);
            steps.Add(step);
        }

        void VisitSources(TraceStep step)
        {
            var conditions = step.Conditions.Where(id => takesCondition?.Invoke(byId[id]) == true);
            foreach (var source in conditions.Concat(step.Uses).Select(id => byId[id]))
            {
                Visit(source, goesOn: stopsAt?.Invoke(source) != true);
            }
        }
    }

    /// <summary>The values that a note or duty states, such as a least distance. None for any other step.</summary>
    public IReadOnlyList<TraceStep> ValuesStatedIn(TraceStep note)
    {
        ArgumentNullException.ThrowIfNull(note);
        return [.. statedValues.GetValueOrDefault(note.Id) ?? []];
    }

    /// <summary>The runs of solvers that some of the steps rest on.</summary>
    public IReadOnlyList<SolverUse> SolversBehind(IEnumerable<TraceStep> roots) =>
        [.. SolverRun.Among(frame, StepsBehind(roots)).Select(run => run.ToUse())];

    /// <summary>The projected areas that one of <see cref="Checks"/> used, less those of checks it combines.</summary>
    public IReadOnlyList<CheckArea> AreasUsedBy(CheckResult check)
    {
        ArgumentNullException.ThrowIfNull(check);
        if (check.Step is null) return [];

        var steps = StepsBehind([this[check.Step]], stopsAt: step => step.Role == StepRole.Check);
        return new AreaReader(frame, Details.Geometry, steps).Read();
    }

    private RequirementStatus StatusOf(TraceStep requirement)
    {
        if (requirement.Value is true) return RequirementStatus.Holds;
        if (frame.Number(requirement.Instance.Acceptance) == 1) return RequirementStatus.Accepted;

        var breach = requirement.Instance.Quantity.Message!.Otherwise;
        return breach == Breach.Fail ? RequirementStatus.Fails : RequirementStatus.OutOfScope;
    }

    private Compression? FindCompression()
    {
        var pressing = SolverRun.Among(frame, StepsBehind(AnchorForces))
            .Where(run => run.Solver is RigidPlateSolver)
            .FirstOrDefault(run => run["compression"] > 0);
        return pressing is null ? null : new Compression(pressing);
    }
}
