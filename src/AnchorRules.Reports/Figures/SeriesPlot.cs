using AnchorRules.Inspection;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Figures;

/// <summary>Measured values in the order of the tests, with what was derived from them as lines across.</summary>
internal static class SeriesPlot
{
    private const double Width = 470;
    private const double Height = 150;
    private const double RowPitch = 15;
    private const double NumberPitch = 24;

    public static Figure Draw(MeasuredSeries series)
    {
        var canvas = new Canvas();
        var levels = series.Levels.OrderByDescending(level => level.Value).ToList();
        var highest = levels.Select(level => level.Value).Concat(series.Values).Max();
        var axis = ChartAxis.UpTo(1.12 * highest, Height);
        axis.DrawUpright(canvas, Width);
        canvas.Label("", Display.UnitName(series.Variable.Unit), [new(-12, -Height - 15)]);
        DrawLevels(canvas, axis, levels, series.Outcome);
        DrawValues(canvas, axis, series.Values);
        canvas.Label("", "test", [new(Width / 2, 25)]);

        var title = Wording.Joined(", ", series.Title, series.Scope);
        var key = Markup.Each(levels, level => $" {MathMl.Symbol(level.Variable.Symbol)}: {level.Variable.Title}.");
        return canvas.Finish(title, $"{title}.{key}");
    }

    /// <summary>From the top down. The label of a level moves down if the one above is in its way.</summary>
    private static void DrawLevels(Canvas canvas, ChartAxis axis, List<Measure> levels, Measure? outcome)
    {
        var firstFreeRow = double.NegativeInfinity;
        foreach (var level in levels)
        {
            var y = -axis[level.Value];
            var row = Math.Max(y, firstFreeRow);
            canvas.Line(level == outcome ? "limit" : "guide", new(0, y), new(Width, y), new(Width + 12, row));
            canvas.Text("", new(Width + 16, row), $" = {Wording.Amount(level)}", level.Variable.Symbol);
            firstFreeRow = row + RowPitch;
        }
    }

    private static void DrawValues(Canvas canvas, ChartAxis axis, IReadOnlyList<double> values)
    {
        var pitch = Width / values.Count;
        var numberEvery = (int)Math.Ceiling(NumberPitch / pitch);
        foreach (var (position, value) in values.Index())
        {
            var at = new Point((position + 0.5) * pitch, -axis[value]);
            var number = position + 1;
            canvas.Circle("point", at, Math.Clamp(pitch / 3, 1, 3.2));
            if (number % numberEvery == 0) canvas.Label("", ReportText.Number(number), [at with { Y = 11 }]);
        }
    }
}
