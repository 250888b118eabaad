namespace AnchorRules.Mechanics.Geometry;

/// <summary>Splits points into sets that stand apart from each other.</summary>
internal static class Clusters
{
    /// <summary>A distance this near to the spacing, relatively, equals it.</summary>
    private const double Rounding = 1e-11;

    /// <summary>
    /// Numbers the connected sets of members from 1, in the order of their first member, and gives other points 0.
    /// Neighbours are less than <paramref name="spacing"/> apart in both x and y. Takes quadratic time and only stack
    /// memory.
    /// </summary>
    /// <returns>The number of sets.</returns>
    public static int Label(
        ReadOnlySpan<double> x,
        ReadOnlySpan<double> y,
        ReadOnlySpan<double> member,
        double spacing,
        Span<double> label)
    {
        var reach = spacing * (1 - Rounding);
        Span<int> stack = stackalloc int[x.Length];
        label[..x.Length].Clear();
        var sets = 0;
        for (var first = 0; first < x.Length; first++)
        {
            if (member[first] == 0 || label[first] != 0) continue;

            sets++;
            label[first] = sets;
            stack[0] = first;
            var height = 1;
            while (height > 0)
            {
                height--;
                var from = stack[height];
                for (var to = first + 1; to < x.Length; to++)
                {
                    if (member[to] == 0 || label[to] != 0) continue;
                    if (Math.Abs(x[to] - x[from]) >= reach || Math.Abs(y[to] - y[from]) >= reach) continue;

                    label[to] = sets;
                    stack[height] = to;
                    height++;
                }
            }
        }

        return sets;
    }
}
