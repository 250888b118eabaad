using AnchorRules.Checking;
using AnchorRules.Results;
using AnchorRules.Tables.Writers;

namespace AnchorRules;

/// <summary>
/// Writes a row for each load of each case, as <c>check --format csv</c> does. Rows that stop short would look like a
/// table in which all loads pass, so the destination keeps none until <see cref="Complete"/>. Not thread-safe.
/// </summary>
public sealed class ResultTable : IDisposable
{
    private static readonly string[] Header =
        ["name", "verdict", "utilisation", "check", "clause", "scope", "broken", "rules", "case", "results"];

    // By the number of the verdict, so that a million rows need not spell it anew.
    private static readonly string[] Verdicts = [.. Enum.GetValues<Verdict>().Select(verdict => verdict.Word())];

    private readonly DraftOutput output;
    private readonly RowWriter writer;
    private bool hasRows;
    private bool hasGap;
    private bool isClosed;

    /// <summary>A table in a stream, in place of all that the stream holds from its position on.</summary>
    /// <param name="destination">It stays open. Dispose of the table first.</param>
    /// <param name="format">The kind of file.</param>
    public ResultTable(Stream destination, TableFormat format)
    {
        ArgumentNullException.ThrowIfNull(destination);
        if (!Enum.IsDefined(format)) throw new ArgumentOutOfRangeException(nameof(format));
        output = DraftOutput.To(destination);
        writer = format == TableFormat.Csv
            ? new CsvRowWriter(output.Stream, Header)
            : new XlsxRowWriter(output.Stream, Header);
    }

    /// <summary>A table in CSV, as text.</summary>
    public ResultTable(TextWriter destination)
    {
        ArgumentNullException.ThrowIfNull(destination);
        output = DraftOutput.To(destination);
        writer = new CsvRowWriter(output.Stream, Header);
    }

    /// <summary>Adds the loads of a result. A case without loads has one row, with what its rules derive.</summary>
    /// <exception cref="ArgumentException">The result lists only some of the loads that were checked.</exception>
    public void Add(CaseResult result, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(result);
        if (result.Loads.Count < result.LoadCount)
        {
            throw new ArgumentException(
                "The result lists only the loads that govern. Check them with CheckLoads or CheckTable of this table.",
                nameof(result));
        }

        Fill(() =>
        {
            var write = WriterFor(result.Prepared);
            foreach (var row in RowWords.Of(result))
            {
                cancel.ThrowIfCancellationRequested();
                write(row);
            }

            return result;
        });
    }

    /// <summary>As <see cref="PreparedCase.CheckLoads"/>, and adds a row for each load.</summary>
    public CaseResult CheckLoads(PreparedCase prepared, IEnumerable<LoadCase> loads, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(prepared);
        return Fill(() => prepared.CheckLoads(loads, WriterFor(prepared), cancel));
    }

    /// <summary>As <see cref="RuleLibrary.CheckTable"/>, and adds a row for each load.</summary>
    public CaseResult CheckTable(
        RuleLibrary library,
        CaseFile anchorage,
        LoadSource loads,
        string? ruleSet = null,
        IProgress<double>? progress = null,
        CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(library);
        return Fill(() =>
        {
            var prepared = PreparedCase.Of(anchorage, library, ruleSet, cancel: cancel);
            return prepared.CheckTable(loads, WriterFor(prepared), progress, cancel);
        });
    }

    /// <summary>Ends the table, and leaves it in the destination.</summary>
    /// <exception cref="InvalidOperationException">
    /// It has no rows, or a check for it was refused or cancelled.
    /// </exception>
    public void Complete(CancellationToken cancel = default)
    {
        ObjectDisposedException.ThrowIf(isClosed, this);
        if (hasGap) throw new InvalidOperationException("A check did not reach its end, so the table lacks rows.");
        if (!hasRows) throw new InvalidOperationException("Nothing was checked, so the table has no rows.");
        try
        {
            writer.Finish();
            output.Commit(cancel);
        }
        finally
        {
            Dispose();
        }
    }

    /// <summary>Takes back all rows, unless the table is complete.</summary>
    public void Dispose()
    {
        if (isClosed) return;
        isClosed = true;
        using (output) writer.Dispose();
    }

    private CaseResult Fill(Func<CaseResult> check)
    {
        ObjectDisposedException.ThrowIf(isClosed, this);
        try
        {
            var result = check();
            hasRows = true;
            return result;
        }
        catch
        {
            hasGap = true;
            throw;
        }
    }

    private Action<LoadRow> WriterFor(PreparedCase prepared)
    {
        var set = prepared.RuleSet;
        var rules = set.Shipped ? set.Name : $"{set.Name} (not the shipped rules)";
        return row =>
        {
            writer.Text(row.Name);
            writer.Text(Verdicts[(int)row.Verdict]);
            writer.Number(row.Utilisation);
            writer.Text(row.Check);
            writer.Text(row.Clause);
            writer.Text(row.Scope);
            writer.Text(row.Broken);
            writer.Text(rules);
            writer.Text(prepared.Case.Name);
            writer.Text(row.Results);
            writer.EndRow();
        };
    }
}
