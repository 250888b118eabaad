using AnchorRules.Authoring;

namespace AnchorRules.Cli.Terminal;

/// <summary>The designs that a change of rules affects, worst first, each with the rules that cause it.</summary>
internal sealed class ImpactText(Page page, ImpactReport impact)
{
    private const int MostProblemsShown = 3;

    public void Write()
    {
        var groups = impact.Affected.GroupBy(design => design.Effect).ToList();
        var counts = groups.Select(group => $"{group.Count()} {Words(group.Key)}").Append($"{impact.Unchanged.Count} unchanged");
        SidesText.Names(page, impact.A, impact.B);
        page.Line();
        page.Paragraph("", new($"{impact.Compared} {(impact.Compared == 1 ? "design" : "designs")}: {string.Join(", ", counts)}", Ink.Bold));
        if (impact.Skipped.Count > 0)
        {
            var skipped = impact.Skipped.CountBy(file => file.RuleSet is null ? "without a ruleSet" : $"of {file.RuleSet}")
                .Select(count => $"{count.Value} {count.Key}");
            page.Paragraph($"{impact.Skipped.Count} skipped: ", string.Join(", ", skipped));
        }

        foreach (var group in groups)
        {
            page.Line();
            page.Line(new Cell(char.ToUpperInvariant(Words(group.Key)[0]) + Words(group.Key)[1..], Ink.Bold));
            foreach (var design in group) Write(design);
        }
    }

    private static string Words(DesignEffect effect) => effect switch
    {
        DesignEffect.Worse => "with a worse verdict",
        DesignEffect.Refused => "refused",
        DesignEffect.Higher => "with a higher utilisation",
        DesignEffect.Other => "with other results or warnings",
        DesignEffect.Lower => "with a lower utilisation",
        _ => "with a better verdict",
    };

    private static Cell Outcome(ComparedSide side) =>
        SidesText.Verdict(side) with { Text = $"{SidesText.Verdict(side).Text} {SidesText.Utilisation(side)}".TrimEnd() };

    private void Write(AffectedDesign design)
    {
        const string Indent = "      ";
        page.Line("  ", new(design.File, Ink.Bold), "  ", Outcome(design.A), " → ", Outcome(design.B));
        if (design.B.Result is { } result) page.Paragraph("    governs in B: ", ResultText.Cause(result), Indent);
        foreach (var cause in design.Causes)
            page.Paragraph("    cause: ", $"{SidesText.Subject(cause)}: {SidesText.Value(cause.A)} → {SidesText.Value(cause.B)}", Indent);

        foreach (var warning in design.NewWarnings)
            page.Paragraph("    new warning: ", warning.Text, Indent);
        var problems = design.B.Problems.Union(design.A.Problems).ToList();
        foreach (var problem in problems.Take(MostProblemsShown)) page.Paragraph("    ", problem.ToString(), Indent);
        if (problems.Count > MostProblemsShown) page.Line($"    and {problems.Count - MostProblemsShown} more, which check shows");
    }
}
