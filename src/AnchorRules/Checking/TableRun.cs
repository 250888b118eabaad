using System.Collections.Concurrent;
using AnchorRules.Engine;

namespace AnchorRules;

/// <summary>
/// Checks a case under the rows of a table. The calling thread reads batches and hands on their rows in order, while all cores
/// evaluate them untraced. Only a few batches are under way at once, so memory does not grow with the table.
/// </summary>
internal sealed class TableRun(PreparedCase prepared, Action<LoadRow>? onRow, IProgress<double>? progress, CancellationToken cancel)
{
    // Below this many rows, compiling the plan takes longer than it saves.
    private const int RowsWorthCompiling = 100;

    private readonly Plan plan = prepared.Plan;
    private readonly ConcurrentBag<(Frame Frame, Sweep Sweep)> idle = [];
    private readonly RowWords words = new(prepared.Plan);
    private readonly Sweep total = new(prepared.Plan);
    private readonly (int, Quantity)[] limited =
        [.. prepared.Plan.Rules.LoadInputs.Index()
            .Where(component => component.Item.Type.Kind == DataKind.Number)
            .Where(component => component.Item.Input is { IsPositive: true } or { Min: not null } or { Max: not null } or { IsWhole: true })];

    // All loads, for as long as a result can list them.
    private List<LoadResult>? few = [];

    public static List<LoadColumn> Columns(RuleSet rules) =>
        [.. rules.LoadInputs.Select(input => LoadColumn.Of(input, rules.Words))];

    public CaseResult Check(LoadSource source, Func<IEnumerable<Shape>>? otherShapes)
    {
        if (!plan.NeedsLoads)
        {
            prepared.ThrowIfUnusable();
            throw new Place(source.Path).Refusal(Codes.NotCovered, $"{prepared.Case.Name} takes no loads", "leave out the load table");
        }

        using var file = prepared.Problems.Catch(() => TableFile.FromPath(source.Path));
        var options = source.Options with { OtherShapes = otherShapes };
        var table = file is null
            ? null
            : prepared.Problems.Catch(() => new LoadTable(file, Columns(plan.Rules), options, cancel));
        if (table is not null) RefuseAbsentColumns(table, source.Path);
        if (table is not null) prepared.Problems.Catch(() => Stream(table, source.Path));
        prepared.ThrowIfUnusable();

        (prepared.Table, prepared.TableNotes) = (source, table!.Notes);
        prepared.Remarks.AddRange(table.Notes.Select(note => new Message(MessageKind.Note, "", note) { Title = "Load table" }));
        if (few is not null) return new CaseResult(prepared, total, few, position => few[(int)position]);

        var frame = plan.NewFrame();
        var kept = total.Kept.ToDictionary(load => load.Position, load => new LoadResult(prepared, load.Load, plan.Run(frame, load.Load.Values)));
        return new CaseResult(prepared, total, [.. kept.Values], position => kept[position]);
    }

    private static Load LoadOf(LoadBatch batch, int row, string file)
    {
        bool[] given = [.. Enumerable.Range(0, batch.Width).Select(slot => !batch.IsDefault(row, slot))];
        return new(batch.Names[row], [.. batch.Row(row)], new Place(file, batch.Lines[row]), given);
    }

    /// <summary>A table gives 0 for a column that it lacks, which is only safe where a case would get 0 too.</summary>
    private void RefuseAbsentColumns(LoadTable table, string file)
    {
        foreach (var input in plan.Rules.LoadInputs.Where(input =>
            table.AbsentColumns.Contains(input.Input!.Path.Name) && plan.Facts.Frame.Slots[input.Number] != 0))
            prepared.Problems.Add(
                Codes.Missing,
                new Place(file, 0, input.Input!.Path.Name),
                "the table has no column for this, and the rules do not take it as 0",
                $"add the column ({input.Title})");
    }

    private LoadTable Stream(LoadTable table, string file)
    {
        var running = new Queue<Task<EvaluatedBatch>>();
        var read = 0L;
        foreach (var batch in table.Read((done, all) => progress?.Report((double)done / Math.Max(all, 1))))
        {
            var start = read;
            if ((read += batch.Count) >= RowsWorthCompiling) plan.PrepareForManyLoads();
            running.Enqueue(Task.Run(() => Evaluate(batch, start, file), cancel));
            if (running.Count > 2 * Environment.ProcessorCount) Deliver(running.Dequeue(), file);
            if (prepared.Problems.Count > 0) return table;
        }

        while (running.Count > 0 && prepared.Problems.Count == 0) Deliver(running.Dequeue(), file);
        return table;
    }

    private EvaluatedBatch Evaluate(LoadBatch batch, long start, string file)
    {
        var (frame, sweep) = idle.TryTake(out var spare) ? spare : (plan.NewFrame(), new Sweep(plan));
        var summaries = new Summary[batch.Count];
        for (var row = 0; row < summaries.Length; row++)
        {
            summaries[row] = plan.Run(frame, batch.Row(row));
            if (sweep.Add(summaries[row], frame)) sweep.Keep(start + row, LoadOf(batch, row, file));
        }

        return new(batch, summaries, frame, sweep);
    }

    private void Deliver(Task<EvaluatedBatch> task, string file)
    {
        var (batch, summaries, frame, sweep) = task.GetAwaiter().GetResult();
        cancel.ThrowIfCancellationRequested();
        total.Merge(sweep);
        idle.Add((frame, sweep));
        if (total.Count > CaseResult.MostLoadsListed) few = null;
        for (var row = 0; row < summaries.Length; row++)
        {
            if (!summaries[row].IsUsable)
            {
                prepared.Diagnose(LoadOf(batch, row, file));
                return;
            }

            CheckRange(batch, row, file);
            few?.Add(new LoadResult(prepared, LoadOf(batch, row, file), summaries[row]));
            onRow?.Invoke(words.Row(batch.Names[row], summaries[row]));
        }
    }

    /// <summary>A rule set or a product may limit a component of a load, as it may any input.</summary>
    private void CheckRange(LoadBatch batch, int row, string file)
    {
        foreach (var (position, input) in limited)
        {
            if (InputReader.OutOfRange(batch.Row(row)[position], input) is var (cause, mend))
                prepared.Problems.Add(Codes.BadValue, new Place(file, batch.Lines[row], input.Input!.Path.Name), cause, mend);
        }

        foreach (var condition in prepared.LoadConditions)
        {
            if (!condition.Allows(batch.Row(row))) prepared.Problems.Add(condition.BreachBy(LoadOf(batch, row, file)));
        }
    }

    private sealed record EvaluatedBatch(LoadBatch Batch, Summary[] Summaries, Frame Frame, Sweep Sweep);
}
