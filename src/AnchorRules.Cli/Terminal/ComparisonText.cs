namespace AnchorRules.Cli.Terminal;

/// <summary>
/// A comparison on one screen: both verdicts, the checks side by side, and the numbered causes of their differences.
/// </summary>
internal sealed class ComparisonText(Page page, Comparison comparison)
{
    /// <summary>Two columns of longer names leave no room for the checks.</summary>
    private const int LongestLoadShown = 10;

    private string CauseHeading => comparison.Differs ? "Cause" : "";

    public void Write()
    {
        page.Paragraph("", new(comparison.Case.Title ?? comparison.Case.Name, Style.Bold));
        Heading("A", comparison.A);
        Heading("B", comparison.B);
        Checks();
        Results();
        Requirements();
        Causes();
        page.Warnings([.. comparison.A.Result?.Messages ?? [], .. comparison.B.Result?.Messages ?? []]);
    }

    private static Cell[] Cells(GoverningCheck? worst, bool showLoad)
    {
        if (worst is null) return ["", "", Cell.Right("–")];
        var check = worst.Check;
        if (check.Status is CheckStatus.NotRequired or CheckStatus.NotComputed)
            return [check.Clause, "", Cell.Right(Display.Words(check.Status), Style.Faint)];

        var load = showLoad ? worst.Load?.Name : null;
        var style = check.Status == CheckStatus.Fail ? Style.Red : Style.Plain;
        return [check.Clause, load ?? "", Cell.Right(Display.Percent(check.Utilisation), style)];
    }

    private static bool IsWorthShowing(Compared<GoverningCheck> row) =>
        row.Differs || (row.A ?? row.B)!.Check.Status != CheckStatus.NotRequired;

    private static string Outcome(Message? broken)
    {
        if (broken is null) return "Not broken.";
        var verdict = broken.Kind == MessageKind.Fail ? "Fails" : "Out of scope";
        return $"{verdict} ({broken.Clause}): {broken.Text}";
    }

    private void Heading(string letter, ComparedSide side)
    {
        var verdict = SidesText.Verdict(side);
        var isDecidedByCheck = side.Result is not null && ResultText.IsDecidedByCheck(side.Result);
        var utilisation = isDecidedByCheck ? $"{SidesText.Utilisation(side)}  " : "";
        var cause = side.Result is null
            ? "This rule set cannot use the case, so there is nothing to compare."
            : ResultText.Cause(side.Result);
        page.Line();
        page.Paragraph(new($"{letter}  ", Style.Bold), SidesText.Name(side.RuleSet));
        page.Paragraph(verdict with { Text = $"   {verdict.Text}  {utilisation}" }, cause);

        var fields = side.Problems
            .Select(problem => problem.Field.Length > 0 ? problem.Field : problem.Cause)
            .Distinct()
            .ToList();
        if (fields.Count > 0) page.Paragraph("   To mend: ", string.Join(", ", fields));
    }

    private string CauseNumbers<T>(Compared<T> row)
        where T : class
    {
        var behind = comparison.Causes.Index().Where(cause => row.Causes.Contains(cause.Item));
        return string.Join(", ", behind.Select(cause => cause.Index + 1));
    }

    private void Checks()
    {
        var checks = comparison.Checks.Where(IsWorthShowing).ToList();
        if (checks.Count == 0) return;
        var loads = comparison.A.Result!.Loads;
        var showLoad = loads.Count > 1 && loads.All(load => load.Name.Length <= LongestLoadShown);
        var load = showLoad ? "Load" : "";
        var head = Page.Head(
            "Check", "Clause A", load, Cell.Right("Use A"), "Clause B", load, Cell.Right("Use B"), CauseHeading);
        List<Cell[]> rows = [head];
        foreach (var check in checks)
        {
            var title = new Cell(check.Title, check.Differs ? Style.Bold : Style.Plain);
            rows.Add([title, .. Cells(check.A, showLoad), .. Cells(check.B, showLoad), CauseNumbers(check)]);
        }

        page.Line();
        page.Table(rows, wrapping: 0);
    }

    private void Results()
    {
        if (comparison.Results.Count == 0) return;
        var head = Page.Head(
            "Result", "Clause A", Cell.Right("Value A"), "Clause B", Cell.Right("Value B"), CauseHeading);
        var rows = comparison.Results.Select(row => new Cell[]
        {
            row.Id,
            row.A?.Clause ?? "",
            Cell.Right(row.A?.Display ?? "–"),
            row.B?.Clause ?? "",
            Cell.Right(row.B?.Display ?? "–"),
            CauseNumbers(row),
        });
        page.Line();
        page.Table([head, .. rows]);
    }

    private void Requirements()
    {
        foreach (var row in comparison.Requirements)
        {
            var causes = row.Causes.Count > 0 ? $" (cause {CauseNumbers(row)})" : "";
            page.Line();
            page.Paragraph("", new(row.Title + causes, Style.Bold));
            page.Paragraph("   A  ", Outcome(row.A));
            page.Paragraph("   B  ", Outcome(row.B));
        }
    }

    private void Causes()
    {
        if (comparison.Verdict is null) return;
        page.Line();
        var heading = comparison.Differs ? "Root causes" : "No check, requirement or result differs.";
        page.Line(new Cell(heading, Style.Bold));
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
        if (Display.Working(step) is { } working) page.Paragraph(Indent, new(working, Style.Faint));
        if (step.Branch is { } branch) page.Paragraph(Indent, new(branch, Style.Faint));
        if (step.Reading is { } reading) page.Paragraph(Indent, new($"our reading: {reading}", Style.Faint));
    }
}
