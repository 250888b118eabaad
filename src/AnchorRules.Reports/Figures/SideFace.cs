using AnchorRules.Mechanics;

namespace AnchorRules.Reports;

/// <summary>The side face of the member at an edge, with a projected area on it. The coordinate along the edge grows to the right.</summary>
internal static class SideFace
{
    public static double Along((double X, double Y) anchor, string edge) => RunsAlongY(edge) ? anchor.Y : anchor.X;

    /// <summary>The face: along the edge, and from the surface down.</summary>
    public static Rectangle Of(Anchorage anchorage, string edge)
    {
        var (member, thickness) = (anchorage.Member, anchorage["member.h"] ?? double.PositiveInfinity);
        return RunsAlongY(edge) ? new(member.Bottom, member.Top, 0, thickness) : new(member.Left, member.Right, 0, thickness);
    }

    public static Drawing Draw(Anchorage anchorage, AreaOfCheck area)
    {
        var (canvas, face, bounds) = (new Canvas(), Of(anchorage, area.Edge!), area.Bounds);
        var depth = Math.Min(anchorage["anchor.hef"] ?? 0, face.Top);
        var near = 0.3 * (bounds.Right - bounds.Left);
        var (from, to) = Ruler.Reaching(bounds.Left, bounds.Right, face.Left, face.Right, near);
        var (_, deepest) = Ruler.Reaching(0, Math.Max(bounds.Top, depth), 0, face.Top, near);
        var reduction = Ruler.Reduction(to - from, deepest, new(Ruler.IsFlat(to - from, 1.5 * deepest) ? 520 : 200, 150));
        var (x, z) = (new Ruler(from, to, Canvas.PerMillimetre / reduction), new Ruler(0, deepest, Canvas.PerMillimetre / reduction));

        PlanView.Member(canvas, face, x, z, () => area.Draw(canvas, x, z));
        var positions = area.Members.Select(i => Along(anchorage.Anchors[i], area.Edge!)).ToList();
        foreach (var (number, position) in area.Members.Zip(positions))
        {
            canvas.Line("shank", new(x[position], -6), new(x[position], z[depth]));
            canvas.Label("number", Wording.Number(number + 1), Enumerable.Range(0, 8).Select(row => new Point(x[position], -14 - (12.5 * row))));
        }

        canvas.Chain(x, false, z[face.Top] + 22, z[face.Top] + 3, [.. positions, bounds.Left, bounds.Right]);
        canvas.Chain(z, true, x[face.Left] - 12, x[face.Left] - 3, [0, bounds.Top]);
        if (face.Top > bounds.Top) canvas.Chain(z, true, x[face.Right] + 22, x[face.Right] + 3, [0, face.Top]);
        return canvas.Finish(
            $"{area.Title} at the {area.Edge} edge",
            $"{area.Title}, {area.Size}; <i>{(RunsAlongY(area.Edge!) ? "y" : "x")}</i> runs to the right. Scale&nbsp;1:{Wording.Number(reduction)}.");
    }

    private static bool RunsAlongY(string edge) => edge is "left" or "right";
}
