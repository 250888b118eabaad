using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Checking;

/// <summary>Checks cases as the command line asks.</summary>
internal sealed class CheckJob(
    RuleLibrary library, string? ruleSet, LoadSource? loads, Screen screen, CancellationToken cancel)
{
    public string? RecordFile { get; init; }

    /// <param name="path">The case.</param>
    /// <param name="rows">Takes a row for each load.</param>
    public CaseResult Check(string path, ResultTable? rows = null)
    {
        var anchorage = CaseFile.Load(path, cancel);
        var result = loads is null ? CheckOwnLoads(anchorage, rows) : CheckTable(anchorage, loads, rows);
        if (RecordFile is not null) AtomicFile.WriteText(RecordFile, library.Record(result, cancel));
        return result;
    }

    private CaseResult CheckOwnLoads(CaseFile anchorage, ResultTable? rows)
    {
        var result = library.Check(anchorage, ruleSet, cancel);
        rows?.Add(result, cancel);
        return result;
    }

    private CaseResult CheckTable(CaseFile anchorage, LoadSource table, ResultTable? rows)
    {
        using var progress = new ProgressLine(screen);
        return rows is null
            ? library.CheckTable(anchorage, table, ruleSet, onRow: null, progress, cancel)
            : rows.CheckTable(library, anchorage, table, ruleSet, progress, cancel);
    }
}
