using AnchorRules.Mechanics.Statistics;

namespace AnchorRules.Mechanics.Plates;

/// <summary>A plate that only its anchors hold, as springs of stiffness 1 that work both ways.</summary>
internal static class FreePlate
{
    /// <summary>Anchors that stray from a line by less than this share of their spread stand in a row.</summary>
    private const double Straight = 1e-10;

    /// <summary>A moment that nothing resists is rounding noise if it is below this share of the load.</summary>
    private const double Noise = 1e-12;

    /// <summary>Finds the plane, which stays level in any direction that nothing holds.</summary>
    /// <param name="x">The anchors; at least one.</param>
    /// <param name="y">The anchors.</param>
    /// <param name="load">A load of about 1, with moments of about <paramref name="size"/>.</param>
    /// <param name="size">The size of the layout.</param>
    /// <param name="plane">The plane that holds as much of the load as can be held.</param>
    /// <returns>False if the load would turn the plate in such a direction.</returns>
    public static bool Solve(
        ReadOnlySpan<double> x,
        ReadOnlySpan<double> y,
        in PlateLoad load,
        double size,
        out Plane plane)
    {
        var centreX = Sample.Mean(x);
        var centreY = Sample.Mean(y);
        var xx = 0.0;
        var xy = 0.0;
        var yy = 0.0;
        for (var i = 0; i < x.Length; i++)
        {
            var dx = x[i] - centreX;
            var dy = y[i] - centreY;
            xx += dx * dx;
            xy += dx * dy;
            yy += dy * dy;
        }

        var (force, momentX, momentY) = load.About(centreX, centreY);
        plane = new Plane(centreX, centreY, force / x.Length, 0, 0);
        if (xx + yy == 0) return Math.Abs(momentX) + Math.Abs(momentY) <= Noise * size;

        // Work along the line that fits the anchors (u) and across it (v), so that a slanting row is seen to be one.
        var (alongX, alongY) = DirectionOfFit(xx, xy, yy);
        var uu = 0.0;
        var uv = 0.0;
        var vv = 0.0;
        for (var i = 0; i < x.Length; i++)
        {
            var dx = x[i] - centreX;
            var dy = y[i] - centreY;
            var u = (dx * alongX) + (dy * alongY);
            var v = (dy * alongX) - (dx * alongY);
            uu += u * u;
            uv += u * v;
            vv += v * v;
        }

        var momentU = (momentX * alongX) + (momentY * alongY);
        var momentV = (momentY * alongX) - (momentX * alongY);
        var inRow = vv <= Straight * Straight * uu;
        var slopeV = inRow ? 0 : (momentV - (momentU * uv / uu)) / (vv - (uv * uv / uu));
        var slopeU = (momentU - (uv * slopeV)) / uu;
        plane = plane with
        {
            SlopeX = (slopeU * alongX) - (slopeV * alongY),
            SlopeY = (slopeU * alongY) + (slopeV * alongX),
        };
        return !inRow || Math.Abs(momentV) <= Noise * size;
    }

    /// <summary>The unit vector of the regression line, for points with these second moments.</summary>
    private static (double X, double Y) DirectionOfFit(double xx, double xy, double yy)
    {
        var x = xx >= yy ? 1 : xy / yy;
        var y = xx >= yy ? xy / xx : 1;
        var length = Math.Sqrt((x * x) + (y * y));
        return (x / length, y / length);
    }
}
