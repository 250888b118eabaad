using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>Puts the report of one result together. Lines and figures are numbered as they are written, so it is used once.</summary>
internal sealed class CaseReport
{
    private readonly CaseResult result;
    private readonly Document document = new();
    private readonly ReadingIndex readings;
    private readonly Worksheet sheet;
    private readonly LoadView unloaded;
    private readonly List<LoadView> loaded;
    private readonly List<GoverningCheck> made;
    private readonly List<(CheckResult Check, int Figure)> figures = [];

    private CaseReport(CaseResult result)
    {
        this.result = result;
        unloaded = new(result, null);
        loaded = [.. result.Decisive.Select(load => new LoadView(result, load))];
        readings = new(Traced);
        sheet = new(readings);
        made = [.. result.WorstChecks.Where(worst => worst.Check.IsMade)];
    }

    /// <summary>The load of the governing check, or else the first that a result traces.</summary>
    private LoadView Governing => Under(result.Governing?.Load ?? loaded.FirstOrDefault()?.Load);

    private IEnumerable<TraceStep> Traced => loaded.Append(unloaded).SelectMany(under => under.Trace);

    public static Markup Write(CaseResult result) => new CaseReport(result).Write();

    private Markup Write()
    {
        var kind = unloaded.Rules.Presentation.Title ?? (unloaded.Plan.NeedsLoads ? "Design calculation" : "Evaluation of tests");
        Markup[] parts =
        [
            Cover.Of(result, kind),
            document.Section("Summary", _ => Overview.Of(result)),
            document.Section("Particulars", _ => InputTables.Head(result)),
            document.Section("Inputs", _ => InputTables.Of(result, Traced)),
            document.Section("Drawing", _ => Drawings()),
            document.Section("Measured values", _ => Markup.Each(ReadingsPlot.All(unloaded), plot => document.Figure(plot))),
            document.Section("Load cases and anchor forces", _ => Loads()),
            document.Section("Checks", Checks),
            document.Section("Calculation of the results", _ => Worksheet.Table(sheet.Rows(unloaded, [.. result.Results.Values], carries: false))),
            document.Section(
                "Requirements and scope",
                _ => new CheckSheets(result, document, sheet).Requirements([unloaded, .. loaded.OrderBy(under => under != Governing)])),
            document.Section("Values stated in notes and duties", _ => Worksheet.Table(Markup.Each(loaded.Prepend(unloaded), Quoted))),
            document.Section(
                result.WorstChecks.Any(worst => worst.Check.Status == CheckStatus.NotComputed) ? "Checks not made" : "Checks not required",
                _ => Closing.NotMade(result)),
            document.Section("Readings relied on", _ => Closing.Readings(readings)),
            document.Section("Notes", _ => Closing.Messages(result, MessageKind.Note)),
            document.Section("Duties left to the engineer", _ => Closing.Messages(result, MessageKind.Duty)),
        ];
        return Document.Page(Cover.TitleOf(result.Case), result.Headline, [result.RuleSet], Markup.Join(parts));
    }

    private LoadView Under(LoadResult? load) => loaded.Find(under => under.Load == load) ?? unloaded;

    private Markup Drawings()
    {
        var anchorage = new Anchorage(Governing);
        if (!anchorage.CanBeDrawn) return Markup.None;
        var plan = document.Figure(PlanView.Draw(Governing));
        var used = made.SelectMany(worst =>
            AreaOfCheck.Of(Under(worst.Load), worst.Check).Select(area => (worst.Check, Drawing: PlanView.Draw(anchorage, area))));

        // Checks that used the very same area share its figure.
        var areas = Markup.Each(used.GroupBy(area => $"{area.Drawing.Svg}{area.Drawing.Caption}"), same =>
        {
            figures.AddRange(same.Select(area => (area.Check, document.NextFigure)));
            return document.Figure(same.First().Drawing, string.Join("; ", same.Select(area => area.Check.FullTitle)));
        });
        return $"{plan}{Markup.If(!areas.IsEmpty, $"<div class=\"pairs\">{areas}</div>\n")}";
    }

    private Markup Loads()
    {
        if (loaded.Count == 0) return Markup.None;
        var fixedSteps = Worksheet.Table(sheet.Rows(Governing, [.. Governing.AnchorForces], step => !step.Instance.Quantity.PerLoad));
        return $"{LoadCases.Table(result)}{LoadCases.Method(Governing)}{fixedSteps}<div class=\"pairs forces\">{Markup.Each(loaded, LoadCases.Forces)}</div>\n";
    }

    /// <summary>What the notes that the result lists for a load state, as far as no check has worked it out.</summary>
    private Markup Quoted(LoadView under)
    {
        var notes = result.Messages.Where(message => message.Load == under.Load?.Name).Select(message => message.Step).ToHashSet();
        var values = under.Quoted.Where(quote => notes.Contains(quote.Note) && quote.Value.Symbolic is OperationTerm).Select(quote => quote.Value);
        var rows = sheet.Rows(under, [.. values], carries: false);
        return rows.IsEmpty || under.Load is null ? rows : $"<tr class=\"group\"><th colspan=\"3\">Load {under.Load.Name}</th></tr>{rows}";
    }

    private Markup Checks(int section)
    {
        var sheets = new CheckSheets(result, document, sheet);

        // An interaction comes after the checks that it combines.
        return Markup.Each(made.OrderBy(worst => worst.Check.Combines.Count > 0).Index(), worst => sheets.Check(
            $"{Wording.Number(section)}.{Wording.Number(worst.Index + 1)}",
            Under(worst.Item.Load),
            worst.Item.Check,
            figures.Where(figure => figure.Check == worst.Item.Check).Select(figure => figure.Figure)));
    }
}
