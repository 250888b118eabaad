using AnchorRules.Mechanics;

namespace AnchorRules.Reports;

/// <summary>A point on paper, in quarters of a millimetre, with y down.</summary>
internal readonly record struct Point(double X, double Y)
{
    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);

    public Point Across => new(-Y, X);

    public double Length => double.Hypot(X, Y);
}

/// <summary>An SVG drawing that grows to hold what is drawn, and keeps its labels off each other. One thread at a time.</summary>
internal sealed class Canvas
{
    public const double PerMillimetre = 4;

    private const double HalfPage = 334;
    private const double LetterWidth = 6.2;
    private const double LetterHeight = 12;

    private readonly List<Markup> shapes = [];
    private readonly List<Markup> labels = [];
    private readonly List<Rectangle> taken = [];
    private Rectangle extent = new(double.MaxValue, double.MinValue, double.MaxValue, double.MinValue);

    public static double WidthOf(string words, string symbol = "") => LetterWidth * (words.Length + SymbolParts.Of(symbol).Width);

    /// <summary>Places around a point, nearest first, for a label of some width.</summary>
    public static IEnumerable<Point> Around(Point centre, double distance, double width) =>
        from ring in Enumerable.Range(0, 8)
        from way in new Point[] { new(0.75, -0.75), new(-0.75, -0.75), new(0.75, 0.75), new(-0.75, 0.75), new(1, 0), new(0, -1), new(-1, 0), new(0, 1) }
        select centre + (way * (distance + (7 * ring))) + new Point(Math.Sign(way.X) * width / 2, Math.Sign(way.Y) * LetterHeight / 2);

    public void Line(string style, params Point[] points) => Path(style, points, "");

    public void Polygon(string style, params Point[] points) => Path(style, points, "Z");

    public void Box(string style, Point a, Point b) => Polygon(style, a, new(b.X, a.Y), b, new(a.X, b.Y));

    public void Circle(string style, Point centre, double radius)
    {
        Reserve(centre - new Point(radius, radius), centre + new Point(radius, radius));
        shapes.Add($"<circle class=\"{style}\" cx=\"{centre.X}\" cy=\"{centre.Y}\" r=\"{radius}\"/>");
    }

    public void Arrow(string style, Point from, Point to, int heads = 1)
    {
        var way = (to - from) * (1 / (to - from).Length);
        Line(style, from, to - (way * 4));
        for (var i = 0; i < heads; i++) Head(style, to - (way * (7 * i)), way);
        Reserve(from - (way.Across * 3), to + (way.Across * 3));
    }

    public void Head(string style, Point tip, Point way) =>
        Polygon($"{style} head", tip, tip - (way * 8) + (way.Across * 2.8), tip - (way * 8) - (way.Across * 2.8));

    /// <summary>Keeps labels out of a box.</summary>
    public void Reserve(Point a, Point b)
    {
        taken.Add(new(Math.Min(a.X, b.X), Math.Max(a.X, b.X), Math.Min(a.Y, b.Y), Math.Max(a.Y, b.Y)));
        Grow(a);
        Grow(b);
    }

    /// <summary>Writes a symbol and words, centred on the first of some places that is free, or else the last. Returns that place.</summary>
    public Point Label(string style, string words, IEnumerable<Point> places, string symbol = "", bool upright = false)
    {
        var half = upright ? new Point(LetterHeight / 2, WidthOf(words, symbol) / 2) : new Point(WidthOf(words, symbol) / 2, LetterHeight / 2);
        var at = default(Point);
        foreach (var place in places)
        {
            at = place;
            if (!taken.Exists(box => at.X + half.X > box.Left && at.X - half.X < box.Right && at.Y + half.Y > box.Bottom && at.Y - half.Y < box.Top)) break;
        }

        Reserve(at - half, at + half);
        var turn = Markup.If(upright, $" transform=\"rotate(-90 {at.X} {at.Y})\"");
        labels.Add($"<text class=\"{style}\" x=\"{at.X}\" y=\"{at.Y + 3.8}\"{turn}>{Written(symbol, words)}</text>");
        return at;
    }

    /// <summary>Writes from a point to the right.</summary>
    public void Text(string style, Point start, string words, string symbol = "")
    {
        Reserve(start - new Point(0, LetterHeight / 2), start + new Point(WidthOf(words, symbol), LetterHeight / 2));
        labels.Add($"<text class=\"{style} start\" x=\"{start.X}\" y=\"{start.Y + 3.8}\">{Written(symbol, words)}</text>");
    }

    /// <summary>What has been drawn so far. As y runs down, its bottom is the upper border.</summary>
    public Rectangle Extent => extent;

    public Drawing Finish(string description, Markup caption) => new(Svg(description), caption) { IsWide = extent.Right - extent.Left > HalfPage };

    /// <summary>Sized in millimetres, so that a stated scale holds on paper.</summary>
    private Markup Svg(string description)
    {
        var (width, height) = (extent.Right - extent.Left + 8, extent.Top - extent.Bottom + 8);
        return $"""
            <svg class="figure" xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{description}" width="{width / PerMillimetre}mm" height="{height / PerMillimetre}mm" viewBox="{extent.Left - 4} {extent.Bottom - 4} {width} {height}">
            {Markup.Join(shapes)}
            {Markup.Join(labels)}
            </svg>
            """;
    }

    private static Markup Written(string symbol, string words)
    {
        if (symbol.Length == 0) return $"{words}";
        var (stem, below, above) = SymbolParts.Of(symbol);
        return $"<tspan class=\"stem\">{stem}</tspan>{Markup.If(above.Length > 0, $"<tspan class=\"above\">{above}</tspan>")}"
            + $"{Markup.If(below.Length > 0, $"<tspan class=\"below\">{below}</tspan>")}{words}";
    }

    private void Path(string style, Point[] points, string end)
    {
        foreach (var point in points) Grow(point);
        shapes.Add($"<path class=\"{style}\" d=\"M{Markup.Join(points.Select(Markup (point) => $"{point.X},{point.Y}"), " ")}{end}\"/>");
    }

    private void Grow(Point point) =>
        extent = new(Math.Min(extent.Left, point.X), Math.Max(extent.Right, point.X), Math.Min(extent.Bottom, point.Y), Math.Max(extent.Top, point.Y));
}

/// <summary>A finished drawing with its caption.</summary>
internal sealed record Drawing(Markup Svg, Markup Caption)
{
    /// <summary>Whether it needs more than half the width of a page.</summary>
    public bool IsWide { get; init; }
}
