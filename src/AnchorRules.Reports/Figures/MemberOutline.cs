using AnchorRules.Inspection;

namespace AnchorRules.Reports.Figures;

/// <summary>The borders of a member: a heavy line at each edge, and a break before each far one.</summary>
internal static class MemberOutline
{
    /// <summary>Draw it after what lies on the member.</summary>
    public static void Draw(Canvas canvas, Projection view, Rectangle member)
    {
        var left = view.X[member.Left];
        var right = view.X[member.Right];
        var bottom = view.Y[member.Bottom];
        var top = view.Y[member.Top];
        if (double.IsFinite(member.Left)) Edge(canvas, new(left, bottom), new(left, top));
        if (double.IsFinite(member.Right)) Edge(canvas, new(right, bottom), new(right, top));
        if (double.IsFinite(member.Bottom)) Edge(canvas, new(left, bottom), new(right, bottom));
        if (double.IsFinite(member.Top)) Edge(canvas, new(left, top), new(right, top));

        foreach (var x in view.X.Breaks(member.Left, member.Right))
        {
            Break(canvas, new(x, top), new(x, bottom));
        }

        foreach (var y in view.Y.Breaks(member.Bottom, member.Top))
        {
            Break(canvas, new(left, y), new(right, y));
        }
    }

    private static void Edge(Canvas canvas, Point from, Point to)
    {
        canvas.Line("edge", from, to);
        canvas.Reserve(from, to);
    }

    /// <summary>Shows that a stretch of the member has been left out.</summary>
    private static void Break(Canvas canvas, Point from, Point to)
    {
        var way = (to - from).Direction;
        var kink = from + ((to - from) * 0.3);
        Point[] line =
        [
            from - (way * 4),
            kink - (way * 6),
            kink - (way * 2) + (way.Across * 6),
            kink + (way * 2) - (way.Across * 6),
            kink + (way * 6),
            to + (way * 4),
        ];
        var aside = way.Across * 2;
        canvas.Line("gap", line);
        canvas.Reserve(from - aside, to + aside);
        canvas.Line("break", Array.ConvertAll(line, point => point - aside));
        canvas.Line("break", Array.ConvertAll(line, point => point + aside));
    }
}
