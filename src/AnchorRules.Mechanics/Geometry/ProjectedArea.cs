namespace AnchorRules.Mechanics;

/// <summary>The area that equal squares cover together.</summary>
internal static class ProjectedArea
{
    /// <summary>
    /// The union of squares of the given side, centred on the points whose <paramref name="member"/> is not 0 and cut by
    /// <paramref name="limits"/>. Takes quadratic time and only stack memory, so it is meant for tens of points.
    /// </summary>
    public static double Of(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> member, double side, Rectangle limits)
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
                Math.Max(x[i] - half, limits.Left), Math.Min(x[i] + half, limits.Right),
                Math.Max(y[i] - half, limits.Bottom), Math.Min(y[i] + half, limits.Top));
            if (double.IsNaN(square.Right - square.Left + (square.Top - square.Bottom))) return double.NaN;
            if (square.Right <= square.Left || square.Top <= square.Bottom) continue;

            var at = count;
            for (; at > 0 && squares[at - 1].Bottom > square.Bottom; at--) squares[at] = squares[at - 1];
            squares[at] = square;
            Insert(cuts, 2 * count, square.Left);
            Insert(cuts, (2 * count) + 1, square.Right);
            count++;
        }

        var area = 0.0;
        for (var i = 1; i < 2 * count; i++)
        {
            if (cuts[i] > cuts[i - 1]) area += (cuts[i] - cuts[i - 1]) * CoveredHeight(squares[..count], cuts[i - 1], cuts[i]);
        }

        return area;
    }

    /// <summary>How much of a vertical strip is covered. The squares come from the bottom up, and none ends inside the strip.</summary>
    private static double CoveredHeight(ReadOnlySpan<Rectangle> squares, double left, double right)
    {
        double height = 0, reached = double.NegativeInfinity;
        foreach (ref readonly var square in squares)
        {
            if (square.Left > left || square.Right < right || square.Top <= reached) continue;
            height += square.Top - (square.Bottom > reached ? square.Bottom : reached);
            reached = square.Top;
        }

        return height;
    }

    private static void Insert(Span<double> sorted, int count, double value)
    {
        for (; count > 0 && sorted[count - 1] > value; count--) sorted[count] = sorted[count - 1];
        sorted[count] = value;
    }
}
