using AnchorRules.Authoring;

namespace AnchorRules.Cli.Terminal;

/// <summary>The differences of two rule sets: those of substance in full, the rest in short unless <paramref name="verbose"/>.</summary>
internal sealed class DiffText(Page page, RuleDiff diff, bool verbose)
{
    public void Write()
    {
        SidesText.Names(page, diff.A, diff.B);
        var counts = Enum.GetValues<RuleChangeKind>().Select(kind => $"{diff.Changes.Count(change => change.Kind == kind)} {Display.Word(kind)}");
        page.Line();
        page.Paragraph("", new($"{string.Join(", ", counts)}, {diff.Unchanged} unchanged", Ink.Bold));
        if (diff.Changes.Count == 0 && diff.A.Sha256 != diff.B.Sha256)
            page.Paragraph("", "The rules do and say the same. The files differ in their manifest, or in how they are written.");

        foreach (var changes in diff.Changes.GroupBy(change => change.Kind))
        {
            page.Line();
            page.Line(new Cell(changes.Key == RuleChangeKind.Changed ? "Changed in substance" : changes.Key.ToString(), Ink.Bold));
            if (verbose || changes.Key <= RuleChangeKind.Changed) changes.ToList().ForEach(InFull);
            else if (changes.Key == RuleChangeKind.Reworded) page.Paragraph("  ", string.Join(", ", changes.Select(change => change.Rule.Id).Distinct()));
            else Renumbered(changes);
        }
    }

    private static string Source(RuleDescription? rule) => rule is null ? "" : SidesText.Source(rule.Clause, rule.Equation);

    private static string Move(RuleChange change) =>
        string.Join(" → ", new[] { Source(change.A), Source(change.B) }.Where(source => source.Length > 0).Distinct());

    private void InFull(RuleChange change)
    {
        var rule = change.Rule;
        string[] about = [Move(change), string.Join(", ", change.Aspects), $"{rule.File}:{rule.Line}"];
        page.Paragraph(new($"  {rule.Id}  ", Ink.Bold), $"{rule.Title} [{string.Join("; ", about.Where(part => part.Length > 0))}]", "      ");
        if (change.Also.Count > 0) page.Paragraph("      also as ", string.Join(", ", change.Also), "      ");
        if (change.Kind == RuleChangeKind.Renumbered) return;

        foreach (var line in change.RemovedLines) page.Paragraph(new("    - ", Ink.Red), line);
        foreach (var line in change.AddedLines) page.Paragraph(new("    + ", Ink.Green), line);
    }

    private void Renumbered(IEnumerable<RuleChange> changes)
    {
        var moves = changes.GroupBy(change => (From: change.A!.Clause, To: change.B!.Clause)).OrderBy(move => move.Key.From, StringComparer.Ordinal);
        page.Table(
            [.. moves.Select(move => (Cell[])[$"  {move.Key.From}", "→", move.Key.To, string.Join(", ", move.Select(change => change.Rule.Id).Distinct())])],
            wrapping: 3);
    }
}
