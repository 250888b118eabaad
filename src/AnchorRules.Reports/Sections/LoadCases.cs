using AnchorRules.Inspection;
using AnchorRules.Reports.Templates;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Sections;

/// <summary>The load cases, and the anchor forces under those that govern.</summary>
internal static class LoadCases
{
    private const int MostListed = 25;

    public static Markup Table(ResultDetails details)
    {
        var result = details.Result;
        if (result.Loads.Count == 0) return Markup.None;

        var loads = result.Loads.Count <= MostListed ? result.Loads : details.DecisiveLoads;
        var values = loads.Select(details.ValuesOf).ToList();
        var columns = Enumerable.Range(0, values[0].Count)
            .Where(column => values.Exists(components => !components[column].IsNeutral))
            .ToList();
        return HtmlTemplate.Render("loads", new
        {
            IsSelection = loads.Count < details.Result.LoadCount,
            Count = details.Result.LoadCount,
            Verdicts = Markup.Join(Enum.GetValues<Verdict>().Select(verdict => CountOf(result, verdict)), ", "),
            Headings = columns.ConvertAll(column => ComponentHeading(values[0][column].Variable)),
            Rows = loads.Zip(values, (load, components) => Row(load, columns.Select(at => components[at]))).ToList(),
        });
    }

    /// <param name="governing">The calculation whose solvers are named.</param>
    /// <param name="working">What the forces rest on under any load.</param>
    /// <param name="loaded">The calculations whose forces are listed.</param>
    public static Markup Forces(Calculation governing, Markup working, IEnumerable<Calculation> loaded)
    {
        var solvers = governing.SolversBehind(governing.AnchorForces)
            .Where(use => !use.IsBookkeeping)
            .Select(use => use.Variable)
            .Distinct();
        return HtmlTemplate.Render("forces", new
        {
            Method = string.Join("; ", solvers.Select(solver => $"{solver.Title} ({solver.Clause})")),
            Working = working,
            Loads = loaded.Where(calculation => calculation.AnchorForces.Count > 0).Select(ForcesUnder).ToList(),
        });
    }

    private static Markup CountOf(CaseResult result, Verdict verdict)
    {
        var count = result.LoadCounts[verdict];
        if (count == 0) return Markup.None;
        return $"<span class=\"{Wording.StyleOf(verdict)}\">{count} {Wording.InWords(verdict)}</span>";
    }

    private static object Row(LoadResult load, IEnumerable<LoadValue> components) => new
    {
        load.Name,
        Cells = components.Select(Cell).ToList(),
        Utilisation = ReportText.Utilisation(load.Utilisation),
        load.Cause,
        Style = Wording.StyleOf(load.Verdict),
        Verdict = Wording.InCapitals(load.Verdict),
    };

    private static object Cell(LoadValue component) => new
    {
        Style = component.Variable.Kind == VariableKind.Number ? "n" : "nowrap",
        Text = Wording.Value(component),
    };

    private static object ForcesUnder(Calculation calculation)
    {
        var grid = new ItemGrid(calculation.AnchorForces);
        return new
        {
            calculation.Load!.Name,
            Headings = grid.Columns.ConvertAll(NumberHeading),
            Rows = grid.Rows.ConvertAll(row => new { row.Number, Forces = row.Steps.ConvertAll(Force) }),
            Plate = calculation.Compression is { } compression ? Plate(compression) : null,
        };
    }

    private static string Force(TraceStep? step) => step?.Value is double force ? ReportText.Number(force) : "–";

    private static object Plate(Compression compression) => new
    {
        Force = Stated(compression.Force),
        X = Stated(compression.X),
        Y = Stated(compression.Y),
        Pressure = Stated(compression.HighestPressure),
    };

    private static Markup Stated(Measure measure) => StepMath.Stated(measure.Variable.Symbol, Wording.Amount(measure));

    private static Markup ComponentHeading(Variable component) =>
        component.Kind == VariableKind.Number ? NumberHeading(component) : $"<th>{component.Title}</th>";

    private static Markup NumberHeading(Variable variable)
    {
        var unit = Display.UnitName(variable.Unit);
        return $"<th class=\"n\">{MathMl.Symbol(variable.Symbol)}<br><span class=\"unit\">{unit}</span></th>";
    }
}
