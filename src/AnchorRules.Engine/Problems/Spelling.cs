namespace AnchorRules.Engine.Problems;

/// <summary>Suggests what a misspelt name was meant to be.</summary>
internal static class Spelling
{
    private const int MostListed = 24;

    /// <summary>A mend for an unknown name: the nearest known one, else the list of them, else the fallback.</summary>
    public static string Mend(string typed, IEnumerable<string> known, string fallback = "check its spelling")
    {
        var names = known.Distinct().ToList();
        if (Nearest(typed, names) is { } nearest) return $"did you mean {nearest}?";
        return names.Count is > 0 and <= MostListed ? $"use one of {string.Join(", ", names)}" : fallback;
    }

    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        var allowed = typed.Length switch
        {
            <= 4 => 1,
            <= 8 => 2,
            _ => 3,
        };
        var lower = typed.ToLowerInvariant();
        return known
            .Where(name => Math.Abs(name.Length - typed.Length) <= allowed)
            .Select(name => (Name: name, Distance: Distance(lower, name.ToLowerInvariant())))
            .Where(match => match.Distance <= allowed && match.Distance < typed.Length)
            .OrderBy(match => match.Distance)
            .Select(match => match.Name)
            .FirstOrDefault();
    }

    /// <summary>Edit distance, in which two swapped neighbours count as one edit.</summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                var replace = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(replace, Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }

        return cost[a.Length, b.Length];
    }
}
