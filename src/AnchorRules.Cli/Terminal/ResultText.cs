namespace AnchorRules.Cli.Terminal;

/// <summary>A result on one screen: the verdict, the worst case of each check, and what else the reader must know.</summary>
internal sealed class ResultText(Page page, CaseResult result, bool verbose)
{
    private const int BarLength = 10;
    private const int MostLoadsListed = 12;

    private bool HasManyLoads => result.LoadCount > 1;

    private bool IsDecidedByCheck => result.Governing is not null && result.Broken is null;

    /// <summary>What decided the verdict, in a few words.</summary>
    public static string Cause(CaseResult result)
    {
        if (result.Broken is { } broken) return $"{broken.Title} (clause {broken.Clause})";
        if (result.Derived is { } derived) return derived.Text;
        if (result.Governing is not var (load, check))
            return result.Results.Count > 0 ? "All requirements hold" : "No check is required: the anchors carry no load";
        return $"{check.FullTitle} (clause {check.Clause}{(load is null ? "" : $", load {load.Name}")})";
    }

    public void Write()
    {
        Heading();
        Messages(MessageKind.OutOfScope, "Out of scope", Ink.Yellow);
        Messages(MessageKind.Fail, "Fails", Ink.Red);
        Results();
        Checks();
        Loads();
        page.Line();
        Interaction();
        NotMade();
        Warnings();
        Messages(MessageKind.Note, "Note", Ink.Bold);
        Duties();
    }

    public void Warnings() => Messages(MessageKind.Warning, "Warning", Ink.Yellow);

    private static string Bar(CheckResult check)
    {
        var utilisation = check.Utilisation ?? double.PositiveInfinity;
        var filled = (int)Math.Clamp(Math.Ceiling(utilisation * BarLength - 0.5), 0, BarLength);
        return new string('█', filled) + new string('░', BarLength - filled);
    }

    private static Cell Amount(double? value, string unit) =>
        new(value is { } number ? Display.Number(number, unit) : "–", Right: true);

    public void Heading()
    {
        var verdict = Page.CellOf(result);
        page.Paragraph(
            verdict with { Text = $"{verdict.Text}  {(IsDecidedByCheck ? Display.Percent(result.Utilisation) + "  " : "")}" }, new(Cause(result), Ink.Bold));
        page.Paragraph("", new($"{result.Case.Title ?? result.Case.Name} · {result.RuleSet.Name}, revision {result.RuleSet.Revision}", Ink.Faint));
    }

    private void Results()
    {
        if (result.Results.Count == 0) return;
        page.Line();
        page.Table(
            [
                [new("Result", Ink.Faint), "", new("Clause", Ink.Faint), new("Value", Ink.Faint, true)],
                .. result.Results.Select(entry => (Cell[])[entry.Key, entry.Value.Title, entry.Value.Clause, new(entry.Value.Display, Right: true)]),
            ],
            wrapping: 1);
    }

    private void Checks()
    {
        var made = result.WorstChecks
            .Where(worst => worst.Check.Status is CheckStatus.Pass or CheckStatus.Fail)
            .ToList();
        if (made.Count == 0) return;

        // A narrow screen has no room for both the names of the loads and the bars. One load that governs all is named in the heading.
        var isWide = page.Width >= Screen.DefaultWidth;
        var hasLoads = HasManyLoads && (isWide || !IsDecidedByCheck || made.Exists(worst => worst.Load != made[0].Load));
        var hasBars = isWide || !hasLoads;
        Cell[] head = ["Check", "Clause", hasLoads ? "Load" : "", new("Action", Right: true), new("Resistance", Right: true), "", new("Use", Right: true)];
        page.Line();
        page.Table([Page.Head(head), .. made.Select(Row)], wrapping: [0, 2]);

        Cell[] Row(GoverningCheck worst)
        {
            var check = worst.Check;
            var ink = check.Status == CheckStatus.Fail ? Ink.Red : result.Verdict == Verdict.OutOfScope ? Ink.Yellow : Ink.Green;
            return
            [
                new(check.FullTitle, worst == result.Governing ? Ink.Bold : Ink.Plain), check.Clause, hasLoads ? worst.Load?.Name ?? "–" : "",
                Amount(check.Action, check.Unit), Amount(check.Resistance, check.Unit),
                new(hasBars ? Bar(check) : "", ink),
                new(Display.Percent(check.Utilisation), ink, true),
                new(check.Status == CheckStatus.Fail ? "fails" : "", ink),
            ];
        }
    }

    private void Loads()
    {
        if (!HasManyLoads) return;
        page.Line();
        var counts = Enum.GetValues<Verdict>()
            .Where(verdict => result.LoadCounts[verdict] > 0)
            .Select(verdict => $"{result.LoadCounts[verdict]} {Display.Words(verdict)}");
        page.Line(new Cell($"{result.LoadCount} loads: {string.Join(", ", counts)}", Ink.Faint));
        if (result.LoadCount != result.Loads.Count || (result.Loads.Count > MostLoadsListed && !verbose)) return;
        page.Table(
            [
                .. result.Loads.Select(load => (Cell[])
                [
                    load.Name, Page.CellOf(load.Verdict), new(Display.Percent(load.Utilisation), Right: true),
                    load.Cause,
                ]),
            ],
            wrapping: [0, 3]);
    }

    private void Interaction()
    {
        if (result.Governing?.Check is not { Combines.Count: > 0 } check) return;
        var ratios = check.Combines.Select(ratio => $"{Display.Symbol(ratio.Symbol)} = {Display.Percent(ratio.Value)} ({ratio.Title})");
        page.Paragraph(new("Governs: ", Ink.Bold), $"{check.Title}, of {string.Join(" and ", ratios)}.");
    }

    private void NotMade()
    {
        foreach (var status in (CheckStatus[])[CheckStatus.NotComputed, CheckStatus.NotRequired])
        {
            var lead = new Cell(status == CheckStatus.NotRequired ? "Not required: " : "Not computed: ", Ink.Bold);
            var byReason = result.WorstChecks.Select(worst => worst.Check).Where(check => check.Status == status).GroupBy(check => check.Reason);
            var texts = byReason.Select(same => $"{string.Join("; ", same.Select(check => $"{check.Title} ({check.Clause})"))}: {same.Key}.").ToList();
            if (texts.Count > 0) page.Paragraph(lead, string.Join(' ', texts));
        }
    }

    private void Messages(MessageKind kind, string lead, Ink ink)
    {
        foreach (var message in result.Messages.Where(message => message.Kind == kind && message != result.Derived))
        {
            var where = string.Join(
                ", ", new[] { message.Clause, HasManyLoads && message.Load is { } load ? $"load {load}" : "" }.Where(part => part.Length > 0));
            page.Paragraph(new(where.Length == 0 ? $"{lead}: " : $"{lead} ({where}): ", ink), message.Text, "  ");
        }
    }

    private void Duties()
    {
        var duties = result.Messages.Where(message => message.Kind == MessageKind.Duty).ToList();
        if (verbose) Messages(MessageKind.Duty, "Left to you", Ink.Bold);
        else if (duties.Count > 0)
            page.Paragraph(
                new("Left to you: ", Ink.Bold),
                $"{string.Join("; ", duties.Select(duty => $"{duty.Title} ({duty.Clause})").Distinct())}. In full: --verbose.",
                "  ");
    }
}
