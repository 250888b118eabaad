namespace AnchorRules.Mechanics.Statistics;

/// <summary>Statistics of a series of readings. Too few readings give NaN.</summary>
internal static class Sample
{
    public static double Mean(ReadOnlySpan<double> values)
    {
        if (values.IsEmpty) return double.NaN;

        // Summing differences gives equal readings their own value as the mean, and so a deviation of exactly 0.
        var sum = 0.0;
        foreach (var value in values) sum += value - values[0];
        return values[0] + (sum / values.Length);
    }

    /// <summary>The standard deviation of a sample, with n − 1 as the divisor.</summary>
    public static double Deviation(ReadOnlySpan<double> values)
    {
        if (values.Length < 2) return double.NaN;

        var mean = Mean(values);
        var squares = 0.0;
        foreach (var value in values) squares += (value - mean) * (value - mean);
        return Math.Sqrt(squares / (values.Length - 1));
    }

    public static double MeanOfLowest(ReadOnlySpan<double> values, int count)
    {
        if (count < 1 || count > values.Length) return double.NaN;
        var sorted = values.ToArray();
        Array.Sort(sorted);
        return Mean(sorted.AsSpan(0, count));
    }
}
