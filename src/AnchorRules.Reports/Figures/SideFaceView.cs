using AnchorRules.Inspection;

namespace AnchorRules.Reports.Figures;

/// <summary>
/// The side face of the member at an edge, with a projected area on it. Depth is drawn downwards, so the top of a
/// rectangle on the face is its deep end.
/// </summary>
internal static class SideFaceView
{
    public static Figure Draw(AnchorageGeometry geometry, CheckArea area, SideFace face)
    {
        var canvas = new Canvas();
        var depth = Math.Min(geometry.AnchorDepth ?? 0, face.Outline.Top);
        var view = Fit(area.Bounds, face.Outline, depth);
        view.Draw(canvas, "member", face.Outline);
        view.Draw(canvas, area);
        MemberOutline.Draw(canvas, view, face.Outline);

        var positions = area.Anchors.Select(anchor => face.PositionOf(geometry.Anchors[anchor].Centre)).ToList();
        foreach (var (anchor, position) in area.Anchors.Zip(positions))
        {
            var x = view.X[position];
            var rows = Enumerable.Range(0, 8).Select(row => new Point(x, -14 - (12.5 * row)));
            canvas.Line("shank", new(x, -6), new(x, view.Y[depth]));
            canvas.Label("number", ReportText.Number(anchor + 1), rows);
        }

        Dimension(canvas, view, area.Bounds, face.Outline, positions);
        var axis = face.Along == PlanAxis.Y ? "y" : "x";
        return canvas.Finish(
            $"{face.Title} at the {face.Edge} edge",
            $"{face.Title}, {AreaView.SizeOf(area)}; <i>{axis}</i> runs to the right. {view.Caption}");
    }

    private static Projection Fit(Rectangle area, Rectangle face, double anchorDepth)
    {
        var near = 0.3 * (area.Right - area.Left);
        var along = new Ruler(area.Left, area.Right).Reaching(face.Left, face.Right, near);
        var down = new Ruler(0, Math.Max(area.Top, anchorDepth)).Reaching(0, face.Top, near);
        var width = Ruler.IsFlat(along.Length, 1.5 * down.Length) ? Canvas.WideRoom : 200;
        return Projection.Downward(along, down, Ruler.Reduction(along.Length, down.Length, new Point(width, 150)));
    }

    private static void Dimension(Canvas canvas, Projection view, Rectangle area, Rectangle face, List<double> anchors)
    {
        var below = view.Y[face.Top];
        var left = view.X[face.Left];
        var right = view.X[face.Right];
        DimensionChain.Horizontal(view, below + 22, below + 3).Draw(canvas, [.. anchors, area.Left, area.Right]);
        DimensionChain.Vertical(view, left - 12, left - 3).Draw(canvas, [0, area.Top]);
        if (face.Top > area.Top) DimensionChain.Vertical(view, right + 22, right + 3).Draw(canvas, [0, face.Top]);
    }
}
