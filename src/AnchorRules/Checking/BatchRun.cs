using System.Collections.Concurrent;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Tables.Readers;
using AnchorRules.Threading;

namespace AnchorRules.Checking;

/// <summary>
/// Checks a case under batches of loads. The calling thread reads them and hands on their rows in order, while all
/// cores evaluate them untraced. Only a few are under way at once, so memory does not grow with their number.
/// </summary>
/// <param name="prepared">The case.</param>
/// <param name="faults">Takes the faults. The run ends at the first batch that has any.</param>
/// <param name="placeOf">Where a load stands, by the line that its batch gives.</param>
/// <param name="onRow">Gets each row.</param>
/// <param name="cancel">Stops the run.</param>
internal sealed class BatchRun(
    PreparedCase prepared,
    CheckFaults faults,
    Func<int, Place> placeOf,
    Action<LoadRow>? onRow,
    CancellationToken cancel)
{
    // Below this many rows, compiling the plan takes longer than it saves.
    private const int RowsWorthCompiling = 100;

    private readonly Plan plan = prepared.Plan;
    private readonly ConcurrentQueue<Workspace> idle = [];
    private readonly LoadEnvelope total = prepared.NewEnvelope();

    // All loads, for as long as a result can list them.
    private List<LoadResult>? listed = [];

    // Tells the batches that are still under way that nobody will take them.
    private volatile bool hasEnded;

    /// <summary>The components, by position, that the source has not held to their declared ranges.</summary>
    public (int Position, Quantity Input)[] UncheckedRanges { get; init; } = [];

    public void Evaluate(IEnumerable<LoadBatch> batches)
    {
        try
        {
            var running = new Queue<Task<EvaluatedBatch>>();
            var read = 0L;
            foreach (var batch in batches)
            {
                var start = read;
                read += batch.Count;
                if (start < RowsWorthCompiling && read >= RowsWorthCompiling) Interruptible.Run(Compile, cancel);
                running.Enqueue(Task.Run(() => Evaluate(batch, start), cancel));
                if (running.Count > 2 * Environment.ProcessorCount) Deliver(running.Dequeue());
                if (faults.Problems.Count > 0) return;
            }

            while (running.Count > 0 && faults.Problems.Count == 0) Deliver(running.Dequeue());
            cancel.ThrowIfCancellationRequested();
        }
        finally
        {
            hasEnded = true;
        }
    }

    public CaseResult ToResult(ReplacedLoads replaced)
    {
        if (listed is { } all) return new CaseResult(prepared, total, all, position => all[(int)position], replaced);

        var frame = plan.NewFrame();
        var kept = total.Kept.ToDictionary(
            each => each.Position,
            each => new LoadResult(prepared, each.Load, plan.Run(frame, each.Load.Values)));
        return new CaseResult(prepared, total, [.. kept.Values], position => kept[position], replaced);
    }

    private Plan Compile()
    {
        plan.PrepareForManyLoads();
        return plan;
    }

    private Load LoadOf(LoadBatch batch, int row)
    {
        bool[] given = [.. Enumerable.Range(0, batch.Width).Select(slot => !batch.IsDefault(row, slot))];
        return new(batch.Names[row], [.. batch.Row(row)], placeOf(batch.Lines[row]), given);
    }

    private EvaluatedBatch Evaluate(LoadBatch batch, long start)
    {
        if (!idle.TryDequeue(out var workspace)) workspace = new Workspace(plan.NewFrame(), prepared.NewEnvelope());
        var (frame, envelope) = workspace;
        var summaries = new Summary[batch.Count];
        for (var row = 0; row < summaries.Length; row++)
        {
            if (hasEnded) throw new OperationCanceledException();
            summaries[row] = plan.Run(frame, batch.Row(row));
            if (envelope.Add(summaries[row], frame)) envelope.Keep(start + row, LoadOf(batch, row));
        }

        return new(batch, summaries, workspace);
    }

    private void Deliver(Task<EvaluatedBatch> task)
    {
        var (batch, summaries, workspace) = task.WaitAsync(cancel).GetAwaiter().GetResult();
        total.Merge(workspace.Envelope);
        idle.Enqueue(workspace);
        if (total.Count > CaseResult.MostLoadsListed) listed = null;
        for (var row = 0; row < summaries.Length; row++)
        {
            cancel.ThrowIfCancellationRequested();
            if (!summaries[row].IsUsable)
            {
                faults.Diagnose(LoadOf(batch, row));
                return;
            }

            CheckRange(batch, row);
            listed?.Add(new LoadResult(prepared, LoadOf(batch, row), summaries[row]));

            // A load that is refused must not be handed on with a verdict.
            if (faults.Problems.Count == 0) onRow?.Invoke(prepared.RowWords.Row(batch.Names[row], summaries[row]));
        }
    }

    /// <summary>A rule set or a product may limit a component of a load, as it may any input.</summary>
    private void CheckRange(LoadBatch batch, int row)
    {
        foreach (var (position, input) in UncheckedRanges)
        {
            if (InputReader.OutOfRange(batch.Row(row)[position], input) is not var (cause, mend)) continue;
            faults.Problems.Add(Codes.BadValue, placeOf(batch.Lines[row]).Child(input.Input!.Path.Name), cause, mend);
        }

        foreach (var condition in prepared.LoadConditions)
        {
            if (!condition.Allows(batch.Row(row))) faults.Problems.Add(condition.BreachBy(LoadOf(batch, row)));
        }
    }

    /// <summary>What a thread needs to evaluate a batch. Later batches reuse it.</summary>
    private sealed record Workspace(Frame Frame, LoadEnvelope Envelope);

    private sealed record EvaluatedBatch(LoadBatch Batch, Summary[] Summaries, Workspace Workspace);
}
