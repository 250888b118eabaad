namespace AnchorRules.Mechanics;

/// <summary>Shares shear and torsion among anchors of equal stiffness under a rigid plate. Does not allocate.</summary>
internal static class ShearDistribution
{
    /// <summary>What is left of a sum, relative to its terms, when they cancel.</summary>
    private const double Noise = 1e-12;

    /// <summary>
    /// The loads act at the origin, and <paramref name="t"/> turns anticlockwise. An anchor whose <paramref name="takesX"/> or
    /// <paramref name="takesY"/> is 0 sits in a hole slotted in that direction.
    /// </summary>
    /// <returns>False if the anchors cannot hold the loads. The parts that they can hold are shared out all the same.</returns>
    public static bool Solve(
        ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> takesX, ReadOnlySpan<double> takesY,
        double vx, double vy, double t, Span<double> shearX, Span<double> shearY)
    {
        // The plate turns about the point where the forces in x and those in y have their centres.
        var (countX, centreY, reachY) = Centre(y, takesX);
        var (countY, centreX, reachX) = Centre(x, takesY);
        var polar = 0.0;
        for (var i = 0; i < x.Length; i++)
        {
            var armY = takesX[i] == 0 ? 0 : Snap(y[i] - centreY, reachY);
            var armX = takesY[i] == 0 ? 0 : Snap(x[i] - centreX, reachX);
            polar += (armX * armX) + (armY * armY);
            (shearX[i], shearY[i]) = (-armY, armX);
        }

        var torsion = Snap(t + (centreY * vx) - (centreX * vy), Math.Abs(t) + (reachY * Math.Abs(vx)) + (reachX * Math.Abs(vy)));
        var twist = polar > 0 ? torsion / polar : 0;
        for (var i = 0; i < x.Length; i++)
        {
            shearX[i] = takesX[i] == 0 ? 0 : Sum(vx / countX, twist * shearX[i]);
            shearY[i] = takesY[i] == 0 ? 0 : Sum(vy / countY, twist * shearY[i]);
        }

        return double.IsFinite(torsion) && (countX > 0 || vx == 0) && (countY > 0 || vy == 0) && (polar > 0 || torsion == 0);
    }

    private static (int Count, double Mean, double Reach) Centre(ReadOnlySpan<double> coordinate, ReadOnlySpan<double> takes)
    {
        double sum = 0, reach = 0;
        var count = 0;
        for (var i = 0; i < coordinate.Length; i++)
        {
            if (takes[i] == 0) continue;
            count++;
            sum += coordinate[i];
            if (Math.Abs(coordinate[i]) > reach) reach = Math.Abs(coordinate[i]);
        }

        return (count, count == 0 ? 0 : sum / count, reach);
    }

    private static double Sum(double a, double b) => Snap(a + b, Math.Abs(a) + Math.Abs(b));

    private static double Snap(double value, double terms) => Math.Abs(value) <= Noise * terms && double.IsFinite(value) ? 0 : value;
}
