namespace AnchorRules.Cli.Terminal;

/// <summary>
/// A result on one screen: the verdict, the worst case of each check, and what else the reader must know.
/// </summary>
internal sealed class ResultText(Page page, CaseResult result, bool verbose)
{
    private const int MostLoadsListed = 12;

    private bool HasManyLoads => result.LoadCount > 1;

    public static Cell Headline(Verdict verdict) => new(Display.Words(verdict).ToUpperInvariant(), StyleOf(verdict));

    /// <summary>Only a load that was checked earns a green pass.</summary>
    public static Cell Headline(CaseResult result) =>
        new(result.Headline, result.Derived is null ? StyleOf(result.Verdict) : Style.Bold);

    public static Cell Subtitle(string title, RuleSetInfo rules) =>
        new($"{title} · {rules.Name}, revision {rules.Revision}", Style.Faint);

    public static bool IsDecidedByCheck(CaseResult result) => result.Governing is not null && result.Broken is null;

    /// <summary>What decided the verdict, in a few words.</summary>
    public static string Cause(CaseResult result)
    {
        if (result.Broken is { } broken) return $"{broken.Title} (clause {broken.Clause})";
        if (result.Derived is { } derived) return derived.Text;
        if (result.Governing is { } governing)
        {
            var load = governing.Load is null ? "" : $", load {governing.Load.Name}";
            return $"{governing.Check.FullTitle} (clause {governing.Check.Clause}{load})";
        }

        return result.Results.Count > 0 ? "All requirements hold" : "No check is required: the anchors carry no load";
    }

    public void Write()
    {
        Heading();
        Messages(MessageKind.OutOfScope, "Out of scope", Style.Yellow);
        Messages(MessageKind.Fail, "Fails", Style.Red);
        Results();
        new CheckTableText(page, result).Write();
        Loads();
        page.Line();
        Interaction();
        NotMade(CheckStatus.NotComputed, "Not computed: ");
        NotMade(CheckStatus.NotRequired, "Not required: ");
        Warnings();
        Messages(MessageKind.Note, "Note", Style.Bold);
        Duties();
    }

    public void Heading()
    {
        var verdict = Headline(result);
        var utilisation = IsDecidedByCheck(result) ? $"{Display.Percent(result.Utilisation)}  " : "";
        page.Paragraph(verdict with { Text = $"{verdict.Text}  {utilisation}" }, new(Cause(result), Style.Bold));
        page.Paragraph("", Subtitle(result.Case.Title ?? result.Case.Name, result.RuleSet));
    }

    public void Warnings() => Messages(MessageKind.Warning, "Warning", Style.Yellow);

    private static Style StyleOf(Verdict verdict) => verdict switch
    {
        Verdict.Pass => Style.Green,
        Verdict.Fail => Style.Red,
        _ => Style.Yellow,
    };

    private void Results()
    {
        if (result.Results.Count == 0) return;
        List<Cell[]> rows = [Page.Head("Result", "", "Clause", Cell.Right("Value"))];
        foreach (var (id, value) in result.Results)
            rows.Add([id, value.Title, value.Clause, Cell.Right(value.Display)]);
        page.Line();
        page.Table(rows, wrapping: 1);
    }

    private void Loads()
    {
        if (!HasManyLoads) return;
        page.Line();
        var counts = Enum.GetValues<Verdict>()
            .Where(verdict => result.LoadCounts[verdict] > 0)
            .Select(verdict => $"{result.LoadCounts[verdict]} {Display.Words(verdict)}");
        page.Line(new Cell($"{result.LoadCount} loads: {string.Join(", ", counts)}", Style.Faint));
        if (result.LoadCount != result.Loads.Count) return;
        if (result.Loads.Count > MostLoadsListed && !verbose) return;

        var rows = new List<Cell[]>();
        foreach (var load in result.Loads)
            rows.Add([load.Name, Headline(load.Verdict), Cell.Right(Display.Percent(load.Utilisation)), load.Cause]);
        page.Table(rows, wrapping: [0, 3]);
    }

    private void Interaction()
    {
        if (result.Governing?.Check is not { Combines.Count: > 0 } check) return;
        var ratios = check.Combines
            .Select(ratio => $"{Display.Symbol(ratio.Symbol)} = {Display.Percent(ratio.Value)} ({ratio.Title})");
        page.Paragraph(new("Governs: ", Style.Bold), $"{check.Title}, of {string.Join(" and ", ratios)}.");
    }

    private void NotMade(CheckStatus status, string lead)
    {
        var sentences = result.WorstChecks
            .Select(worst => worst.Check)
            .Where(check => check.Status == status)
            .GroupBy(check => check.Reason, check => $"{check.Title} ({check.Clause})")
            .Select(titles => $"{string.Join("; ", titles)}: {titles.Key}.")
            .ToList();
        if (sentences.Count > 0) page.Paragraph(new(lead, Style.Bold), string.Join(' ', sentences));
    }

    private void Messages(MessageKind kind, string label, Style style)
    {
        foreach (var message in result.Messages.Where(message => message.Kind == kind && message != result.Derived))
        {
            var load = HasManyLoads && message.Load is not null ? $"load {message.Load}" : null;
            var where = Phrase.Join(", ", message.Clause, load);
            var lead = where.Length == 0 ? $"{label}: " : $"{label} ({where}): ";
            page.Paragraph(new(lead, style), message.Text, "  ");
        }
    }

    private void Duties()
    {
        if (verbose)
        {
            Messages(MessageKind.Duty, "Left to you", Style.Bold);
            return;
        }

        var duties = result.Messages
            .Where(message => message.Kind == MessageKind.Duty)
            .Select(duty => $"{duty.Title} ({duty.Clause})")
            .Distinct()
            .ToList();
        if (duties.Count == 0) return;
        page.Paragraph(new("Left to you: ", Style.Bold), $"{string.Join("; ", duties)}. In full: --verbose.", "  ");
    }
}
