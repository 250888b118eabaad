using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Checking;

/// <summary>Writes a row for each load of each case, as CSV or XLSX. Nothing appears until all are checked.</summary>
internal sealed class RowOutput(CheckJob job, Screen screen, CancellationToken cancel)
{
    private readonly List<CaseResult> results = [];

    public int Write(IReadOnlyList<string> paths, TableFormat format, string? file)
    {
        if (file is not null) AtomicFile.Write(file, stream => Fill(new ResultTable(stream, format), paths));
        else if (format == TableFormat.Csv) Fill(new ResultTable(screen.Output), paths);
        else throw UsageError.OfOption("--format xlsx", "a workbook needs a file", "add --output FILE");

        results.ForEach(ShowMessages);
        return ExitCode.Of(results.Max(result => result.Verdict));
    }

    private void Fill(ResultTable table, IReadOnlyList<string> paths)
    {
        using (table)
        {
            var collector = new ProblemCollector();
            foreach (var path in paths)
            {
                var result = collector.Catch(() => job.Check(path, table));
                if (result is not null) results.Add(result);
            }

            collector.ThrowIfAny();
            table.Complete(cancel);
        }
    }

    /// <summary>A row has no room for what holds for the whole case.</summary>
    private void ShowMessages(CaseResult result)
    {
        foreach (var message in result.Messages.Where(message => message.Kind != MessageKind.Duty))
        {
            var clause = message.Clause.Length > 0 ? $" ({message.Clause})" : "";
            screen.WriteError($"{result.Case.Name}: {Display.Word(message.Kind)}{clause}: {message.Text}");
        }
    }
}
