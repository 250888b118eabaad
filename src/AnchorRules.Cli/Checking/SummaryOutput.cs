using System.Text.Json;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Checking;

/// <summary>One table for several cases. A case that cannot be used has its row too, and does not stop the others.</summary>
internal static class SummaryOutput
{
    public static int Write(
        CheckJob job, IReadOnlyList<string> paths, string format, string? file, Screen screen, CancellationToken cancel)
    {
        if (format is not ("text" or "json"))
        {
            throw Refusal.OfOption(
                $"--format {format}", "a report is for one case", "name one case, or choose text, json, csv or xlsx");
        }

        var outcomes = paths.Select(path => Check(job, path)).ToList();
        if (format == "json") screen.Show(file, Json(outcomes, cancel));
        else screen.Show(file, page => Text(page, outcomes));
        screen.Output.Flush();
        foreach (var outcome in outcomes) screen.Complain(outcome.Problems);
        if (outcomes.Exists(outcome => outcome.Result is null)) return ExitCode.Unusable;
        return ExitCode.Of(outcomes.Max(outcome => outcome.Result!.Verdict));
    }

    private static Outcome Check(CheckJob job, string path)
    {
        var faults = new Faults();
        var result = faults.Catch(() => job.Check(path));
        return new Outcome(path, result, faults.Problems);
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
        var counts = outcomes.GroupBy(outcome => outcome.Result?.Verdict).OrderBy(same => same.Key ?? (Verdict)int.MaxValue)
            .Select(same => $"{same.Count()} {(same.Key is { } verdict ? Display.Words(verdict) : "unusable")}");
        page.Line(new Cell($"{outcomes.Count} cases: {string.Join(", ", counts)}", Ink.Bold));
        page.Line();
        Cell[] head = ["Case", "Verdict", new("Use", Right: true), "Rules", "Decided by"];
        page.Table([Page.Head(head), .. outcomes.Select(Row)], wrapping: 4);

        page.Warnings(outcomes.SelectMany(outcome => outcome.Result?.Messages ?? []));
    }

    private static Cell[] Row(Outcome outcome) => outcome.Result is { } result
        ? [
            outcome.Path,
            Page.CellOf(result),
            new(result.Governing is null ? "" : Display.Percent(result.Utilisation), Right: true),
            result.RuleSet.Name,
            ResultText.Cause(result),
        ]
        : [outcome.Path, new("UNUSABLE", Ink.Red), "", "", $"{outcome.Problems[0].Field}: {outcome.Problems[0].Cause}".TrimStart(':', ' ')];

    private sealed record Outcome(string Path, CaseResult? Result, IReadOnlyList<Problem> Problems);
}
