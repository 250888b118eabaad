using AnchorRules.Engine;

namespace AnchorRules.Cli;

/// <summary>Writes a row for each load of each case, as CSV or XLSX. Nothing appears until the last row has been checked.</summary>
internal static class RowOutput
{
    private static readonly string[] Header = ["name", "verdict", "utilisation", "check", "clause", "scope", "broken", "rules", "case", "results"];

    // By the number of the verdict, so that a million rows need not spell it anew.
    private static readonly string[] Verdicts = [.. Enum.GetValues<Verdict>().Select(verdict => verdict.Word())];

    public static int Write(CheckJob job, IReadOnlyList<string> paths, string format, string? file, Screen screen)
    {
        if (format == "xlsx" && file is null) throw new Place("", 0, "--format xlsx").Refusal(Codes.Missing, "a workbook needs a file", "add --output FILE");
        var results = new List<CaseResult>();
        if (file is not null) AtomicFile.Write(file, Rows);
        else ThroughDraft(Rows, screen.Output);

        // A row has no room for what holds for the whole case.
        foreach (var result in results)
        {
            foreach (var message in result.Messages.Where(message => message.Kind != MessageKind.Duty))
                screen.Complain($"{result.Case.Name}: {message.Kind.Word()}{(message.Clause.Length > 0 ? $" ({message.Clause})" : "")}: {message.Text}");
        }

        return ExitCode.Of(results.Max(result => result.Verdict));

        void Rows(Stream stream)
        {
            using RowWriter writer = format == "csv" ? new CsvRowWriter(stream, Header) : new XlsxRowWriter(stream, Header);
            var problems = new ProblemList();
            foreach (var path in paths)
            {
                if (problems.Catch(() => WriteCase(job, path, writer)) is { } result) results.Add(result);
            }

            problems.ThrowIfAny();
            writer.Finish();
        }
    }

    private static CaseResult WriteCase(CheckJob job, string path, RowWriter writer)
    {
        var anchorage = CaseFile.Load(path);
        string? rules = null;
        return job.Check(anchorage, row =>
        {
            rules ??= job.RulesFor(anchorage) is var set && set.Shipped ? set.Name : $"{set.Name} (not the shipped rules)";
            writer.Text(row.Name);
            writer.Text(Verdicts[(int)row.Verdict]);
            writer.Number(row.Utilisation);
            foreach (var text in (ReadOnlySpan<string?>)[row.Check, row.Clause, row.Scope, row.Broken, rules, path, row.Results]) writer.Text(text);
            writer.EndRow();
        });
    }

    private static void ThroughDraft(Action<Stream> write, TextWriter output)
    {
        using var draft = AtomicFile.Temporary();
        write(draft);
        draft.Position = 0;
        using var reader = new StreamReader(draft);
        var buffer = new char[32 * 1024];
        for (int read; (read = reader.Read(buffer)) > 0;) output.Write(buffer, 0, read);
    }
}
