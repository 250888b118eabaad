namespace AnchorRules.Cli.Terminal;

/// <summary>A table of the worst case of each check that was made.</summary>
internal sealed class CheckTableText(Page page, CaseResult result)
{
    private const int BarLength = 10;

    public void Write()
    {
        var made = result.WorstChecks
            .Where(worst => worst.Check.Status is CheckStatus.Pass or CheckStatus.Fail)
            .ToList();
        if (made.Count == 0) return;

        // A narrow screen has no room for both the names of the loads and the bars.
        var isWide = page.Width >= Screen.DefaultWidth;
        var headingNamesTheLoad =
            ResultText.IsDecidedByCheck(result) && !made.Exists(worst => worst.Load != made[0].Load);
        var hasLoads = result.LoadCount > 1 && (isWide || !headingNamesTheLoad);
        var hasBars = isWide || !hasLoads;
        var load = hasLoads ? "Load" : "";
        var head = Page.Head(
            "Check", "Clause", load, Cell.Right("Action"), Cell.Right("Resistance"), "", Cell.Right("Use"));
        page.Line();
        page.Table([head, .. made.Select(worst => Row(worst, hasLoads, hasBars))], wrapping: [0, 2]);
    }

    private static string Bar(CheckResult check)
    {
        var utilisation = check.Utilisation ?? double.PositiveInfinity;
        var filled = (int)Math.Clamp(Math.Ceiling(utilisation * BarLength - 0.5), 0, BarLength);
        return new string('█', filled) + new string('░', BarLength - filled);
    }

    private static Cell Amount(double? value, string unit) =>
        Cell.Right(value is { } number ? Display.Number(number, unit) : "–");

    private Cell[] Row(GoverningCheck worst, bool hasLoads, bool hasBars)
    {
        var check = worst.Check;
        var style = StyleOf(check);
        var load = worst.Load?.Name ?? "–";
        return
        [
            new(check.FullTitle, worst == result.Governing ? Style.Bold : Style.Plain),
            check.Clause,
            hasLoads ? load : "",
            Amount(check.Action, check.Unit),
            Amount(check.Resistance, check.Unit),
            new(hasBars ? Bar(check) : "", style),
            Cell.Right(Display.Percent(check.Utilisation), style),
            new(check.Status == CheckStatus.Fail ? "fails" : "", style),
        ];
    }

    private Style StyleOf(CheckResult check)
    {
        if (check.Status == CheckStatus.Fail) return Style.Red;
        return result.Verdict == Verdict.OutOfScope ? Style.Yellow : Style.Green;
    }
}
