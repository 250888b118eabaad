namespace AnchorRules.Mechanics;

/// <summary>A plate that only its anchors hold, as springs of stiffness 1 that work both ways.</summary>
internal static class FreePlate
{
    /// <summary>Anchors that stray from a line by less than this share of their spread stand in a row.</summary>
    private const double Straight = 1e-10;

    /// <summary>A moment that nothing resists is rounding noise if it is below this share of the load.</summary>
    private const double Noise = 1e-12;

    /// <summary>Finds the plane, which stays level in any direction that nothing holds. False if the load would turn it there.</summary>
    /// <param name="x">The anchors; at least one.</param>
    /// <param name="y">The anchors.</param>
    /// <param name="load">A load of about 1, with moments of about <paramref name="size"/>.</param>
    /// <param name="size">The size of the layout.</param>
    /// <param name="plane">The plane that holds as much of the load as can be held.</param>
    public static bool Solve(ReadOnlySpan<double> x, ReadOnlySpan<double> y, in PlateLoad load, double size, out Plane plane)
    {
        double centreX = Sample.Mean(x), centreY = Sample.Mean(y), xx = 0, xy = 0, yy = 0;
        for (var i = 0; i < x.Length; i++)
        {
            double dx = x[i] - centreX, dy = y[i] - centreY;
            (xx, xy, yy) = (xx + (dx * dx), xy + (dx * dy), yy + (dy * dy));
        }

        double timesX = load.TimesX - (load.Force * centreX), timesY = load.TimesY - (load.Force * centreY);
        plane = new(centreX, centreY, load.Force / x.Length, 0, 0);
        if (xx + yy == 0) return Math.Abs(timesX) + Math.Abs(timesY) <= Noise * size;

        // Work along the line that fits the anchors and across it, so that a slanting row is seen to be one.
        var (alongX, alongY) = xx >= yy ? (1, xy / xx) : (xy / yy, 1.0);
        var length = Math.Sqrt((alongX * alongX) + (alongY * alongY));
        (alongX, alongY) = (alongX / length, alongY / length);
        double uu = 0, uv = 0, vv = 0;
        for (var i = 0; i < x.Length; i++)
        {
            double dx = x[i] - centreX, dy = y[i] - centreY, u = (dx * alongX) + (dy * alongY), v = (dy * alongX) - (dx * alongY);
            (uu, uv, vv) = (uu + (u * u), uv + (u * v), vv + (v * v));
        }

        double timesU = (timesX * alongX) + (timesY * alongY), timesV = (timesY * alongX) - (timesX * alongY);
        var inRow = vv <= Straight * Straight * uu;
        var slopeV = inRow ? 0 : (timesV - (timesU * uv / uu)) / (vv - (uv * uv / uu));
        var slopeU = (timesU - (uv * slopeV)) / uu;
        plane = plane with { SlopeX = (slopeU * alongX) - (slopeV * alongY), SlopeY = (slopeU * alongY) + (slopeV * alongX) };
        return !inRow || Math.Abs(timesV) <= Noise * size;
    }
}
