using AnchorRules.Inspection;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Figures;

/// <summary>Maps a view of the member to paper, at the scale 1:<paramref name="Reduction"/>.</summary>
internal sealed record Projection(Ruler X, Ruler Y, double Reduction)
{
    public Markup Caption => $"Scale&nbsp;1:{ReportText.Number(Reduction)}.";

    public Point this[PlanPoint point] => new(X[point.X], Y[point.Y]);

    /// <summary>A view from above, in which y runs up the page.</summary>
    public static Projection Upward(Ruler x, Ruler y, double reduction)
    {
        var scale = Canvas.PerMillimetre / reduction;
        return new Projection(x with { Scale = scale }, y with { Scale = -scale }, reduction);
    }

    /// <summary>A view from the side, in which depth runs down the page.</summary>
    public static Projection Downward(Ruler x, Ruler depth, double reduction)
    {
        var scale = Canvas.PerMillimetre / reduction;
        return new Projection(x with { Scale = scale }, depth with { Scale = scale }, reduction);
    }

    public void Draw(Canvas canvas, string style, Rectangle rectangle) => canvas.Rectangle(
        style,
        new Point(X[rectangle.Left], Y[rectangle.Bottom]),
        new Point(X[rectangle.Right], Y[rectangle.Top]));

    /// <summary>Outlines first and fills over them, which leaves the outline of the union.</summary>
    public void Draw(Canvas canvas, CheckArea area)
    {
        foreach (var part in area.Parts)
        {
            Draw(canvas, "area-outline", part);
        }

        foreach (var part in area.Parts)
        {
            Draw(canvas, "area", part);
        }
    }
}
