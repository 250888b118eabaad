using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;

namespace AnchorRules.Checking;

/// <summary>The faults of one check: those of the case, and those that its loads bring out. Not thread-safe.</summary>
internal sealed class CheckFaults
{
    private const string ReportIt = "report this as a fault of the engine";

    private readonly PreparedCase prepared;
    private int diagnosed;

    public CheckFaults(PreparedCase prepared)
    {
        this.prepared = prepared;
        Problems.AddRange(prepared.Problems);
    }

    public ProblemList Problems { get; } = new();

    private Plan Plan => prepared.Plan;

    /// <summary>Finds out why a load cannot be used.</summary>
    public void Diagnose(Load load)
    {
        // Each diagnosis costs a trace, and most loads fail for the same cause.
        if (Problems.IsFull || diagnosed == Limits.Problems) return;
        diagnosed++;
        var (tracer, summary) = prepared.Trace(load);
        new Diagnosis(tracer, Problems).Outcomes(summary.Verdict);
        if (Problems.Count == 0)
            Problems.Add(Codes.NotComputable, load.Place, "the load cannot be evaluated", ReportIt);
    }

    /// <summary>Also refuses a case that nothing was checked or derived for, since that would pass.</summary>
    public void ThrowIfAny()
    {
        Problems.ThrowIfAny();
        var place = new Place(prepared.Case.Name);
        if (!Plan.Anchorage.IsUsable)
            throw place.Refusal(Codes.NotComputable, "the case cannot be evaluated", ReportIt);
        if (Plan.Anchorage.Verdict != Verdict.Pass || Plan.Checks.Count > 0) return;
        if (Plan.Rules.Quantities.Any(IsDerived)) return;
        throw place.Refusal(
            Codes.Gap,
            $"no check or result of {Plan.Rules.Info.Name} applies to this case",
            "check the method of the case, or the conditions of the rules");
    }

    private bool IsDerived(Quantity quantity) =>
        quantity is { ResultName: not null, PerLoad: false } && !double.IsNaN(Plan.AnchorageFrame.SlotsOf(quantity)[0]);
}
