namespace AnchorRules.Cli.Terminal;

/// <summary>The smallest size that holds, the verdict of each size, and why others were not tried.</summary>
internal sealed class SizingText(Page page, CaseFile anchorage, Sizing sizing)
{
    public void Write(CancellationToken cancel)
    {
        Heading();
        Checked();
        Excluded();
        page.Warnings(sizing.GetWarnings(cancel));
    }

    private static Cell[] Row(SizeCandidate candidate)
    {
        var result = candidate.Result!;
        var check = result.Governing?.Check;
        return
        [
            candidate.Variant.Label,
            ResultText.Headline(result.Verdict),
            Cell.Right(Display.Percent(result.Utilisation)),
            check?.FullTitle ?? "",
            check?.Clause ?? "",
        ];
    }

    private static string Names(List<SizeCandidate> candidates)
    {
        var product = candidates[0].Product;
        var isWholeProduct = candidates.Count == product.Variants.Count
            && candidates.TrueForAll(candidate => candidate.Product == product);
        if (isWholeProduct && candidates.Count > 1) return $"{product.Name}, every size";
        return string.Join("; ", candidates.Select(candidate => candidate.Variant.Label));
    }

    private void Heading()
    {
        if (sizing.Smallest is { } smallest)
        {
            var size = $"{smallest.Variant.Label}, at {Display.Percent(smallest.Result!.Utilisation)}";
            page.Paragraph(new("Smallest that holds: ", Style.Green), new(size, Style.Bold));
        }
        else
        {
            page.Line(new Cell("No size holds.", Style.Red));
        }

        page.Paragraph("", ResultText.Subtitle(anchorage.Title ?? anchorage.Name, sizing.RuleSet));
    }

    private void Checked()
    {
        var rows = sizing.Candidates.Where(candidate => candidate.Exclusion is null).Select(Row).ToList();
        if (rows.Count == 0) return;
        var head = Page.Head("Anchor", "Verdict", Cell.Right("Use"), "Governs", "Clause");
        page.Line();
        page.Table([head, .. rows], wrapping: [0, 3]);
    }

    private void Excluded()
    {
        var byReason = sizing.Candidates
            .Where(candidate => candidate.Exclusion is not null)
            .GroupBy(candidate => candidate.Exclusion!)
            .ToList();
        if (byReason.Count > 0) page.Line();
        foreach (var group in byReason)
        {
            page.Paragraph(new("Excluded: ", Style.Yellow), Names([.. group]), "  ");
            page.Paragraph("  ", new(group.Key, Style.Faint));
        }
    }
}
