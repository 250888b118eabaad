using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Threading;

namespace AnchorRules.Checking;

/// <summary>Checks a case under the loads that it holds itself, all of which its result lists.</summary>
internal static class OwnLoadsCheck
{
    public static CaseResult Run(PreparedCase prepared, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        var plan = prepared.Plan;
        var faults = new CheckFaults(prepared);
        var loads = plan.NeedsLoads ? plan.Facts.Loads : [];
        if (plan.NeedsLoads && loads.Count == 0) AskForLoads(prepared, faults.Problems);
        if (loads.Count * plan.WorkPerLoad > Limits.CaseWork)
        {
            throw Place.Of(prepared.Case.Document[CasePath.Loads]!).Refusal(
                Codes.Limit,
                "with so many loads, this case would take too long",
                "give them as a table with --loads, or split them");
        }

        return Interruptible.Run(() => Evaluate(prepared, loads, faults, cancel), cancel);
    }

    private static CaseResult Evaluate(
        PreparedCase prepared, List<Load> loads, CheckFaults faults, CancellationToken cancel)
    {
        var envelope = prepared.NewEnvelope();
        var frame = prepared.Plan.NewFrame();
        var results = new List<LoadResult>();
        foreach (var load in loads)
        {
            cancel.ThrowIfCancellationRequested();
            var summary = prepared.Plan.Run(frame, load.Values);
            if (!summary.IsUsable) faults.Diagnose(load);
            foreach (var condition in prepared.LoadConditions.Where(condition => !condition.Allows(load.Values)))
                faults.Problems.Add(condition.BreachBy(load));
            if (envelope.Add(summary, frame)) envelope.Keep(results.Count, load);
            results.Add(new LoadResult(prepared, load, summary));
        }

        faults.ThrowIfAny();
        return new CaseResult(prepared, envelope, results, position => results[(int)position]);
    }

    private static void AskForLoads(PreparedCase prepared, ProblemList problems)
    {
        if (problems.Mentions(CasePath.Loads)) return;

        // A fault, such as a missing method, may leave it open whether any check applies, and so whether loads do.
        var plan = prepared.Plan;
        if (problems.Count > 0 && plan.Checks.All(check => IsUndecided(check.Quantity, plan))) return;

        var document = prepared.Case.Document;
        var place = Place.Of(document[CasePath.Loads] ?? document) with { Field = CasePath.Loads };
        problems.Add(
            Codes.Missing, place, "there is no load", "add at least one, such as { \"name\": \"LC1\", \"N\": 5 }");
    }

    private static bool IsUndecided(Quantity check, Plan plan) =>
        check.Gates is [{ Condition.Target: { PerLoad: false } first }, ..]
        && Slot.IsBlocked(plan.AnchorageFrame.SlotsOf(first)[0]);
}
