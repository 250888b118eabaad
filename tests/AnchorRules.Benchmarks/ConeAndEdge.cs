namespace AnchorRules.Benchmarks;

/// <summary>
/// The formulas of the concrete cone and of edge failure (ETAG 001 Annex C, Eqs 5.2 to 5.2e and 5.7 to 5.7h) for a
/// pair of anchors at a corner. Every input changes from one case to the next, so that no way of evaluating can
/// compute anything in advance.
/// </summary>
internal static class ConeAndEdge
{
    public static readonly string[] Inputs =
        ["fck", "hef", "dnom", "h", "c1", "c2", "s", "eN", "eV", "alphaV", "N", "V"];

    /// <summary>In the order of their dependencies. The last is the result.</summary>
    public static readonly (string Id, string Formula)[] Formulas =
    [
        ("scr", "3 * hef"),
        ("N0", "7.2 * Sqrt(fck) * Pow(hef, 1.5)"),
        ("AN", "(Min(c1, scr / 2) + scr / 2) * (Min(c2, scr / 2) + Min(s, scr) + scr / 2)"),
        ("psiSN", "Min(0.7 + 0.3 * Min(c1, c2) / (scr / 2), 1.0)"),
        ("psiRe", "Min(0.5 + hef / 200, 1.0)"),
        ("psiEcN", "1 / (1 + 2 * eN / scr)"),
        ("NRk", "N0 * (AN / (scr * scr)) * psiSN * psiRe * psiEcN"),
        ("alpha", "0.1 * Pow(hef / c1, 0.5)"),
        ("beta", "0.1 * Pow(dnom / c1, 0.2)"),
        ("V0", "1.7 * Pow(dnom, alpha) * Pow(hef, beta) * Sqrt(fck) * Pow(c1, 1.5)"),
        ("AV", "(Min(c2, 1.5 * c1) + Min(s, 3 * c1) + 1.5 * c1) * Min(h, 1.5 * c1)"),
        ("psiSV", "Min(0.7 + 0.3 * c2 / (1.5 * c1), 1.0)"),
        ("psiH", "Max(Sqrt(1.5 * c1 / h), 1.0)"),
        ("psiAlpha", "1 / Sqrt(Pow(Cos(alphaV), 2) + Pow(Sin(alphaV) / 2.5, 2))"),
        ("psiEcV", "1 / (1 + 2 * eV / (3 * c1))"),
        ("VRk", "V0 * (AV / (4.5 * c1 * c1)) * psiSV * psiH * psiAlpha * psiEcV"),
        ("worst", "Max(N / (NRk / 1.5), V / (VRk / 1.5))"),
    ];

    public static double[] RandomCase(Random random)
    {
        return
        [
            In(25, 60), In(50, 150), In(8, 24), In(160, 400), In(60, 300), In(60, 300),
            In(60, 300), In(0, 40), In(0, 40), In(0, 1.5), In(1e3, 2e4), In(1e3, 2e4),
        ];

        double In(double low, double high) => low + (random.NextDouble() * (high - low));
    }

    public static double ByHand(double[] input)
    {
        var fck = input[0];
        var hef = input[1];
        var dnom = input[2];
        var h = input[3];
        var c1 = input[4];
        var c2 = input[5];
        var s = input[6];
        var eN = input[7];
        var eV = input[8];
        var alphaV = input[9];
        var n = input[10];
        var v = input[11];

        var scr = 3 * hef;
        var n0 = 7.2 * Math.Sqrt(fck) * Math.Pow(hef, 1.5);
        var areaN = (Math.Min(c1, scr / 2) + (scr / 2)) * (Math.Min(c2, scr / 2) + Math.Min(s, scr) + (scr / 2));
        var psiSN = Math.Min(0.7 + (0.3 * Math.Min(c1, c2) / (scr / 2)), 1);
        var psiRe = Math.Min(0.5 + (hef / 200), 1);
        var cone = n0 * (areaN / (scr * scr)) * psiSN * psiRe / (1 + (2 * eN / scr));

        var alpha = 0.1 * Math.Pow(hef / c1, 0.5);
        var beta = 0.1 * Math.Pow(dnom / c1, 0.2);
        var v0 = 1.7 * Math.Pow(dnom, alpha) * Math.Pow(hef, beta) * Math.Sqrt(fck) * Math.Pow(c1, 1.5);
        var areaV = (Math.Min(c2, 1.5 * c1) + Math.Min(s, 3 * c1) + (1.5 * c1)) * Math.Min(h, 1.5 * c1);
        var psiAlpha = 1 / Math.Sqrt(Math.Pow(Math.Cos(alphaV), 2) + Math.Pow(Math.Sin(alphaV) / 2.5, 2));
        var psiSV = Math.Min(0.7 + (0.3 * c2 / (1.5 * c1)), 1);
        var psiH = Math.Max(Math.Sqrt(1.5 * c1 / h), 1);
        var edge = v0 * (areaV / (4.5 * c1 * c1)) * psiSV * psiH * psiAlpha / (1 + (2 * eV / (3 * c1)));
        return Math.Max(n / (cone / 1.5), v / (edge / 1.5));
    }
}
