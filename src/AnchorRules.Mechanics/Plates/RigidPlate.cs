using AnchorRules.Mechanics.Geometry;

namespace AnchorRules.Mechanics.Plates;

/// <summary>
/// Shares a pull and two bending moments among the anchors of a rigid plate and its base. Thread-safe.
/// </summary>
internal static class RigidPlate
{
    /// <summary>A force below this share of all forces is rounding noise.</summary>
    private const double Noise = 1e-11;

    private static PlateState Unbalanced => default;

    /// <summary>Finds the equilibrium, without allocating. The loads act at the origin, in N and Nmm.</summary>
    /// <param name="x">The anchors.</param>
    /// <param name="y">The anchors.</param>
    /// <param name="stiffness">The modulus of an anchor times its cross-section.</param>
    /// <param name="bearing">The finite area where the plate can bear. Null is an air gap: anchors also push.</param>
    /// <param name="modulus">The modulus of the base.</param>
    /// <param name="n">Positive pulls.</param>
    /// <param name="mx">Positive pulls the anchors at +y.</param>
    /// <param name="my">Positive pulls the anchors at −x.</param>
    /// <param name="tension">Receives the force of each anchor; exactly 0 for one that takes none.</param>
    public static PlateState Solve(
        ReadOnlySpan<double> x,
        ReadOnlySpan<double> y,
        double stiffness,
        Rectangle? bearing,
        double modulus,
        double n,
        double mx,
        double my,
        Span<double> tension)
    {
        tension = tension[..x.Length];
        tension.Clear();
        if (n == 0 && mx == 0 && my == 0) return Unbalanced with { Balanced = true };

        var size = SizeOf(x, y, bearing.GetValueOrDefault());
        var magnitude = Math.Abs(n) + ((Math.Abs(mx) + Math.Abs(my)) / size);
        if (!double.IsFinite(magnitude + size + stiffness) || !(stiffness > 0)) return Unbalanced;

        // The answer grows in proportion to the load, so a load of about 1 is solved.
        // A power of two scales without rounding.
        var scale = Math.ScaleB(1, Math.ILogB(Math.Max(magnitude, double.Epsilon)));
        var load = new PlateLoad(n / scale, -my / scale, mx / scale);

        Plane plane = default;
        var anchorsSuffice = false;
        var mayLiftOff = bearing is null || n > 0;
        if (x.Length > 0 && mayLiftOff) anchorsSuffice = FreePlate.Solve(x, y, load, size, out plane);

        if (bearing is not { } area)
        {
            var isFinite = FillTension(x, y, plane, mayPush: true, scale, tension);
            return StateOf(anchorsSuffice && isFinite, plane, scale / stiffness);
        }

        var ratio = modulus / stiffness;
        var liftsOff = anchorsSuffice && plane.LowestOn(area) >= 0 && AllPull(x, y, plane);
        if (!liftsOff)
        {
            if (!CanBear(area, modulus)) return Unbalanced;

            var plate = new BearingPlate(x, y, area, ratio, load, size);
            if (!plate.Solve(out plane)) return Unbalanced;
        }

        var balanced = FillTension(x, y, plane, mayPush: false, scale, tension);
        var state = StateOf(balanced, plane, scale / stiffness);
        return liftsOff ? state : WithCompression(state, plane, area, ratio, scale, size);
    }

    /// <summary>The corners of the area that bears, anticlockwise; none if nothing does.</summary>
    public static IReadOnlyList<(double X, double Y)> CompressionZone(
        Rectangle bearing,
        double strain,
        double slopeX,
        double slopeY) =>
        Contact.Polygon(bearing, new Plane(0, 0, strain, slopeX, slopeY));

    private static bool CanBear(in Rectangle area, double modulus) =>
        modulus > 0 && double.IsFinite(modulus) && area.Right > area.Left && area.Top > area.Bottom;

    /// <returns>Whether the forces are finite.</returns>
    private static bool FillTension(
        ReadOnlySpan<double> x,
        ReadOnlySpan<double> y,
        in Plane plane,
        bool mayPush,
        double scale,
        Span<double> tension)
    {
        var allForces = 1.0;
        for (var i = 0; i < x.Length; i++)
        {
            var pull = plane.At(x[i], y[i]);
            tension[i] = mayPush || pull > 0 ? pull : 0;
            allForces += Math.Abs(tension[i]);
        }

        foreach (ref var force in tension) force = WithoutNoise(force, allForces) * scale;
        return double.IsFinite(allForces * scale);
    }

    private static PlateState StateOf(bool balanced, in Plane plane, double toStrain) => new(
        balanced,
        Strain: plane.At(0, 0) * toStrain,
        SlopeX: plane.SlopeX * toStrain,
        SlopeY: plane.SlopeY * toStrain,
        Compression: 0,
        CompressionX: 0,
        CompressionY: 0,
        PeakStress: 0);

    private static PlateState WithCompression(
        in PlateState state,
        in Plane plane,
        in Rectangle area,
        double modulusRatio,
        double scale,
        double size)
    {
        var zone = Contact.Of(area, plane);
        var strainIntegral = zone.Area * zone.MeanStrain(plane);
        var compression = -modulusRatio * strainIntegral;
        if (compression <= Noise) return state;

        var eccentricityX = ((zone.Xx * plane.SlopeX) + (zone.Xy * plane.SlopeY)) / strainIntegral;
        var eccentricityY = ((zone.Xy * plane.SlopeX) + (zone.Yy * plane.SlopeY)) / strainIntegral;
        return state with
        {
            Compression = compression * scale,
            CompressionX = WithoutNoise(plane.PivotX + zone.X + eccentricityX, size / 100),
            CompressionY = WithoutNoise(plane.PivotY + zone.Y + eccentricityY, size / 100),
            PeakStress = -modulusRatio * plane.LowestOn(area) * scale,
        };
    }

    private static bool AllPull(ReadOnlySpan<double> x, ReadOnlySpan<double> y, in Plane plane)
    {
        for (var i = 0; i < x.Length; i++)
        {
            if (plane.At(x[i], y[i]) < 0) return false;
        }

        return true;
    }

    /// <summary>A length that turns moments into forces of like weight. Not finite if a coordinate is not.</summary>
    private static double SizeOf(ReadOnlySpan<double> x, ReadOnlySpan<double> y, in Rectangle area)
    {
        var size = (Math.Abs(area.Left) + Math.Abs(area.Right) + Math.Abs(area.Bottom) + Math.Abs(area.Top)) / 4;
        for (var i = 0; i < x.Length; i++) size = Math.Max(size, Math.Abs(x[i]) + Math.Abs(y[i]));
        return size == 0 ? 1 : size;
    }

    private static double WithoutNoise(double value, double among) => Math.Abs(value) <= Noise * among ? 0 : value;
}
