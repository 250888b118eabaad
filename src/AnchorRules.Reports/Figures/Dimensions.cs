namespace AnchorRules.Reports;

/// <summary>Dimension lines and break lines.</summary>
internal static class Dimensions
{
    /// <summary>A chain of dimensions between positions in mm.</summary>
    /// <param name="canvas">The drawing.</param>
    /// <param name="ruler">The direction that is measured.</param>
    /// <param name="upright">Whether the chain runs up the page.</param>
    /// <param name="level">Where its line lies, across that direction.</param>
    /// <param name="from">Where its witness lines start.</param>
    /// <param name="positions">In any order; infinite ones are left out.</param>
    public static void Chain(this Canvas canvas, Ruler ruler, bool upright, double level, double from, IEnumerable<double> positions)
    {
        var marks = positions.Where(double.IsFinite).DistinctBy(position => Math.Round(position, 2) + 0.0).Order().ToList();
        if (marks.Count < 2) return;
        var outward = Math.Sign(level - from);
        canvas.Line("dimension", At(ruler[marks[0]], level), At(ruler[marks[^1]], level));
        foreach (var mark in marks.Select(mark => ruler[mark]))
        {
            canvas.Line("witness", At(mark, from), At(mark, level + (4 * outward)));
            canvas.Line("tick", At(mark, level) + new Point(-2.5, 2.5), At(mark, level) + new Point(2.5, -2.5));
        }

        foreach (var gap in ruler.Breaks(marks[0], marks[^1]))
            canvas.Line("tick", At(gap - 3, level), At(gap - 1.5, level - 3), At(gap + 1.5, level + 3), At(gap + 3, level));

        // The long ones first, which always find room on their own line.
        foreach (var (low, high) in marks.Zip(marks.Skip(1)).OrderByDescending(span => span.Second - span.First))
        {
            var (words, middle) = (Wording.Number(Math.Round(high - low, 1), 6), (ruler[low] + ruler[high]) / 2);
            var fits = Canvas.WidthOf(words) <= Math.Abs(ruler[high] - ruler[low]);
            var rows = Enumerable.Range(0, 12).Select(row => level + (outward * (9.5 + (12.5 * row))));
            var at = canvas.Label("", words, (fits ? rows.Prepend(level - 9.5) : rows).Select(row => At(middle, row)), upright: upright);
            var off = (upright ? at.X : at.Y) - level;
            if (Math.Abs(off) > 12) canvas.Line("witness", At(middle, level), At(middle, level + off - (6 * Math.Sign(off))));
        }

        Point At(double along, double across) => upright ? new(across, along) : new(along, across);
    }

    /// <summary>Shows that a stretch of the member has been left out.</summary>
    public static void Break(this Canvas canvas, Point from, Point to)
    {
        var way = (to - from) * (1 / (to - from).Length);
        var kink = from + ((to - from) * 0.3);
        Point[] line =
            [from - (way * 4), kink - (way * 6), kink - (way * 2) + (way.Across * 6), kink + (way * 2) - (way.Across * 6), kink + (way * 6), to + (way * 4)];
        canvas.Line("gap", line);
        canvas.Reserve(from - (way.Across * 2), to + (way.Across * 2));
        foreach (var side in (double[])[-2, 2]) canvas.Line("break", [.. line.Select(point => point + (way.Across * side))]);
    }
}
