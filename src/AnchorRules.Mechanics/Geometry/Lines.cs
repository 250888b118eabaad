namespace AnchorRules.Mechanics.Geometry;

/// <summary>
/// Points along one axis: the lines that they stand in, and the gaps between them. Does not allocate.
/// </summary>
internal static class Lines
{
    /// <summary>What rounding may add to a distance, in mm.</summary>
    private const double Rounding = 1e-9;

    /// <summary>What is left of a sum, relative to its terms, when they cancel.</summary>
    private const double Noise = 1e-11;

    /// <summary>
    /// Numbers the lines from 1, by rising position. Points that are all within <paramref name="tolerance"/> of a
    /// common position are one line. Where near points form a wider chain, only equal ones are.
    /// </summary>
    /// <returns>The number of lines.</returns>
    public static int Number(ReadOnlySpan<double> position, double tolerance, Span<double> number)
    {
        var width = (2 * tolerance) + Rounding;
        Span<double> sorted = stackalloc double[position.Length];
        position.CopyTo(sorted);
        sorted.Sort();
        var lines = 0;
        var first = 0;
        while (first < sorted.Length)
        {
            var last = EndOfChain(sorted, first, width);
            var isOneLine = sorted[last] - sorted[first] <= width;
            for (var i = first; i <= last; i++)
            {
                var startsLine = i == first || (!isOneLine && sorted[i] - sorted[i - 1] > Rounding);
                if (startsLine) lines++;
                for (var point = 0; point < position.Length; point++)
                {
                    if (position[point] == sorted[i]) number[point] = lines;
                }
            }

            first = last + 1;
        }

        return lines;
    }

    /// <summary>
    /// The distance from each member to the next, and 0 for the last and for other points. They add up to the span.
    /// </summary>
    /// <returns>The largest of them.</returns>
    public static double Gaps(ReadOnlySpan<double> position, ReadOnlySpan<double> member, Span<double> gap)
    {
        var largest = 0.0;
        for (var from = 0; from < position.Length; from++)
        {
            gap[from] = member[from] == 0 ? 0 : GapAfter(from, position, member);
            largest = Math.Max(largest, gap[from]);
        }

        return largest;
    }

    /// <summary>
    /// Hands the load of every point to the nearest taker. Takers share it equally if the point is within
    /// <paramref name="tolerance"/> of their middle. A taker keeps its own, and loads that cancel give exactly 0.
    /// </summary>
    public static void HandOver(
        ReadOnlySpan<double> position,
        ReadOnlySpan<double> load,
        ReadOnlySpan<double> takes,
        double tolerance,
        Span<double> taken)
    {
        taken.Clear();
        Span<double> distance = stackalloc double[position.Length];
        var magnitude = 0.0;
        for (var from = 0; from < position.Length; from++)
        {
            var nearest = double.PositiveInfinity;
            for (var to = 0; to < position.Length; to++)
            {
                var mayTake = takes[from] == 0 ? takes[to] != 0 : to == from;
                distance[to] = mayTake ? Math.Abs(position[to] - position[from]) : double.MaxValue;
                if (mayTake) nearest = Math.Min(nearest, distance[to]);
            }

            if (double.IsFinite(nearest)) Share(load[from], distance, nearest + (2 * tolerance) + Rounding, taken);
            magnitude += Math.Abs(load[from]);
        }

        foreach (ref var sum in taken)
        {
            if (Math.Abs(sum) <= Noise * magnitude) sum = 0;
        }
    }

    /// <summary>The last point that steps of at most <paramref name="width"/> lead to.</summary>
    private static int EndOfChain(ReadOnlySpan<double> sorted, int first, double width)
    {
        var last = first;
        while (last + 1 < sorted.Length && sorted[last + 1] - sorted[last] <= width) last++;
        return last;
    }

    private static double GapAfter(int from, ReadOnlySpan<double> position, ReadOnlySpan<double> member)
    {
        var nearest = double.PositiveInfinity;
        for (var to = 0; to < position.Length; to++)
        {
            var distance = position[to] - position[from];
            var isAhead = distance > 0 || (distance == 0 && to > from);
            if (member[to] != 0 && isAhead) nearest = Math.Min(nearest, distance);
        }

        return double.IsFinite(nearest) ? nearest : 0;
    }

    private static void Share(double load, ReadOnlySpan<double> distance, double reach, Span<double> taken)
    {
        var takers = 0;
        foreach (var each in distance)
        {
            if (each <= reach) takers++;
        }

        for (var to = 0; to < distance.Length; to++)
        {
            if (distance[to] <= reach) taken[to] += load / takers;
        }
    }
}
