namespace AnchorRules.Reports;

/// <summary>Two ratios against the curve on which their powers add up to the resistance of the check. Neither may exceed 1 alone.</summary>
internal static class InteractionDiagram
{
    private const double Side = 190;
    private const double FurthestShown = 3;

    /// <summary>Null unless the check combines two ratios.</summary>
    public static Drawing? Draw(CheckResult check)
    {
        if (check is not { Combines: [var up, var across], Exponent: > 0 and var power, Resistance: > 0 and var limit }) return null;
        var (x, y) = (across.Value ?? double.PositiveInfinity, up.Value ?? double.PositiveInfinity);
        var (canvas, scale) = (new Canvas(), Scale.To(Math.Clamp(1.05 * Math.Max(x, y), 1.2, FurthestShown), Side));
        var end = Math.Min(1, Math.Pow(limit, 1 / power));
        var curve = Enumerable.Range(0, 101)
            .Select(i => end * i / 100)
            .Select(v => At(v, Math.Min(1, Math.Pow(Math.Max(limit - Math.Pow(v, power), 0), 1 / power))))
            .Append(At(end, 0))
            .ToArray();

        canvas.Polygon("area", [default, .. curve]);
        foreach (var tick in scale.Ticks.Skip(1))
        {
            canvas.Line("grid", At(tick, 0), At(tick, scale.End));
            canvas.Label("", Wording.Number(tick), [At(tick, 0) + new Point(0, 11)]);
        }

        scale.DrawUpright(canvas, Side);
        canvas.Line("limit", curve);
        canvas.Label("", "", [new(Side + 16, 0)], across.Symbol);
        canvas.Label("", "", [new(0, -Side - 16)], up.Symbol);
        canvas.Line("guide", At(x, 0), At(x, y), At(0, y));
        canvas.Circle(check.Status == CheckStatus.Fail || Math.Max(x, y) > 1 ? "point fail" : "point", At(x, y), 4);
        var beyond = Math.Max(x, y) > scale.End ? " The point lies beyond the diagram, and is drawn at its border." : "";
        return canvas.Finish("Interaction diagram", $"{Ratio(up)} and {Ratio(across)}. The shaded field is admissible.{beyond}");

        Point At(double right, double high) => new(scale[right], -scale[high]);
    }

    private static Markup Ratio(CombinedRatio ratio) =>
        $"{MathMl.Symbol(ratio.Symbol)} = {Engine.NumberText.Percent(ratio.Value)}{(ratio.Title is null ? "" : $" ({ratio.Title})")}";
}
