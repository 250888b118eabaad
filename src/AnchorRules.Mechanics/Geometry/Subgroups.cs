namespace AnchorRules.Mechanics.Geometry;

/// <summary>The lines and single points of a group that are not already the whole of it, or one of its sets.</summary>
internal static class Subgroups
{
    /// <summary>Numbers such lines of two or more points, and gives other points 0. Does not allocate.</summary>
    /// <param name="line">The line that each point stands in.</param>
    /// <param name="set">The set that each point belongs to, or 0 if it is not in the group.</param>
    /// <param name="before">How many lines have been numbered already.</param>
    /// <param name="label">Takes the numbers.</param>
    /// <returns>The last number given, or <paramref name="before"/>.</returns>
    public static int NumberLines(ReadOnlySpan<double> line, ReadOnlySpan<double> set, int before, Span<double> label)
    {
        label.Clear();
        var last = before;
        for (var first = 0; first < line.Length; first++)
        {
            if (set[first] == 0 || label[first] != 0) continue;
            if (!IsOwnPart(line, set, first)) continue;

            last++;
            for (var point = first; point < line.Length; point++)
            {
                if (set[point] != 0 && line[point] == line[first]) label[point] = last;
            }
        }

        return last;
    }

    /// <summary>Whether a point is in the group, and has others in its set.</summary>
    public static bool HasCompany(ReadOnlySpan<double> set, int point) => set[point] != 0 && set.Count(set[point]) > 1;

    /// <summary>Whether the line of a point has several points, and is neither the whole group nor a set.</summary>
    private static bool IsOwnPart(ReadOnlySpan<double> line, ReadOnlySpan<double> set, int first)
    {
        var size = 0;
        var isGroup = true;
        var isSet = true;
        for (var point = 0; point < line.Length; point++)
        {
            if (set[point] == 0) continue;
            var isOnLine = line[point] == line[first];
            if (isOnLine) size++;
            isGroup &= isOnLine;
            isSet &= isOnLine == (set[point] == set[first]);
        }

        return size > 1 && !isGroup && !isSet;
    }
}
