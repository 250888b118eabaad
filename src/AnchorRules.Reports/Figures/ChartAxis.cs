namespace AnchorRules.Reports.Figures;

/// <summary>The axis of a chart, from 0 to a round number.</summary>
/// <param name="Step">The distance between its ticks.</param>
/// <param name="Count">How many steps it has.</param>
/// <param name="Length">Its length on paper.</param>
internal sealed record ChartAxis(double Step, int Count, double Length)
{
    private const int MostSteps = 7;
    private const double Tolerance = 1e-9;

    private static readonly double[] RoundSteps = [1, 2, 5];

    public double End => Step * Count;

    public IEnumerable<double> Ticks => Enumerable.Range(0, Count + 1).Select(tick => tick * Step);

    public double this[double value] => Math.Clamp(value / End, 0, 1) * Length;

    public static ChartAxis UpTo(double highest, double length)
    {
        var reach = Math.Max(highest, Tolerance);
        var decade = Math.Pow(10, Math.Floor(Math.Log10(reach / MostSteps)));
        var step = decade * RoundSteps.FirstOrDefault(round => round * decade * MostSteps >= reach, 10);
        return new ChartAxis(step, (int)Math.Ceiling((reach / step) - Tolerance), length);
    }

    /// <summary>Draws it up from the origin, with a grid line of some width at each tick.</summary>
    public void DrawUpright(Canvas canvas, double width)
    {
        foreach (var tick in Ticks)
        {
            var y = -this[tick];
            var number = ReportText.Number(tick);
            canvas.Line(tick == 0 ? "dimension" : "grid", new(0, y), new(width, y));
            canvas.Label("", number, [new(-5 - (Canvas.WidthOf(number) / 2), y)]);
        }

        canvas.Line("dimension", Point.Origin, new(0, -Length));
    }
}
