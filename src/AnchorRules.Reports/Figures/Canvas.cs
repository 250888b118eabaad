using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Figures;

/// <summary>An SVG drawing that grows to hold what is drawn, and keeps its labels apart. Not thread-safe.</summary>
internal sealed class Canvas
{
    public const double PerMillimetre = 4;

    /// <summary>The room for a drawing that has the width of a page to itself.</summary>
    public const double WideRoom = 520;

    private const double HalfPage = 334;
    private const double Margin = 4;
    private const double LetterWidth = 6.2;
    private const double LetterHeight = 12;

    /// <summary>From the middle of a line of text down to its baseline.</summary>
    private const double Baseline = 3.8;

    private static readonly Point[] Compass =
    [
        new(0.75, -0.75), new(-0.75, -0.75), new(0.75, 0.75), new(-0.75, 0.75),
        new(1, 0), new(0, -1), new(-1, 0), new(0, 1),
    ];

    private readonly List<Markup> shapes = [];
    private readonly List<Markup> labels = [];
    private readonly List<Box> reserved = [];

    /// <summary>What has been drawn so far.</summary>
    public Box Extent { get; private set; } = Box.Empty;

    public static double WidthOf(string words, string symbol = "") =>
        LetterWidth * (words.Length + SymbolParts.Of(symbol).Width);

    /// <summary>Places around a point, nearest first, for a label of some width.</summary>
    public static IEnumerable<Point> Around(Point centre, double distance, double width) =>
        from ring in Enumerable.Range(0, 8)
        from way in Compass
        let toMiddle = new Point(Math.Sign(way.X) * width / 2, Math.Sign(way.Y) * LetterHeight / 2)
        select centre + (way * (distance + (7 * ring))) + toMiddle;

    public void Line(string style, params Point[] points) => Path(style, points, "");

    public void Polygon(string style, params Point[] points) => Path(style, points, "Z");

    public void Rectangle(string style, Point a, Point b) => Polygon(style, a, new(b.X, a.Y), b, new(a.X, b.Y));

    public void Circle(string style, Point centre, double radius)
    {
        var half = new Point(radius, radius);
        Reserve(centre - half, centre + half);
        shapes.Add($"<circle class=\"{style}\" cx=\"{centre.X}\" cy=\"{centre.Y}\" r=\"{radius}\"/>");
    }

    public void Arrow(string style, Point from, Point to, int heads)
    {
        var way = (to - from).Direction;
        Line(style, from, to - (way * 4));
        for (var head = 0; head < heads; head++)
        {
            ArrowHead(style, to - (way * (7 * head)), way);
        }

        Reserve(from - (way.Across * 3), to + (way.Across * 3));
    }

    public void ArrowHead(string style, Point tip, Point way)
    {
        var back = tip - (way * 8);
        Polygon($"{style} head", tip, back + (way.Across * 2.8), back - (way.Across * 2.8));
    }

    /// <summary>Keeps labels out of the box between two corners.</summary>
    public void Reserve(Point a, Point b)
    {
        reserved.Add(Box.Between(a, b));
        Extent = Extent.GrownTo(a).GrownTo(b);
    }

    /// <summary>Writes a symbol and words, centred on the first of some places that is free, or on the last.</summary>
    /// <returns>That place.</returns>
    public Point Label(string style, string words, IEnumerable<Point> places, string symbol = "", bool upright = false)
    {
        var width = WidthOf(words, symbol);
        var half = upright ? new Point(LetterHeight / 2, width / 2) : new Point(width / 2, LetterHeight / 2);
        var at = FirstFree(places, half);
        Reserve(at - half, at + half);

        var turn = Markup.If(upright, $" transform=\"rotate(-90 {at.X} {at.Y})\"");
        AddText(style, at, turn, Written(symbol, words));
        return at;
    }

    /// <summary>Writes from a point to the right.</summary>
    public void Text(string style, Point start, string words, string symbol = "")
    {
        Reserve(start - new Point(0, LetterHeight / 2), start + new Point(WidthOf(words, symbol), LetterHeight / 2));
        AddText($"{style} start", start, Markup.None, Written(symbol, words));
    }

    /// <summary>Sizes it in millimetres, so that a stated scale holds on paper.</summary>
    public Figure Finish(string description, Markup caption)
    {
        var width = Extent.Width + (2 * Margin);
        var height = Extent.Height + (2 * Margin);
        Markup name = $"role=\"img\" aria-label=\"{description}\"";
        Markup size = $"width=\"{width / PerMillimetre}mm\" height=\"{height / PerMillimetre}mm\"";
        Markup view = $"viewBox=\"{Extent.Left - Margin} {Extent.Top - Margin} {width} {height}\"";
        Markup svg = $"""
            <svg class="figure" xmlns="http://www.w3.org/2000/svg" {name} {size} {view}>
            {Markup.Join(shapes)}
            {Markup.Join(labels)}
            </svg>
            """;
        return new Figure(svg, caption, IsWide: Extent.Width > HalfPage);
    }

    private static Markup Written(string symbol, string words)
    {
        if (symbol.Length == 0) return $"{words}";

        var parts = SymbolParts.Of(symbol);
        var above = Markup.If(parts.Above.Length > 0, $"<tspan class=\"above\">{parts.Above}</tspan>");
        var below = Markup.If(parts.Below.Length > 0, $"<tspan class=\"below\">{parts.Below}</tspan>");
        return $"<tspan class=\"stem\">{parts.Stem}</tspan>{above}{below}{words}";
    }

    private Point FirstFree(IEnumerable<Point> places, Point half)
    {
        var last = Point.Origin;
        foreach (var place in places)
        {
            if (!reserved.Exists(Box.Between(place - half, place + half).Overlaps)) return place;
            last = place;
        }

        return last;
    }

    private void AddText(string style, Point at, Markup attributes, Markup content) =>
        labels.Add($"<text class=\"{style}\" x=\"{at.X}\" y=\"{at.Y + Baseline}\"{attributes}>{content}</text>");

    private void Path(string style, Point[] points, string end)
    {
        Extent = points.Aggregate(Extent, (extent, point) => extent.GrownTo(point));
        var coordinates = Markup.Join(points.Select(Markup (point) => $"{point.X},{point.Y}"), " ");
        shapes.Add($"<path class=\"{style}\" d=\"M{coordinates}{end}\"/>");
    }
}
