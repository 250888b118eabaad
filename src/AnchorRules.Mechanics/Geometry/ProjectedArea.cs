namespace AnchorRules.Mechanics.Geometry;

/// <summary>The area that equal squares cover together.</summary>
internal static class ProjectedArea
{
    /// <summary>
    /// The union of squares of the given side, centred on the points whose <paramref name="member"/> is not 0 and cut
    /// by <paramref name="limits"/>. Takes quadratic time and only stack memory, so it is meant for tens of points.
    /// </summary>
    public static double Of(
        ReadOnlySpan<double> x,
        ReadOnlySpan<double> y,
        ReadOnlySpan<double> member,
        double side,
        Rectangle limits)
    {
        if (!(side >= 0)) return double.NaN;

        Span<Rectangle> squares = stackalloc Rectangle[x.Length];
        Span<double> cuts = stackalloc double[2 * x.Length];
        var half = side / 2;
        var count = 0;
        for (var i = 0; i < x.Length; i++)
        {
            if (member[i] == 0) continue;

            var square = new Rectangle(
                Left: Math.Max(x[i] - half, limits.Left),
                Right: Math.Min(x[i] + half, limits.Right),
                Bottom: Math.Max(y[i] - half, limits.Bottom),
                Top: Math.Min(y[i] + half, limits.Top));
            if (double.IsNaN(square.Right - square.Left + (square.Top - square.Bottom))) return double.NaN;
            if (square.Right <= square.Left || square.Top <= square.Bottom) continue;

            InsertByBottom(squares, count, square);
            Insert(cuts, 2 * count, square.Left);
            Insert(cuts, (2 * count) + 1, square.Right);
            count++;
        }

        var area = 0.0;
        for (var i = 1; i < 2 * count; i++)
        {
            var left = cuts[i - 1];
            var right = cuts[i];
            if (right > left) area += (right - left) * CoveredHeight(squares[..count], left, right);
        }

        return area;
    }

    /// <summary>
    /// How much of a vertical strip is covered. The squares come from the bottom up, and none ends inside the strip.
    /// </summary>
    private static double CoveredHeight(ReadOnlySpan<Rectangle> squares, double left, double right)
    {
        var height = 0.0;
        var reached = double.NegativeInfinity;
        foreach (ref readonly var square in squares)
        {
            if (square.Left > left || square.Right < right || square.Top <= reached) continue;

            var start = square.Bottom > reached ? square.Bottom : reached;
            height += square.Top - start;
            reached = square.Top;
        }

        return height;
    }

    private static void InsertByBottom(Span<Rectangle> sorted, int count, in Rectangle square)
    {
        var position = count;
        while (position > 0 && sorted[position - 1].Bottom > square.Bottom)
        {
            sorted[position] = sorted[position - 1];
            position--;
        }

        sorted[position] = square;
    }

    private static void Insert(Span<double> sorted, int count, double value)
    {
        var position = count;
        while (position > 0 && sorted[position - 1] > value)
        {
            sorted[position] = sorted[position - 1];
            position--;
        }

        sorted[position] = value;
    }
}
