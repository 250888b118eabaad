using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>A result under one load, or under none: its steps, and the values that a drawing needs beside them. One thread at a time.</summary>
internal sealed class LoadView
{
    private readonly Dictionary<string, TraceStep> byId;

    public LoadView(CaseResult result, LoadResult? load)
    {
        Result = result;
        Load = load;
        var (prepared, own) = (result.Prepared, load?.Trace ?? result.Trace);
        lock (prepared.Anchorage)
        {
            var tracer = prepared.NewTracer(load?.Load);
            var quoted =
                from note in own
                where note is { Role: StepRole.Note, Value: true }
                from reference in note.Instance.Quantity.Message!.Text.References
                from value in tracer.Visit(Instance.Of(reference, note.Instance.Current(Rules)))
                select (note.Id, value);
            Quoted = [.. quoted];
            Frame = tracer.Frame;
            Trace = [.. own.Concat(tracer.Steps).DistinctBy(step => step.Id)];
        }

        byId = Trace.ToDictionary(step => step.Id);
    }

    public CaseResult Result { get; }

    public LoadResult? Load { get; }

    public Frame Frame { get; }

    public Plan Plan => Result.Prepared.Plan;

    public RuleSet Rules => Plan.Rules;

    /// <summary>The trace of the result, and the steps behind <see cref="Quoted"/>.</summary>
    public IReadOnlyList<TraceStep> Trace { get; }

    /// <summary>The values that notes and duties state, such as a displacement.</summary>
    public IReadOnlyList<(string Note, TraceStep Value)> Quoted { get; }

    public IReadOnlyList<CheckResult> Checks => Load?.Checks ?? Result.Checks;

    /// <summary>The steps of the forces that the result lists with each anchor.</summary>
    public IEnumerable<TraceStep> AnchorForces => Trace.Where(IsAnchorForce);

    public TraceStep this[string id] => byId[id];

    public static bool IsAnchorForce(TraceStep step) => step.Instance.Quantity is { ResultName: not null, PerLoad: true };

    /// <summary>In N and mm, for the members in <paramref name="current"/>; null if it has no value.</summary>
    public double? Number(Quantity? quantity, int[] current) =>
        quantity is not null && Frame.Slots[Frame.Layout.Address(quantity, quantity.Scope, current)] is var slot && !double.IsNaN(slot) ? slot : null;

    /// <summary>The values of a quantity for each member of an index, the other members being those of <paramref name="current"/>.</summary>
    public List<double?> Numbers(Quantity quantity, Engine.Index over, int[] current) =>
    [
        .. Enumerable.Range(0, Frame.Layout.Count(over))
            .Select(member => Number(quantity, [.. current.Select((other, i) => i == over.Number ? member : other)])),
    ];

    /// <summary>The steps that lead to some steps, each after those that it uses, and those last.</summary>
    /// <param name="roots">The steps.</param>
    /// <param name="stops">Whether a step is taken without what lies behind it.</param>
    /// <param name="conditions">Whether to take the steps that decided that a rule applies, too.</param>
    /// <param name="except">Which of those to pass over.</param>
    public List<TraceStep> Behind(IEnumerable<TraceStep> roots, Func<TraceStep, bool> stops, bool conditions = false, Func<TraceStep, bool>? except = null)
    {
        var (steps, seen) = (new List<TraceStep>(), new HashSet<string>());
        foreach (var root in roots) Visit(root, isRoot: true);
        return steps;

        void Visit(TraceStep step, bool isRoot)
        {
            if (!seen.Add(step.Id)) return;
            if (isRoot || !stops(step))
            {
                foreach (var id in step.Conditions.Where(id => conditions && except?.Invoke(byId[id]) != true).Concat(step.Uses))
                    Visit(byId[id], isRoot: false);
            }

            steps.Add(step);
        }
    }
}
