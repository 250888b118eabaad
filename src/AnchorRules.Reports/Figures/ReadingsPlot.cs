using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>Measured values in the order of the tests, with the values that the result derived from them as lines across.</summary>
internal static class ReadingsPlot
{
    private const double Width = 470;
    private const double Height = 150;

    /// <summary>One for each list that a figure of the rule set names and the case gives.</summary>
    public static IEnumerable<Drawing> All(LoadView under) =>
        from figure in under.Rules.Presentation.Figures.OfType<ReadingsFigure>()
        from list in under.Frame.Layout.Instances(figure.Readings)
        let readings = new Values(under.Rules, under.Frame).Of(under.Frame[list], figure.Readings.Type, figure.Readings.Unit) as double[]
        where readings is { Length: > 0 }
        select Draw(under, figure, list, readings);

    private static Drawing Draw(LoadView under, ReadingsFigure figure, Instance list, double[] readings)
    {
        var unit = figure.Readings.Unit;
        var lines = figure.Lines.Where(line => under.Trace.Any(step => step.Instance.Quantity == line)).Select(line =>
            (Quantity: line, Value: unit.FromBase(under.Number(line, list.Current(under.Rules)) ?? double.NaN)))
            .Where(line => !double.IsNaN(line.Value)).OrderByDescending(line => line.Value).ToList();
        var (canvas, scale) = (new Canvas(), Scale.To(1.12 * lines.Select(line => line.Value).Concat(readings).Max(), Height));
        var pitch = Width / readings.Length;
        scale.DrawUpright(canvas, Width);
        canvas.Label("", unit.Display, [new(-12, -Height - 15)]);

        var free = double.NegativeInfinity;
        foreach (var (quantity, value) in lines)
        {
            var row = Math.Max(-scale[value], free);
            free = row + 15;
            canvas.Line(quantity == figure.Lines[^1] ? "limit" : "guide", new(0, -scale[value]), new(Width, -scale[value]), new(Width + 12, row));
            canvas.Text("", new(Width + 16, row), $" = {unit.WithName(Wording.Number(value))}", quantity.Symbol);
        }

        var every = (int)Math.Ceiling(24 / pitch);
        foreach (var (i, reading) in readings.Index())
        {
            var at = new Point((i + 0.5) * pitch, -scale[reading]);
            canvas.Circle("point", at, Math.Clamp(pitch / 3, 1, 3.2));
            if ((i + 1) % every == 0) canvas.Label("", Wording.Number(i + 1), [at with { Y = 11 }]);
        }

        canvas.Label("", "test", [new(Width / 2, 25)]);
        var title = list.Scope is null ? figure.Title : $"{figure.Title}, {list.Scope}";
        var key = Markup.Each(lines, line => $" {MathMl.Symbol(line.Quantity.Symbol)}: {line.Quantity.Title}.");
        return canvas.Finish(title, $"{title}.{key}");
    }
}
