namespace AnchorRules.Cli.Terminal;

/// <summary>A comparison on one screen: both verdicts, the checks side by side, and the numbered causes of their differences.</summary>
internal sealed class ComparisonText(Page page, Comparison comparison)
{
    /// <summary>Two columns of longer names leave no room for the checks.</summary>
    private const int LongestLoadShown = 10;

    private (string Letter, ComparedSide Side)[] Sides => [("A", comparison.A), ("B", comparison.B)];

    public void Write()
    {
        page.Paragraph("", new(comparison.Case.Title ?? comparison.Case.Name, Ink.Bold));
        foreach (var (letter, side) in Sides) Heading(letter, side);
        Checks();
        Results();
        Requirements();
        Causes();
        page.Warnings(Sides.SelectMany(side => side.Side.Result?.Messages ?? []));
    }

    private static Cell[] Cells(GoverningCheck? worst, bool showLoad) => worst?.Check switch
    {
        null => ["", "", new("–", Right: true)],
        { Status: CheckStatus.NotRequired or CheckStatus.NotComputed } check => [check.Clause, "", new(Display.Words(check.Status), Ink.Faint, true)],
        var check =>
            [
                check.Clause,
                showLoad ? worst.Load?.Name ?? "" : "",
                new(Display.Percent(check.Utilisation), check.Status == CheckStatus.Fail ? Ink.Red : Ink.Plain, true),
            ],
    };

    private void Heading(string letter, ComparedSide side)
    {
        var verdict = SidesText.Verdict(side);
        var decidedByCheck = side.Result?.Governing is not null && side.Result.Broken is null;
        page.Line();
        page.Paragraph(new($"{letter}  ", Ink.Bold), SidesText.Name(side.RuleSet));
        page.Paragraph(
            verdict with { Text = $"   {verdict.Text}  {(decidedByCheck ? SidesText.Utilisation(side) + "  " : "")}" },
            side.Result is null ? "This rule set cannot use the case, so there is nothing to compare." : ResultText.Cause(side.Result));
        var fields = side.Problems.Select(problem => problem.Field.Length > 0 ? problem.Field : problem.Cause).Distinct().ToList();
        if (fields.Count > 0) page.Paragraph("   To mend: ", string.Join(", ", fields));
    }

    private string Numbers<T>(Compared<T> row)
        where T : class
    {
        var behind = comparison.Causes.Index().Where(cause => row.Causes.Contains(cause.Item));
        return string.Join(", ", behind.Select(cause => cause.Index + 1));
    }

    private void Checks()
    {
        var rows = comparison.Checks.Where(row => row.Differs || (row.A ?? row.B)!.Check.Status != CheckStatus.NotRequired).ToList();
        if (rows.Count == 0) return;
        var showLoad = comparison.A.Result!.Loads is { Count: > 1 } loads && loads.All(load => load.Name.Length <= LongestLoadShown);
        var load = showLoad ? "Load" : "";
        page.Line();
        page.Table(
            [
                Page.Head("Check", "Clause A", load, new("Use A", Right: true), "Clause B", load, new("Use B", Right: true), comparison.Differs ? "Cause" : ""),
                .. rows.Select(row =>
                    (Cell[])[new(row.Title, row.Differs ? Ink.Bold : Ink.Plain), .. Cells(row.A, showLoad), .. Cells(row.B, showLoad), Numbers(row)]),
            ],
            wrapping: 0);
    }

    private void Results()
    {
        if (comparison.Results.Count == 0) return;
        page.Line();
        page.Table(
            [
                Page.Head("Result", "Clause A", new("Value A", Right: true), "Clause B", new("Value B", Right: true), comparison.Differs ? "Cause" : ""),
                .. comparison.Results.Select(row => (Cell[])
                [
                    row.Id,
                    row.A?.Clause ?? "",
                    new(row.A?.Display ?? "–", Right: true),
                    row.B?.Clause ?? "",
                    new(row.B?.Display ?? "–", Right: true),
                    Numbers(row),
                ]),
            ]);
    }

    private void Requirements()
    {
        foreach (var row in comparison.Requirements)
        {
            page.Line();
            page.Paragraph("", new($"{row.Title}{(row.Causes.Count > 0 ? $" (cause {Numbers(row)})" : "")}", Ink.Bold));
            foreach (var (letter, message) in new[] { ("A", row.A), ("B", row.B) })
                page.Paragraph(
                    $"   {letter}  ",
                    message is null ? "Not broken." : $"{(message.Kind == MessageKind.Fail ? "Fails" : "Out of scope")} ({message.Clause}): {message.Text}");
        }
    }

    private void Causes()
    {
        if (comparison.Verdict is null) return;
        page.Line();
        page.Line(new Cell(comparison.Differs ? "Root causes" : "No check, requirement or result differs.", Ink.Bold));
        foreach (var (position, cause) in comparison.Causes.Index())
        {
            page.Paragraph($"{position + 1}. ", SidesText.Subject(cause));
            Step("A", cause.A);
            Step("B", cause.B);
        }
    }

    private void Step(string letter, TraceStep? step)
    {
        const string Indent = "      ";
        page.Paragraph($"   {letter}  ", SidesText.Value(step));
        if (step is null) return;
        if (Display.Working(step) is { } working) page.Paragraph(Indent, new(working, Ink.Faint));
        if (step.Branch is { } branch) page.Paragraph(Indent, new(branch, Ink.Faint));
        if (step.Reading is { } reading) page.Paragraph(Indent, new($"our reading: {reading}", Ink.Faint));
    }
}
