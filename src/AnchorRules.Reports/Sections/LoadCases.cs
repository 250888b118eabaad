using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>The load cases, and the anchor forces under those that govern.</summary>
internal static class LoadCases
{
    private const int MostListed = 25;

    public static Markup Table(CaseResult result)
    {
        if (result.Loads.Count == 0) return Markup.None;
        var loads = result.Loads.Count <= MostListed ? result.Loads : result.Decisive;
        var components = LoadComponent.AllOf(result.Prepared.Plan)
            .Where(component => loads.Any(load => component.IsWorthStating(load.Load)))
            .ToList();
        var rows = Markup.Each(loads, load =>
        {
            var values = Markup.Each(components, component => Cell(component, load.Load));
            return $"<tr><td class=\"name\">{load.Name}</td>{values}<td class=\"n\">{Wording.Percent(load.Utilisation)}</td><td>{load.Cause}</td>"
                + $"<td class=\"{load.Verdict.Word()} nowrap\">{load.Verdict.InCapitals()}</td></tr>\n";
        });
        var counts = Enum.GetValues<Verdict>().Where(verdict => result.Sweep.CountOf(verdict) > 0)
            .Select(Markup (verdict) => $"<span class=\"{verdict.Word()}\">{result.Sweep.CountOf(verdict)} {verdict.InWords()}</span>");
        var selection = Markup.If(
            loads.Count < result.Sweep.Count,
            $"<p class=\"lead\">{result.Sweep.Count} loads were checked: {Markup.Join(counts, ", ")}. "
            + $"Listed are those that govern a check or give rise to a message.</p>");
        var headings = Markup.Each(components, Heading);
        return $"""
            <p class="lead">Design values at the centre of the plate. Tension is positive; moments follow the right-hand rule. Components not listed are 0.</p>{selection}
            <table><thead><tr><th>Load</th>{headings}<th class="n">Utilisation</th><th>Governed by</th><th></th></tr></thead>
            {rows}</table>

            """;
    }

    public static Markup Forces(LoadView under)
    {
        var columns = under.AnchorForces.GroupBy(step => step.Instance.Quantity).ToList();
        if (columns.Count == 0) return Markup.None;
        var rows = Markup.Each(under.AnchorForces.GroupBy(step => step.Instance.Members[0]).OrderBy(anchor => anchor.Key), anchor =>
            $"<tr><td>{anchor.Key + 1}</td>{Markup.Each(columns, column => $"<td class=\"n\">{Force(anchor, column.Key)}</td>")}</tr>");
        var plate = LoadMarks.PressingPlate(under);
        var pressure = plate is null
            ? Markup.None
            : $"<p class=\"small\">Compression {Port("compression")} at {Port("compressionX")}, {Port("compressionY")}; "
                + $"highest pressure {Port("pressure")}.</p>";
        var headings = Markup.Each(columns, column => Heading(column.Key));
        return $"""
            <div><table><caption>Anchor forces under {under.Load!.Name}</caption><thead><tr><th>Anchor</th>{headings}</tr></thead>
            {rows}</table>{pressure}</div>

            """;

        static string Force(IEnumerable<TraceStep> anchor, Quantity quantity) =>
            anchor.FirstOrDefault(step => step.Instance.Quantity == quantity)?.Value is double force ? Wording.Number(force) : "–";

        Markup Port(string name) =>
            $"<span class=\"nowrap\">{MathMl.Symbol(plate.Port(name)!.Symbol)} = {Wording.Amount(plate[name]!.Value, plate.Port(name)!.Unit)}</span>";
    }

    /// <summary>How the forces were found: the solvers with their clauses.</summary>
    public static Markup Method(LoadView under)
    {
        var calls = SolverView.Among<Solver>(under, under.Behind(under.AnchorForces, _ => false))
            .Select(call => call.Use)
            .Where(use => !use.IsBookkeeping)
            .Distinct()
            .ToList();
        return Markup.If(
            calls.Count > 0,
            $"<p class=\"lead\">The anchor forces come from: {string.Join("; ", calls.Select(call => $"{call.Title} ({call.Citation.Clause})"))}.</p>\n");
    }

    private static Markup Cell(LoadComponent component, Load load) =>
        $"<td class=\"{(component.IsNumber ? "n" : "nowrap")}\">{component.Text(load)}</td>";

    private static Markup Heading(LoadComponent component) =>
        component.IsNumber ? Heading(component.Input) : (Markup)$"<th>{component.Input.Title}</th>";

    private static Markup Heading(Quantity quantity) =>
        $"<th class=\"n\">{MathMl.Symbol(quantity.Symbol)}<br><span class=\"unit\">{quantity.Unit.Display}</span></th>";
}
