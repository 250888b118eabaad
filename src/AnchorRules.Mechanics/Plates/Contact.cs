using System.Runtime.CompilerServices;
using AnchorRules.Mechanics.Geometry;

namespace AnchorRules.Mechanics.Plates;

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
        var sums = default(TriangleSums);
        sums.Add(outline.U1, 0, outline.U2, outline.V2);
        sums.Add(outline.U2, outline.V2, outline.U3, outline.V3);
        sums.Add(outline.U3, outline.V3, 0, outline.V4);
        if (!(sums.Area > 0)) return default;

        var area = sums.Area / 2;
        var toCentroid = 1 / (3 * sums.Area);
        var u = sums.U * toCentroid;
        var v = sums.V * toCentroid;
        return new Contact(
            area,
            X: outline.CornerX - plane.PivotX + (outline.SignX * u),
            Y: outline.CornerY - plane.PivotY + (outline.SignY * v),
            Xx: (sums.Uu * (1.0 / 12)) - (area * u * u),
            Xy: outline.SignX * outline.SignY * ((sums.Uv * (1.0 / 24)) - (area * u * v)),
            Yy: (sums.Vv * (1.0 / 12)) - (area * v * v));
    }

    /// <summary>The corners of the zone, anticlockwise; none if nothing bears.</summary>
    public static IReadOnlyList<(double X, double Y)> Polygon(Rectangle bearing, Plane plane)
    {
        if (!(plane.LowestOn(bearing) < 0)) return [];

        var outline = new Outline(bearing, plane);
        (double U, double V)[] corners =
        [
            (0, 0),
            (outline.U1, 0),
            (outline.U2, outline.V2),
            (outline.U3, outline.V3),
            (0, outline.V4),
        ];
        var polygon = corners.Distinct().Select(corner => outline.PointAt(corner.U, corner.V)).ToList();
        if (outline.SignX != outline.SignY) polygon.Reverse();
        return polygon;
    }

    /// <summary>The strain at the centroid, for the plane that gave this zone.</summary>
    public double MeanStrain(in Plane plane) => plane.Strain + (plane.SlopeX * X) + (plane.SlopeY * Y);

    /// <summary>
    /// The zone in axes u and v that run inwards from the deepest corner: (0, 0), (U1, 0), (U2, V2), (U3, V3), (0, V4).
    /// </summary>
    private readonly struct Outline
    {
        public readonly double CornerX, CornerY;
        public readonly double SignX, SignY;
        public readonly double U1, V2, U3, V4;

        public Outline(in Rectangle bearing, in Plane plane)
        {
            CornerX = plane.SlopeX >= 0 ? bearing.Left : bearing.Right;
            CornerY = plane.SlopeY >= 0 ? bearing.Bottom : bearing.Top;
            SignX = plane.SlopeX >= 0 ? 1 : -1;
            SignY = plane.SlopeY >= 0 ? 1 : -1;

            var width = bearing.Right - bearing.Left;
            var height = bearing.Top - bearing.Bottom;
            var depth = -plane.At(CornerX, CornerY);
            var riseU = Math.Abs(plane.SlopeX);
            var riseV = Math.Abs(plane.SlopeY);
            var depthAfterU = depth - (riseU * width);
            var depthAfterV = depth - (riseV * height);
            U1 = depthAfterU > 0 ? width : depth / riseU;
            V4 = depthAfterV > 0 ? height : depth / riseV;
            V2 = BearingLength(depthAfterU, riseV, height);
            U3 = BearingLength(depthAfterV, riseU, width);
        }

        public double U2 => U1;

        public double V3 => V4;

        public (double X, double Y) PointAt(double u, double v) => (CornerX + (SignX * u), CornerY + (SignY * v));

        /// <summary>How much of a side bears, if it starts at a depth and rises from there.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static double BearingLength(double depth, double rise, double side)
        {
            if (depth <= 0) return 0;
            return depth >= rise * side ? side : depth / rise;
        }
    }

    /// <summary>The moments of triangles with one corner at (0, 0), without their constant divisors.</summary>
    private struct TriangleSums
    {
        public double Area, U, V, Uu, Uv, Vv;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double u1, double v1, double u2, double v2)
        {
            var cross = (u1 * v2) - (u2 * v1);
            var u = u1 + u2;
            var v = v1 + v2;
            Area += cross;
            U += cross * u;
            V += cross * v;
            Uu += cross * ((u1 * u) + (u2 * u2));
            Uv += cross * ((u * v) + (u1 * v1) + (u2 * v2));
            Vv += cross * ((v1 * v) + (v2 * v2));
        }
    }
}
