using AnchorRules.Engine;

namespace AnchorRules.Cli;

/// <summary>One table for several cases. A case that cannot be used has its row too, and does not stop the others.</summary>
internal static class SummaryOutput
{
    public static int Write(CheckJob job, IReadOnlyList<string> paths, string format, string? file, Screen screen)
    {
        if (format is not ("text" or "json"))
            throw new Place("", 0, $"--format {format}").Refusal(
                Codes.BadValue, "a report is for one case", "name one case, or choose text, json, csv or xlsx");

        var outcomes = paths.Select(path =>
        {
            var problems = new ProblemList();
            return new Outcome(path, problems.Catch(() => job.Check(CaseFile.Load(path))), problems.Sorted());
        }).ToList();

        if (format == "json") screen.Show(file, Json(outcomes));
        else screen.Show(file, page => Text(page, outcomes));
        screen.Output.Flush();
        foreach (var outcome in outcomes) screen.Complain(outcome.Problems);
        return outcomes.Exists(outcome => outcome.Result is null) ? ExitCode.Unusable : ExitCode.Of(outcomes.Max(outcome => outcome.Result!.Verdict));
    }

    private static string Json(List<Outcome> outcomes) => JsonOutput.Text(writer => writer.WriteObject(null, outcomes, (_, _) =>
    {
        writer.WriteNumber("formatVersion", ResultJson.FormatVersion);
        writer.WriteObjects("cases", outcomes, (_, outcome) =>
        {
            writer.WriteString("file", outcome.Path);
            writer.WriteObject("result", outcome.Result, ResultJson.Members);
            writer.WriteObjects("problems", outcome.Problems, ResultJson.Problem);
        });
    }));

    private static void Text(Page page, List<Outcome> outcomes)
    {
        var counts = outcomes.GroupBy(outcome => outcome.Result?.Verdict).OrderBy(same => same.Key ?? (Verdict)int.MaxValue)
            .Select(same => $"{same.Count()} {same.Key?.InWords() ?? "unusable"}");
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
            new(result.Governing is null ? "" : NumberText.Percent(result.Utilisation), Right: true),
            result.RuleSet.Name,
            ResultText.Cause(result),
        ]
        : [outcome.Path, new("UNUSABLE", Ink.Red), "", "", $"{outcome.Problems[0].Field}: {outcome.Problems[0].Cause}".TrimStart(':', ' ')];

    private sealed record Outcome(string Path, CaseResult? Result, IReadOnlyList<Problem> Problems);
}
