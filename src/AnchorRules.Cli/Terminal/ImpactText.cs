using AnchorRules.Authoring;

namespace AnchorRules.Cli.Terminal;

/// <summary>The designs that a change of rules affects, worst first, each with the rules that cause it.</summary>
internal sealed class ImpactText(Page page, ImpactReport impact)
{
    private const int MostProblemsShown = 3;

    public void Write()
    {
        var groups = impact.Affected.GroupBy(design => design.Effect).ToList();
        var counts = groups
            .Select(group => $"{group.Count()} {Words(group.Key)}")
            .Append($"{impact.Unchanged.Count} unchanged");
        var noun = impact.Compared == 1 ? "design" : "designs";
        SidesText.Names(page, impact.A, impact.B);
        page.Line();
        page.Paragraph("", new($"{impact.Compared} {noun}: {string.Join(", ", counts)}", Style.Bold));
        if (impact.Skipped.Count > 0)
        {
            var skipped = impact.Skipped
                .CountBy(file => file.RuleSet is null ? "without a ruleSet" : $"of {file.RuleSet}")
                .Select(count => $"{count.Value} {count.Key}");
            page.Paragraph($"{impact.Skipped.Count} skipped: ", string.Join(", ", skipped));
        }

        foreach (var group in groups)
        {
            var effect = Words(group.Key);
            page.Line();
            page.Line(new Cell(char.ToUpperInvariant(effect[0]) + effect[1..], Style.Bold));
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

    private static Cell Outcome(ComparedSide side)
    {
        var verdict = SidesText.Verdict(side);
        return verdict with { Text = $"{verdict.Text} {SidesText.Utilisation(side)}".TrimEnd() };
    }

    private void Write(AffectedDesign design)
    {
        const string Indent = "      ";
        page.Line("  ", new(design.File, Style.Bold), "  ", Outcome(design.A), " → ", Outcome(design.B));
        if (design.B.Result is { } result) page.Paragraph("    governs in B: ", ResultText.Cause(result), Indent);
        foreach (var cause in design.Causes)
        {
            var change = $"{SidesText.Value(cause.A)} → {SidesText.Value(cause.B)}";
            page.Paragraph("    cause: ", $"{SidesText.Subject(cause)}: {change}", Indent);
        }

        foreach (var warning in design.NewWarnings)
            page.Paragraph("    new warning: ", warning.Text, Indent);
        var problems = design.B.Problems.Union(design.A.Problems).ToList();
        foreach (var problem in problems.Take(MostProblemsShown)) page.Paragraph("    ", problem.ToString(), Indent);
        var more = problems.Count - MostProblemsShown;
        if (more > 0) page.Line($"    and {more} more, which check shows");
    }
}
