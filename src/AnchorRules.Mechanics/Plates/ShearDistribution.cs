namespace AnchorRules.Mechanics.Plates;

/// <summary>Shares shear and torsion among anchors of equal stiffness under a rigid plate. Does not allocate.</summary>
internal static class ShearDistribution
{
    /// <summary>What is left of a sum, relative to its terms, when they cancel.</summary>
    private const double Noise = 1e-12;

    /// <summary>
    /// The loads act at the origin, and <paramref name="t"/> turns anticlockwise. An anchor whose
    /// <paramref name="takesX"/> or <paramref name="takesY"/> is 0 sits in a hole slotted in that direction.
    /// </summary>
    /// <returns>False if the anchors cannot hold the loads. What they can hold is shared out all the same.</returns>
    public static bool Solve(
        ReadOnlySpan<double> x,
        ReadOnlySpan<double> y,
        ReadOnlySpan<double> takesX,
        ReadOnlySpan<double> takesY,
        double vx,
        double vy,
        double t,
        Span<double> shearX,
        Span<double> shearY)
    {
        // The plate turns about the point where the forces in x and those in y have their centres.
        var (countX, centreY, reachY) = Centre(y, takesX);
        var (countY, centreX, reachX) = Centre(x, takesY);

        // The shears first hold those of a unit twist.
        var polarMoment = 0.0;
        for (var i = 0; i < x.Length; i++)
        {
            var armY = takesX[i] == 0 ? 0 : WithoutNoise(y[i] - centreY, reachY);
            var armX = takesY[i] == 0 ? 0 : WithoutNoise(x[i] - centreX, reachX);
            polarMoment += (armX * armX) + (armY * armY);
            shearX[i] = -armY;
            shearY[i] = armX;
        }

        var torsionTerms = Math.Abs(t) + (reachY * Math.Abs(vx)) + (reachX * Math.Abs(vy));
        var torsion = WithoutNoise(t + (centreY * vx) - (centreX * vy), torsionTerms);
        var twist = polarMoment > 0 ? torsion / polarMoment : 0;
        for (var i = 0; i < x.Length; i++)
        {
            shearX[i] = takesX[i] == 0 ? 0 : Sum(vx / countX, twist * shearX[i]);
            shearY[i] = takesY[i] == 0 ? 0 : Sum(vy / countY, twist * shearY[i]);
        }

        var holdsX = countX > 0 || vx == 0;
        var holdsY = countY > 0 || vy == 0;
        var holdsTorsion = double.IsFinite(torsion) && (polarMoment > 0 || torsion == 0);
        return holdsX && holdsY && holdsTorsion;
    }

    private static (int Count, double Mean, double Reach) Centre(
        ReadOnlySpan<double> coordinate,
        ReadOnlySpan<double> takes)
    {
        var count = 0;
        var sum = 0.0;
        var reach = 0.0;
        for (var i = 0; i < coordinate.Length; i++)
        {
            if (takes[i] == 0) continue;

            count++;
            sum += coordinate[i];
            if (Math.Abs(coordinate[i]) > reach) reach = Math.Abs(coordinate[i]);
        }

        var mean = count == 0 ? 0 : sum / count;
        return (count, mean, reach);
    }

    private static double Sum(double a, double b) => WithoutNoise(a + b, Math.Abs(a) + Math.Abs(b));

    private static double WithoutNoise(double value, double terms) =>
        Math.Abs(value) <= Noise * terms && double.IsFinite(value) ? 0 : value;
}
