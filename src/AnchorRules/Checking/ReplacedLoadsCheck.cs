using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Loads;

namespace AnchorRules.Checking;

/// <summary>Checks a case under the loads of a table or of a program, in place of its own.</summary>
internal static class ReplacedLoadsCheck
{
    public static CaseResult Run(
        PreparedCase prepared, IEnumerable<LoadCase> loads, Action<LoadRow>? onRow, CancellationToken cancel)
    {
        var name = prepared.Case.Name;
        var faults = Begin(prepared, new Place(name, 0, CasePath.Loads), "check it without any");
        var reader = new LoadCaseReader(prepared.Plan, name);
        var run = new BatchRun(prepared, faults, position => LoadJson.PlaceOf(name, position), onRow, cancel);
        run.Evaluate(reader.Read(loads, cancel));
        faults.ThrowIfAny();
        return run.ToResult(new ReplacedLoads(name, [], _ => reader.Kept!));
    }

    public static CaseResult Run(
        PreparedCase prepared,
        LoadSource source,
        Action<LoadRow>? onRow,
        IProgress<double>? progress,
        CancellationToken cancel)
    {
        var rules = prepared.Plan.Rules;
        var faults = Begin(prepared, new Place(source.Path), "leave out the load table");
        var run = new BatchRun(prepared, faults, line => new Place(source.Path, line), onRow, cancel)
        {
            UncheckedRanges = [.. rules.LoadInputs.Index().Where(component => HasRange(component.Item))],
        };
        var notes = faults.Problems.Catch(() =>
        {
            using var file = source.Open(cancel);
            var table = LoadColumns.Open(file, source, rules, prepared.Library, cancel);
            faults.Problems.AddRange(LoadColumns.Lacking(table, source.Path, rules));
            run.Evaluate(table.Read((done, all) => progress?.Report((double)done / Math.Max(all, 1))));
            return table.Notes;
        });
        faults.ThrowIfAny();
        return run.ToResult(
            new ReplacedLoads(source.Path, notes!, again => LoadListReader.ReadExactly(source, rules, again)));
    }

    /// <summary>A case that no load bears on must not seem to pass under them.</summary>
    private static CheckFaults Begin(PreparedCase prepared, Place loads, string mend)
    {
        var faults = new CheckFaults(prepared);
        if (prepared.Plan.NeedsLoads) return faults;
        faults.ThrowIfAny();
        throw loads.Refusal(Codes.NotCovered, $"{prepared.Case.Name} takes no loads", mend);
    }

    private static bool HasRange(Quantity component) =>
        component.Type.Kind == DataKind.Number
        && component.Input is { IsPositive: true } or { Min: not null } or { Max: not null } or { IsWhole: true };
}
