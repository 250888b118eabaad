using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace AnchorRules.Mechanics.Statistics;

/// <summary>
/// Tolerance factors of a normal population whose mean and deviation are both estimated from the sample.
/// </summary>
internal static class ToleranceFactor
{
    private const int MaxReadings = 10_000;

    /// <summary>The logarithm of a density, relative to its peak, that no longer counts.</summary>
    private const double Negligible = -40;

    /// <summary>
    /// The factor k for which mean − k·deviation of <paramref name="n"/> readings lies below the fractile with the
    /// given confidence. It is a quantile of the non-central t distribution, over √n. NaN unless 2 ≤ n ≤ 10,000 and
    /// both probabilities lie strictly between 0 and 1.
    /// </summary>
    public static double OneSided(int n, double fractile, double confidence)
    {
        if (n is < 2 or > MaxReadings) return double.NaN;
        if (!IsProbability(fractile) || !IsProbability(confidence)) return double.NaN;

        var z = -Normal.InvCDF(0, 1, fractile);
        var rootOfN = Math.Sqrt(n);
        var step = 0.25 / (Math.Sqrt(2.0 * n) + (rootOfN * Math.Abs(z)));
        var deviations = Deviations(n - 1, step);
        var totalWeight = deviations.Sum(node => node.Weight);
        return FindRoot(Excess, guess: z, firstReach: 4 / rootOfN);

        // MathNet has no non-central t, so its definition is integrated:
        // a normal probability, averaged over the sample's deviation.
        double Excess(double k)
        {
            var weighted = deviations.Sum(node => node.Weight * Normal.CDF(0, 1, rootOfN * ((k * node.Ratio) - z)));
            return (weighted / totalWeight) - confidence;
        }
    }

    private static bool IsProbability(double value) => value is > 0 and < 1;

    /// <summary>The root of a rising function, in a bracket that is widened until it holds one; else NaN.</summary>
    private static double FindRoot(Func<double, double> function, double guess, double firstReach)
    {
        for (var reach = firstReach; reach < 1e15; reach *= 4)
        {
            var lower = guess - reach;
            var upper = guess + reach;
            var isBracket = function(lower) < 0 && function(upper) > 0;
            if (!isBracket) continue;

            var found = Brent.TryFindRoot(function, lower, upper, accuracy: 1e-13, maxIterations: 200, out var root);
            return found ? root : double.NaN;
        }

        return double.NaN;
    }

    /// <summary>
    /// The sample's deviation over the true one, at even steps of its logarithm, with its unscaled density. On that
    /// scale the integrand is smooth and dies out at both ends, so a plain sum converges exponentially.
    /// </summary>
    private static List<(double Ratio, double Weight)> Deviations(int degreesOfFreedom, double step)
    {
        var first = 0;
        while (LogDensity(first * step) > Negligible) first--;

        var nodes = new List<(double, double)>();
        for (var i = first + 1; LogDensity(i * step) > Negligible; i++)
        {
            var logRatio = i * step;
            nodes.Add((Math.Exp(logRatio), Math.Exp(LogDensity(logRatio))));
        }

        return nodes;

        double LogDensity(double logRatio) => degreesOfFreedom * (logRatio - ((Math.Exp(2 * logRatio) - 1) / 2));
    }
}
