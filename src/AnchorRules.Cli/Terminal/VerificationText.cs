namespace AnchorRules.Cli.Terminal;

/// <summary>Whether a record reproduces, and how its rules stand to today's.</summary>
internal sealed class VerificationText(Page page, Verification verification)
{
    private const int LabelWidth = 14;

    public void Write()
    {
        Heading();
        foreach (var finding in verification.Findings) page.Paragraph("  ", finding, "    ");
        page.Line();

        if (verification.Replayed is { } replayed)
        {
            var rules = replayed.RuleSet;
            Row("Case", replayed.Case.Title ?? replayed.Case.Name);
            Row("Recalculated", Outcome(replayed));
            Row("Rules", $"{rules.Name}, revision {rules.Revision}, SHA-256 {Display.Hash(rules)}");
        }

        Row("Shipped", Shipped());
        Row("Today", Today());
        Row("Written by", $"anchorrules {verification.ToolVersion}");
        Row("SHA-256", verification.Sha256);
        foreach (var remark in verification.Remarks) Row("Remark", remark);
    }

    private static string Outcome(CaseResult result)
    {
        var utilisation = result.Governing is null ? "" : $" at {Display.Percent(result.Utilisation)}";
        return $"{result.Headline}{utilisation}, {ResultText.Cause(result)}";
    }

    private void Heading()
    {
        if (!verification.Reproduces)
        {
            page.Line(new Cell("NOT REPRODUCED", Style.Red));
            return;
        }

        var tolerance = FormattableString.Invariant($"{Verification.Tolerance:0e0}");
        page.Paragraph(new("REPRODUCED  ", Style.Green), $"Every value agrees within a relative {tolerance}.");
    }

    private Cell Shipped()
    {
        var tool = $"anchorrules {RuleLibrary.Version}";
        if (verification.RulesAreShipped) return $"Yes: {tool} ships these rules.";
        return new($"No: these are not the shipped rules of {tool}. They were changed or added locally.", Style.Yellow);
    }

    private Cell Today()
    {
        var difference = verification.TodayDiffers;
        if (verification.Today is not { } today)
            return new($"Today's rules give no result: {difference}", Style.Yellow);

        var remark = today.RuleSet.Shipped ? "" : " (not the shipped rules)";
        var revision = $"Revision {today.RuleSet.Revision}{remark}";
        if (difference is null) return $"{revision} gives the same result.";

        var isRecorded = today.RuleSet.Sha256 == verification.Replayed?.RuleSet.Sha256;
        if (isRecorded && !verification.Reproduces) return $"{revision} is the one in the record.";
        return new($"{revision} gives another result: {Outcome(today)}. {difference}.", Style.Yellow);
    }

    private void Row(string label, Cell text) => page.Paragraph(new(label.PadRight(LabelWidth), Style.Faint), text);
}
