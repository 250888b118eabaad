using AnchorRules.Inspection;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Figures;

/// <summary>One projected area, half a page wide.</summary>
internal static class AreaView
{
    public static Figure Draw(AnchorageGeometry geometry, CheckArea area) =>
        area.Face is { } face ? SideFaceView.Draw(geometry, area, face) : InPlan(geometry, area);

    public static Markup SizeOf(CheckArea area) => StepMath.Stated(area.Step.Symbol, area.Step.Display);

    private static Figure InPlan(AnchorageGeometry geometry, CheckArea area)
    {
        var canvas = new Canvas();
        var layout = new PlanLayout(geometry, area, brick: null, new Point(220, 180));
        var view = layout.View;
        view.Draw(canvas, "member", geometry.Member);
        view.Draw(canvas, area);
        MemberOutline.Draw(canvas, view, geometry.Member);
        layout.DrawPlate(canvas, "plate-outline");
        layout.DrawAnchors(canvas);
        layout.NumberAnchors(canvas);

        // The plate may reach beyond the member.
        var left = view.X[Math.Min(geometry.Member.Left, view.X.From)];
        var bottom = view.Y[Math.Min(geometry.Member.Bottom, view.Y.From)];
        var centres = area.Anchors
            .Where(position => position < geometry.Anchors.Count)
            .Select(position => geometry.Anchors[position].Centre)
            .ToList();
        DimensionChain.Horizontal(view, bottom + 22, bottom + 3)
            .Draw(canvas, [.. centres.Select(centre => centre.X), area.Bounds.Left, area.Bounds.Right]);
        DimensionChain.Vertical(view, left - 12, left - 3)
            .Draw(canvas, [.. centres.Select(centre => centre.Y), area.Bounds.Bottom, area.Bounds.Top]);
        return canvas.Finish(area.Step.Title, $"Projected area {SizeOf(area)}. {view.Caption}");
    }
}
