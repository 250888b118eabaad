using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Figures;

/// <summary>
/// Two ratios against the curve on which their powers add up to the resistance of the check. Neither may exceed 1
/// alone.
/// </summary>
internal static class InteractionDiagram
{
    private const double Side = 190;
    private const double NearestEnd = 1.2;
    private const double FurthestEnd = 3;
    private const int CurveSteps = 100;

    /// <summary>Null unless the check combines two ratios.</summary>
    public static Figure? Draw(CheckResult check)
    {
        if (check.Combines is not [var up, var across]) return null;
        if (check is not { Exponent: > 0 and var power, Resistance: > 0 and var limit }) return null;

        var x = across.Value ?? double.PositiveInfinity;
        var y = up.Value ?? double.PositiveInfinity;
        var highest = Math.Max(x, y);
        var canvas = new Canvas();
        var axis = ChartAxis.UpTo(Math.Clamp(1.05 * highest, NearestEnd, FurthestEnd), Side);
        var curve = Curve(axis, power, limit);

        canvas.Polygon("area", [Point.Origin, .. curve]);
        DrawGrid(canvas, axis);
        canvas.Line("limit", curve);
        canvas.Label("", "", [new(Side + 16, 0)], across.Symbol);
        canvas.Label("", "", [new(0, -Side - 16)], up.Symbol);

        var fails = check.Status == CheckStatus.Fail || highest > 1;
        canvas.Line("guide", At(axis, x, 0), At(axis, x, y), At(axis, 0, y));
        canvas.Circle(fails ? "point fail" : "point", At(axis, x, y), 4);

        var beyond = highest > axis.End ? " The point lies beyond the diagram, and is drawn at its border." : "";
        Markup caption = $"{Ratio(up)} and {Ratio(across)}. The shaded field is admissible.{beyond}";
        return canvas.Finish("Interaction diagram", caption);
    }

    private static Point At(ChartAxis axis, double x, double y) => new(axis[x], -axis[y]);

    private static Point[] Curve(ChartAxis axis, double power, double limit)
    {
        var end = Math.Min(1, Math.Pow(limit, 1 / power));
        var points =
            from step in Enumerable.Range(0, CurveSteps + 1)
            let x = end * step / CurveSteps
            let rest = Math.Max(limit - Math.Pow(x, power), 0)
            select At(axis, x, Math.Min(1, Math.Pow(rest, 1 / power)));
        return [.. points, At(axis, end, 0)];
    }

    private static void DrawGrid(Canvas canvas, ChartAxis axis)
    {
        foreach (var tick in axis.Ticks.Skip(1))
        {
            canvas.Line("grid", At(axis, tick, 0), At(axis, tick, axis.End));
            canvas.Label("", ReportText.Number(tick), [At(axis, tick, 0) + new Point(0, 11)]);
        }

        axis.DrawUpright(canvas, Side);
    }

    private static Markup Ratio(CombinedRatio ratio) =>
        $"{MathMl.Symbol(ratio.Symbol)} = {Wording.WithAside(Display.Percent(ratio.Value), ratio.Title ?? "")}";
}
