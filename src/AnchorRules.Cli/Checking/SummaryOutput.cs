using System.Text.Json;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Checking;

/// <summary>
/// One table for several cases. A case that cannot be used has its row too, and does not stop the others.
/// </summary>
internal static class SummaryOutput
{
    /// <summary>Stands for a case without a verdict, and sorts last.</summary>
    private const Verdict Unusable = (Verdict)int.MaxValue;

    public static int Write(
        CheckJob job, IReadOnlyList<string> paths, string format, string? file, Screen screen, CancellationToken cancel)
    {
        if (format is not ("text" or "json"))
        {
            throw UsageError.OfOption(
                $"--format {format}", "a report is for one case", "name one case, or choose text, json, csv or xlsx");
        }

        var outcomes = paths.Select(path => Check(job, path)).ToList();
        if (format == "json") screen.Show(file, Json(outcomes, cancel));
        else screen.Show(file, page => Text(page, outcomes));
        screen.Output.Flush();
        foreach (var outcome in outcomes) screen.WriteError(outcome.Problems);
        if (outcomes.Exists(outcome => outcome.Result is null)) return ExitCode.Unusable;
        return ExitCode.Of(outcomes.Max(outcome => outcome.Result!.Verdict));
    }

    private static Outcome Check(CheckJob job, string path)
    {
        var collector = new ProblemCollector();
        var result = collector.Catch(() => job.Check(path));
        return new Outcome(path, result, collector.Problems);
    }

    private static string Json(List<Outcome> outcomes, CancellationToken cancel) => JsonFormat.Text(writer =>
    {
        writer.WriteStartObject();
        writer.WriteNumber("formatVersion", JsonFormat.Version);
        writer.WriteStartArray("cases");
        foreach (var outcome in outcomes) Write(writer, outcome, cancel);
        writer.WriteEndArray();
        writer.WriteEndObject();
    });

    private static void Write(Utf8JsonWriter writer, Outcome outcome, CancellationToken cancel)
    {
        writer.WriteStartObject();
        writer.WriteString("file", outcome.Path);
        writer.WritePropertyName("result");
        if (outcome.Result is null) writer.WriteNullValue();
        else writer.WriteResult(outcome.Result, cancel);
        writer.WriteStartArray("problems");
        foreach (var problem in outcome.Problems) writer.WriteProblem(problem);
        writer.WriteEndArray();
        writer.WriteEndObject();
    }

    private static void Text(Page page, List<Outcome> outcomes)
    {
        var counts = outcomes
            .CountBy(outcome => outcome.Result?.Verdict ?? Unusable)
            .OrderBy(count => count.Key)
            .Select(count => $"{count.Value} {(count.Key == Unusable ? "unusable" : Display.Words(count.Key))}");
        page.Line(new Cell($"{outcomes.Count} cases: {string.Join(", ", counts)}", Style.Bold));
        page.Line();
        Cell[] head = ["Case", "Verdict", Cell.Right("Use"), "Rules", "Decided by"];
        page.Table([Page.Head(head), .. outcomes.Select(Row)], wrapping: 4);

        page.Warnings(outcomes.SelectMany(outcome => outcome.Result?.Messages ?? []));
    }

    private static Cell[] Row(Outcome outcome)
    {
        if (outcome.Result is not { } result)
        {
            var problem = outcome.Problems[0];
            var cause = $"{problem.Field}: {problem.Cause}".TrimStart(':', ' ');
            return [outcome.Path, new("UNUSABLE", Style.Red), "", "", cause];
        }

        var utilisation = result.Governing is null ? "" : Display.Percent(result.Utilisation);
        return
        [
            outcome.Path,
            ResultText.Headline(result),
            Cell.Right(utilisation),
            result.RuleSet.Name,
            ResultText.Cause(result),
        ];
    }

    private sealed record Outcome(string Path, CaseResult? Result, IReadOnlyList<Problem> Problems);
}
