using AnchorRules.Inspection;
using AnchorRules.Reports.Figures;
using AnchorRules.Reports.Typesetting;
using AnchorRules.Reports.Worksheets;

namespace AnchorRules.Reports.Sections;

/// <summary>Puts the report of one result together. It numbers lines and figures as it goes, so use it once.</summary>
internal sealed class CaseReport
{
    private readonly CaseResult result;
    private readonly CancellationToken cancellation;
    private readonly ResultDetails details;
    private readonly Document document;
    private readonly Calculation unloaded;
    private readonly List<Calculation> loaded = [];
    private readonly ReadingIndex readings;
    private readonly Worksheet sheet;
    private readonly List<GoverningCheck> made;
    private readonly List<(CheckResult Check, int Number)> areaFigures = [];

    private CaseReport(CaseResult result, CancellationToken cancellation)
    {
        this.result = result;
        this.cancellation = cancellation;
        details = result.Inspect();
        document = new Document(cancellation);
        unloaded = details.Under(null);
        foreach (var load in details.DecisiveLoads)
        {
            cancellation.ThrowIfCancellationRequested();
            loaded.Add(details.Under(load));
        }

        readings = new ReadingIndex(Traced);
        sheet = new Worksheet(readings);
        made = [.. result.WorstChecks.Where(worst => worst.Check.IsMade)];
    }

    private IEnumerable<TraceStep> Traced => loaded.Append(unloaded).SelectMany(calculation => calculation.Steps);

    public static Markup Write(CaseResult result, CancellationToken cancellation) =>
        new CaseReport(result, cancellation).Write();

    private Markup Write()
    {
        var governing = Under(result.Governing?.Load ?? loaded.FirstOrDefault()?.Load);
        var governingFirst = loaded.OrderBy(calculation => calculation != governing);
        var hasGaps = result.WorstChecks.Any(worst => worst.Check.Status == CheckStatus.NotComputed);

        document.Add("Summary", Overview.Of(details));
        document.Add("Particulars", InputTables.Particulars(details));
        document.Add("Inputs", InputTables.Of(details, Traced));
        document.Add("Drawing", Drawings(governing));
        document.Add("Measured values", Markup.Each(details.Series, each => document.Number(SeriesPlot.Draw(each))));
        document.Add("Load cases and anchor forces", Loads(governing));
        document.Add("Checks", Checks());
        document.Add("Calculation of the results", Results());
        document.Add("Requirements and scope", RequirementSheet.Write(sheet, [unloaded, .. governingFirst]));
        document.Add("Values stated in notes and duties", Passage.Table(loaded.Prepend(unloaded).Select(StatedValues)));
        document.Add(hasGaps ? "Checks not made" : "Checks not required", Closing.NotMade(result));
        document.Add("Readings relied on", Closing.Readings(readings));
        document.Add("Notes", Closing.Messages(details, MessageKind.Note));
        document.Add("Duties left to the engineer", Closing.Messages(details, MessageKind.Duty));
        return document.Write(Cover.TitleOf(result.Case), details.Result.Headline, [result.RuleSet], Cover.Of(details));
    }

    private Calculation Under(LoadResult? load) => loaded.Find(calculation => calculation.Load == load) ?? unloaded;

    private Markup Drawings(Calculation governing)
    {
        if (details.Geometry is not { } geometry) return Markup.None;

        var plan = document.Number(PlanView.Draw(governing));
        var used =
            from worst in made
            from area in Under(worst.Load).AreasUsedBy(worst.Check)
            select (worst.Check, Figure: AreaView.Draw(geometry, area));

        // Checks that used the very same area share its figure.
        var areas = new List<Markup>();
        foreach (var same in used.GroupBy(area => $"{area.Figure.Svg}{area.Figure.Caption}"))
        {
            areaFigures.AddRange(same.Select(area => (area.Check, document.NextFigure)));
            var checks = string.Join("; ", same.Select(area => area.Check.FullTitle));
            areas.Add(document.Number(same.First().Figure, checks));
        }

        return $"{plan}{Markup.If(areas.Count > 0, $"<div class=\"pairs\">{Markup.Join(areas)}</div>")}";
    }

    private Markup Loads(Calculation governing)
    {
        if (loaded.Count == 0) return Markup.None;

        var working = sheet.Work(governing, governing.AnchorForces, wanted: step => !step.Variable.DependsOnLoad);
        return $"{LoadCases.Table(details)}{LoadCases.Forces(governing, Passage.Table(working), loaded)}";
    }

    private Markup Checks()
    {
        var sheets = new CheckSheets(result, document, sheet);
        var written = new List<Markup>();

        // An interaction comes after the checks that it combines.
        foreach (var (load, check) in made.OrderBy(worst => worst.Check.Combines.Count > 0))
        {
            cancellation.ThrowIfCancellationRequested();
            var number = FormattableString.Invariant($"{document.NextSection}.{written.Count + 1}");
            var figures = areaFigures.Where(figure => figure.Check == check).Select(figure => figure.Number);
            written.Add(sheets.Write(number, Under(load), check, figures));
        }

        return Markup.Join(written);
    }

    private Markup Results() => Passage.Table(sheet.WorkWithoutCarrying(unloaded, [.. result.Results.Values]));

    /// <summary>What the notes that the result lists for a load state, as far as no check has worked it out.</summary>
    private Passage StatedValues(Calculation calculation)
    {
        var load = calculation.Load?.Name;
        var notes = result.Messages.Where(message => message.Load == load).Select(message => message.Step).ToHashSet();
        var values = calculation.Steps
            .Where(step => notes.Contains(step.Id))
            .SelectMany(calculation.ValuesStatedIn)
            .Where(value => value.SymbolicFormula is OperationFormula);
        var passage = sheet.WorkWithoutCarrying(calculation, [.. values]);
        return load is null ? passage : passage with { Heading = $"Load {load}" };
    }
}
