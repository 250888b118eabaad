namespace AnchorRules.Reports;

/// <summary>The axis of a chart, from 0 to a round number.</summary>
/// <param name="Step">The distance between its ticks.</param>
/// <param name="Count">How many steps it has.</param>
/// <param name="Length">Its length on paper.</param>
internal sealed record Scale(double Step, int Count, double Length)
{
    public double End => Step * Count;

    public IEnumerable<double> Ticks => Enumerable.Range(0, Count + 1).Select(i => i * Step);

    public double this[double value] => Math.Clamp(value / End, 0, 1) * Length;

    public static Scale To(double highest, double length)
    {
        highest = Math.Max(highest, 1e-9);
        var decade = Math.Pow(10, Math.Floor(Math.Log10(highest / 7)));
        var step = decade * new double[] { 1, 2, 5 }.FirstOrDefault(round => round * decade * 7 >= highest, 10);
        return new(step, (int)Math.Ceiling((highest / step) - 1e-9), length);
    }

    /// <summary>Draws it up from the origin, with a grid line of some width at each tick.</summary>
    public void DrawUpright(Canvas canvas, double width)
    {
        foreach (var tick in Ticks)
        {
            canvas.Line(tick == 0 ? "dimension" : "grid", new(0, -this[tick]), new(width, -this[tick]));
            canvas.Label("", Wording.Number(tick), [new(-5 - (Canvas.WidthOf(Wording.Number(tick)) / 2), -this[tick])]);
        }

        canvas.Line("dimension", default, new(0, -Length));
    }
}
