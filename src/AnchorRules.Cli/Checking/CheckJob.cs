using AnchorRules.Engine;

namespace AnchorRules.Cli;

/// <summary>Checks cases as the command line asks.</summary>
internal sealed class CheckJob(RuleLibrary library, string? ruleSet, LoadSource? loads, LongRun run)
{
    public string? RecordFile { get; init; }

    public CaseResult Check(CaseFile anchorage, Action<LoadRow>? onRow = null)
    {
        run.Token.ThrowIfCancellationRequested();
        var result = loads is null ? library.Check(anchorage, ruleSet) : library.CheckTable(anchorage, loads, ruleSet, onRow, run, run.Token);
        run.Wipe();
        if (loads is null && onRow is not null)
        {
            foreach (var row in RowWords.Of(result)) onRow(row);
        }

        var record = RecordFile is null ? null : library.Record(result);
        run.Token.ThrowIfCancellationRequested();
        if (record is not null) AtomicFile.Write(RecordFile!, record);
        return result;
    }

    /// <summary>The rule set that a case will be checked by.</summary>
    public RuleSetInfo RulesFor(CaseFile anchorage) => PreparedCase.RulesFor(anchorage, library, ruleSet).Info;
}
