using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace AnchorRules.Mechanics;

/// <summary>Tolerance factors of a normal population whose mean and deviation are both estimated from the sample.</summary>
internal static class ToleranceFactor
{
    private const int MostReadings = 10_000;

    /// <summary>The logarithm of a density, relative to its peak, that no longer counts.</summary>
    private const double Negligible = -40;

    /// <summary>
    /// The factor k for which mean − k·deviation of <paramref name="n"/> readings lies below the fractile with the given
    /// confidence. It is a quantile of the non-central t distribution, over √n. NaN unless 2 ≤ n ≤ 10,000 and both
    /// probabilities lie strictly between 0 and 1.
    /// </summary>
    public static double OneSided(int n, double fractile, double confidence)
    {
        if (n is < 2 or > MostReadings || fractile is not (> 0 and < 1) || confidence is not (> 0 and < 1)) return double.NaN;
        double z = -Normal.InvCDF(0, 1, fractile), root = Math.Sqrt(n);
        var deviations = Deviations(n - 1, step: 0.25 / (Math.Sqrt(2.0 * n) + (root * Math.Abs(z))));
        var total = deviations.Sum(node => node.Weight);

        // MathNet has no non-central t, so its definition is integrated: a normal probability, averaged over the sample's deviation.
        double Excess(double k) => (deviations.Sum(node => node.Weight * Normal.CDF(0, 1, root * ((k * node.Ratio) - z))) / total) - confidence;

        for (var reach = 4 / root; reach < 1e15; reach *= 4)
        {
            if (Excess(z - reach) < 0 && Excess(z + reach) > 0)
                return Brent.TryFindRoot(Excess, z - reach, z + reach, 1e-13, 200, out var factor) ? factor : double.NaN;
        }

        return double.NaN;
    }

    /// <summary>
    /// The sample's deviation over the true one, at even steps of its logarithm, with its unscaled density. On that scale the
    /// integrand is smooth and dies out at both ends, so a plain sum converges exponentially.
    /// </summary>
    private static List<(double Ratio, double Weight)> Deviations(int freedom, double step)
    {
        double LogDensity(double at) => freedom * (at - ((Math.Exp(2 * at) - 1) / 2));

        var first = 0;
        while (LogDensity(first * step) > Negligible) first--;
        var nodes = new List<(double, double)>();
        for (var i = first + 1; LogDensity(i * step) > Negligible; i++) nodes.Add((Math.Exp(i * step), Math.Exp(LogDensity(i * step))));
        return nodes;
    }
}
