namespace AnchorRules.Mechanics;

/// <summary>Shares a pull and two bending moments among the anchors of a rigid plate and its base. Thread-safe.</summary>
internal static class RigidPlate
{
    /// <summary>A force below this share of all forces is rounding noise.</summary>
    private const double Noise = 1e-11;

    /// <summary>Finds the equilibrium, without allocating. The loads act at the origin, in N and Nmm.</summary>
    /// <param name="x">The anchors.</param>
    /// <param name="y">The anchors.</param>
    /// <param name="stiffness">The modulus of an anchor times its cross-section.</param>
    /// <param name="bearing">The finite area where the plate can bear. Null is an air gap, over which anchors also push.</param>
    /// <param name="modulus">The modulus of the base.</param>
    /// <param name="n">Positive pulls.</param>
    /// <param name="mx">Positive pulls the anchors at +y.</param>
    /// <param name="my">Positive pulls the anchors at −x.</param>
    /// <param name="tension">Receives the force of each anchor; exactly 0 for one that takes none.</param>
    public static PlateState Solve(
        ReadOnlySpan<double> x, ReadOnlySpan<double> y, double stiffness, Rectangle? bearing, double modulus,
        double n, double mx, double my, Span<double> tension)
    {
        tension = tension[..x.Length];
        tension.Clear();
        if (n == 0 && mx == 0 && my == 0) return default(PlateState) with { Balanced = true };

        // The answer grows in proportion to the load, so a load of about 1 is solved. A power of two scales without rounding.
        var size = SizeOf(x, y, bearing.GetValueOrDefault());
        var magnitude = Math.Abs(n) + ((Math.Abs(mx) + Math.Abs(my)) / size);
        if (!double.IsFinite(magnitude + size + stiffness) || !(stiffness > 0)) return default;
        var scale = Math.ScaleB(1, Math.ILogB(Math.Max(magnitude, double.Epsilon)));
        var load = new PlateLoad(n / scale, -my / scale, mx / scale);

        Plane plane = default;
        var floats = x.Length > 0 && (bearing is null || n > 0) && FreePlate.Solve(x, y, load, size, out plane);
        if (bearing is not { } area) return Report(floats, x, y, plane, bothWays: true, scale, stiffness, tension);
        if (floats && plane.LowestOn(area) >= 0 && AllPull(x, y, plane)) return Report(true, x, y, plane, bothWays: false, scale, stiffness, tension);
        if (!(modulus > 0 && double.IsFinite(modulus) && area.Right > area.Left && area.Top > area.Bottom)) return default;

        var ratio = modulus / stiffness;
        if (!new BearingPlate(x, y, area, ratio, load, size).Solve(out plane)) return default;
        var state = Report(true, x, y, plane, bothWays: false, scale, stiffness, tension);
        var zone = Contact.Of(area, plane);
        var squeeze = zone.Area * (plane.Strain + (plane.SlopeX * zone.X) + (plane.SlopeY * zone.Y));
        return -ratio * squeeze <= Noise ? state : state with
        {
            Compression = -ratio * squeeze * scale,
            CompressionX = Snap(plane.PivotX + zone.X + (((zone.Xx * plane.SlopeX) + (zone.Xy * plane.SlopeY)) / squeeze), size / 100),
            CompressionY = Snap(plane.PivotY + zone.Y + (((zone.Xy * plane.SlopeX) + (zone.Yy * plane.SlopeY)) / squeeze), size / 100),
            PeakStress = -ratio * plane.LowestOn(area) * scale,
        };
    }

    /// <summary>The corners of the area that bears, anticlockwise; none if nothing does.</summary>
    public static IReadOnlyList<(double X, double Y)> CompressionZone(Rectangle bearing, double strain, double slopeX, double slopeY) =>
        Contact.Polygon(bearing, new(0, 0, strain, slopeX, slopeY));

    private static PlateState Report(
        bool balanced, ReadOnlySpan<double> x, ReadOnlySpan<double> y, in Plane plane, bool bothWays, double scale, double stiffness, Span<double> tension)
    {
        var forces = 1.0;
        for (var i = 0; i < x.Length; i++)
        {
            var pull = plane.At(x[i], y[i]);
            tension[i] = bothWays || pull > 0 ? pull : 0;
            forces += Math.Abs(tension[i]);
        }

        foreach (ref var force in tension) force = Snap(force, forces) * scale;
        var toStrain = scale / stiffness;
        return new(balanced && double.IsFinite(forces * scale), plane.At(0, 0) * toStrain, plane.SlopeX * toStrain, plane.SlopeY * toStrain, 0, 0, 0, 0);
    }

    private static bool AllPull(ReadOnlySpan<double> x, ReadOnlySpan<double> y, in Plane plane)
    {
        for (var i = 0; i < x.Length; i++)
        {
            if (plane.At(x[i], y[i]) < 0) return false;
        }

        return true;
    }

    /// <summary>A length that turns moments into forces of the same weight. Not finite if a coordinate is not.</summary>
    private static double SizeOf(ReadOnlySpan<double> x, ReadOnlySpan<double> y, in Rectangle area)
    {
        var size = (Math.Abs(area.Left) + Math.Abs(area.Right) + Math.Abs(area.Bottom) + Math.Abs(area.Top)) / 4;
        for (var i = 0; i < x.Length; i++) size = Math.Max(size, Math.Abs(x[i]) + Math.Abs(y[i]));
        return size == 0 ? 1 : size;
    }

    private static double Snap(double value, double among) => Math.Abs(value) <= Noise * among ? 0 : value;
}
