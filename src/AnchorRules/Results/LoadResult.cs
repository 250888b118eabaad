using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Results;

namespace AnchorRules;

/// <summary>The result for one load. Its checks and trace are worked out when first read. Thread-safe.</summary>
public sealed class LoadResult
{
    private readonly Lazy<Outcomes> outcomes;
    private readonly Lazy<Outcomes> traced;

    internal LoadResult(PreparedCase prepared, Load load, Summary summary)
    {
        Load = load;
        Summary = summary;
        outcomes = new(() => Read(withTrace: false));
        traced = new(() => Read(withTrace: true));

        Outcomes Read(bool withTrace) => prepared.Read(load, tracer => new Outcomes(tracer, withTrace));
    }

    /// <summary>The name of the load.</summary>
    public string Name => Load.Name;

    /// <summary>The verdict for this load, which includes what the anchorage breaks under any load.</summary>
    public Verdict Verdict => Summary.Verdict;

    /// <summary>The highest utilisation; 0 if no check is required, and null if one has no resistance.</summary>
    public double? Utilisation => Summary.FiniteUtilisation;

    /// <summary>The check with that utilisation; null if none is required.</summary>
    public CheckResult? Governing => Checks.Where(check => check.Severity > 0).MaxBy(check => check.Severity);

    /// <summary>The forces on each anchor in kN, by name, in the order of the case.</summary>
    public IReadOnlyList<IReadOnlyDictionary<string, double?>> Anchors =>
    [
        .. outcomes.Value.Results
            .GroupBy(step => step.Instance.Members[0])
            .OrderBy(anchor => anchor.Key)
            .Select(ForcesByName),
    ];

    /// <summary>Every check, made or not.</summary>
    public IReadOnlyList<CheckResult> Checks => outcomes.Value.Checks;

    /// <summary>What the rules say about this load.</summary>
    public IReadOnlyList<Message> Messages => outcomes.Value.Messages;

    /// <summary>All steps behind the checks and messages, down to the inputs, each after those that it uses.</summary>
    public IReadOnlyList<TraceStep> Trace => traced.Value.Trace;

    /// <summary>The title of the requirement that it breaks, or else of the check that governs.</summary>
    public string Cause => Summary.Broken?.Quantity.Title ?? Governing?.FullTitle ?? "";

    internal Load Load { get; }

    internal Summary Summary { get; }

    private static Dictionary<string, double?> ForcesByName(IEnumerable<TraceStep> steps) =>
        steps.ToDictionary(step => step.Instance.Quantity.ResultName!, step => step.Value as double?);
}
