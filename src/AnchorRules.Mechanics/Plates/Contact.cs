using System.Runtime.CompilerServices;

namespace AnchorRules.Mechanics;

/// <summary>The part of a rectangle where a plane of strain is negative.</summary>
/// <param name="Area">Its area.</param>
/// <param name="X">Its centroid, from the plane's pivot.</param>
/// <param name="Y">Its centroid, from the plane's pivot.</param>
/// <param name="Xx">∫x² dA about the centroid.</param>
/// <param name="Xy">∫x·y dA about the centroid.</param>
/// <param name="Yy">∫y² dA about the centroid.</param>
internal readonly record struct Contact(double Area, double X, double Y, double Xx, double Xy, double Yy)
{
    public static Contact Of(in Rectangle bearing, in Plane plane)
    {
        if (!(plane.LowestOn(bearing) < 0)) return default;
        var outline = new Outline(bearing, plane);

        // A fan of triangles from the deepest corner. No term is negative, so even a sliver keeps its digits.
        var sums = default(Sums);
        sums.Add(outline.U1, 0, outline.U2, outline.V2);
        sums.Add(outline.U2, outline.V2, outline.U3, outline.V3);
        sums.Add(outline.U3, outline.V3, 0, outline.V4);
        if (!(sums.Area > 0)) return default;

        double area = sums.Area / 2, third = 1 / (3 * sums.Area), u = sums.U * third, v = sums.V * third;
        return new(
            area,
            outline.CornerX - plane.PivotX + (outline.SignX * u),
            outline.CornerY - plane.PivotY + (outline.SignY * v),
            (sums.Uu * (1.0 / 12)) - (area * u * u),
            outline.SignX * outline.SignY * ((sums.Uv * (1.0 / 24)) - (area * u * v)),
            (sums.Vv * (1.0 / 12)) - (area * v * v));
    }

    /// <summary>The corners of the zone, anticlockwise; none if nothing bears.</summary>
    public static IReadOnlyList<(double X, double Y)> Polygon(Rectangle bearing, Plane plane)
    {
        if (!(plane.LowestOn(bearing) < 0)) return [];
        var outline = new Outline(bearing, plane);
        (double U, double V)[] corners = [(0, 0), (outline.U1, 0), (outline.U2, outline.V2), (outline.U3, outline.V3), (0, outline.V4)];
        var polygon = corners.Distinct().Select(at => (outline.CornerX + (outline.SignX * at.U), outline.CornerY + (outline.SignY * at.V))).ToList();
        if (outline.SignX != outline.SignY) polygon.Reverse();
        return polygon;
    }

    /// <summary>The zone in axes u and v that run inwards from the deepest corner: (0, 0), (U1, 0), (U2, V2), (U3, V3), (0, V4).</summary>
    private readonly struct Outline
    {
        public readonly double CornerX, CornerY, SignX, SignY, U1, U2, V2, U3, V3, V4;

        public Outline(in Rectangle bearing, in Plane plane)
        {
            (CornerX, SignX) = plane.SlopeX >= 0 ? (bearing.Left, 1) : (bearing.Right, -1);
            (CornerY, SignY) = plane.SlopeY >= 0 ? (bearing.Bottom, 1) : (bearing.Top, -1);
            double width = bearing.Right - bearing.Left, height = bearing.Top - bearing.Bottom;
            double depth = -plane.At(CornerX, CornerY), riseU = Math.Abs(plane.SlopeX), riseV = Math.Abs(plane.SlopeY);
            double depthAfterU = depth - (riseU * width), depthAfterV = depth - (riseV * height);
            U1 = U2 = depthAfterU > 0 ? width : depth / riseU;
            V4 = V3 = depthAfterV > 0 ? height : depth / riseV;
            V2 = depthAfterU <= 0 ? 0 : depthAfterU >= riseV * height ? height : depthAfterU / riseV;
            U3 = depthAfterV <= 0 ? 0 : depthAfterV >= riseU * width ? width : depthAfterV / riseU;
        }
    }

    /// <summary>The moments of triangles with one corner at (0, 0), without their constant divisors.</summary>
    private struct Sums
    {
        public double Area, U, V, Uu, Uv, Vv;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double u1, double v1, double u2, double v2)
        {
            double cross = (u1 * v2) - (u2 * v1), u = u1 + u2, v = v1 + v2;
            Area += cross;
            U += cross * u;
            V += cross * v;
            Uu += cross * ((u1 * u) + (u2 * u2));
            Uv += cross * ((u * v) + (u1 * v1) + (u2 * v2));
            Vv += cross * ((v1 * v) + (v2 * v2));
        }
    }
}
