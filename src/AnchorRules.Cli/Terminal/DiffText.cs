using AnchorRules.Authoring;

namespace AnchorRules.Cli.Terminal;

/// <summary>
/// The differences of two rule sets: those of substance in full, the rest in short unless <paramref name="verbose"/>.
/// </summary>
internal sealed class DiffText(Page page, RuleDiff diff, bool verbose)
{
    private const string Indent = "      ";

    public void Write()
    {
        SidesText.Names(page, diff.A, diff.B);
        var counts = Enum.GetValues<RuleChangeKind>().Select(kind => $"{Count(kind)} {Display.Word(kind)}");
        page.Line();
        page.Paragraph("", new($"{string.Join(", ", counts)}, {diff.Unchanged} unchanged", Style.Bold));
        if (diff.Changes.Count == 0 && diff.A.Sha256 != diff.B.Sha256)
        {
            page.Paragraph(
                "", "The rules do and say the same. The files differ in their manifest, or in how they are written.");
        }

        foreach (var changes in diff.Changes.GroupBy(change => change.Kind)) Section(changes.Key, [.. changes]);
    }

    private static string Source(RuleDescription? rule) =>
        rule is null ? "" : SidesText.Source(rule.Clause, rule.Equation);

    private static string Move(RuleChange change)
    {
        string[] sources = [Source(change.A), Source(change.B)];
        return Phrase.Join(" → ", sources.Distinct());
    }

    private static string Ids(IEnumerable<RuleChange> changes) =>
        string.Join(", ", changes.Select(change => change.Rule.Id).Distinct());

    private int Count(RuleChangeKind kind) => diff.Changes.Count(change => change.Kind == kind);

    private void Section(RuleChangeKind kind, List<RuleChange> changes)
    {
        page.Line();
        page.Line(new Cell(kind == RuleChangeKind.Changed ? "Changed in substance" : kind.ToString(), Style.Bold));
        if (verbose || kind <= RuleChangeKind.Changed) changes.ForEach(InFull);
        else if (kind == RuleChangeKind.Reworded) page.Paragraph("  ", Ids(changes));
        else Renumbered(changes);
    }

    private void InFull(RuleChange change)
    {
        var rule = change.Rule;
        var about = Phrase.Join("; ", Move(change), string.Join(", ", change.Aspects), $"{rule.File}:{rule.Line}");
        page.Paragraph(new($"  {rule.Id}  ", Style.Bold), $"{rule.Title} [{about}]", Indent);
        if (change.Also.Count > 0) page.Paragraph($"{Indent}also as ", string.Join(", ", change.Also), Indent);
        if (change.Kind == RuleChangeKind.Renumbered) return;

        foreach (var line in change.RemovedLines) page.Paragraph(new("    - ", Style.Red), line);
        foreach (var line in change.AddedLines) page.Paragraph(new("    + ", Style.Green), line);
    }

    private void Renumbered(IEnumerable<RuleChange> changes)
    {
        var rows = changes
            .GroupBy(change => (From: change.A!.Clause, To: change.B!.Clause))
            .OrderBy(move => move.Key.From, StringComparer.Ordinal)
            .Select(move => new Cell[] { $"  {move.Key.From}", "→", move.Key.To, Ids(move) });
        page.Table([.. rows], wrapping: 3);
    }
}
