using AnchorRules.Inspection;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Figures;

/// <summary>The whole anchorage under a load, seen from above, to scale and dimensioned.</summary>
internal sealed class PlanView
{
    private readonly Canvas canvas = new();
    private readonly AnchorageGeometry geometry;
    private readonly CheckArea? area;
    private readonly PlacedBrick? brick;
    private readonly PlanLayout layout;
    private readonly LoadMarks load;

    private PlanView(Calculation calculation, AnchorageGeometry geometry, CheckArea? area)
    {
        this.geometry = geometry;
        this.area = area;
        brick = PlacedBrick.In(geometry);
        layout = new PlanLayout(geometry, area, brick?.Outline, new Point(brick is null ? 385 : 340, 340));
        load = new LoadMarks(calculation);
    }

    private Projection View => layout.View;

    /// <summary>With the area in plan that a check used. Null if the case has no anchors.</summary>
    public static Figure? Draw(Calculation calculation, CheckResult? check = null)
    {
        if (calculation.Details.Geometry is not { } geometry) return null;

        var area = check is null ? null : calculation.AreasUsedBy(check).FirstOrDefault(used => used.Face is null);
        return new PlanView(calculation, geometry, area).Draw();
    }

    private Figure Draw()
    {
        View.Draw(canvas, "member", geometry.Member);
        brick?.Draw(canvas, View);
        if (area is not null) View.Draw(canvas, area);
        MemberOutline.Draw(canvas, View, geometry.Member);
        layout.DrawPlate(canvas, "plate");
        load.DrawZone(canvas, View);
        layout.DrawAnchors(canvas);
        load.DrawArrows(canvas, View);
        layout.NumberAnchors(canvas);

        // Axes and dimensions keep clear of the arrows, which may reach beyond a narrow member.
        var drawn = canvas.Extent;
        DrawAxis("x", new(drawn.Left - 4, 0), new(drawn.Right + 16, 0), new(7, 0));
        DrawAxis("y", new(0, drawn.Bottom + 4), new(0, drawn.Top - 16), new(0, -8));
        DimensionAnchors(drawn);
        DimensionOutlines(drawn);
        DimensionJoint();
        DrawKey(drawn);
        return canvas.Finish("Plan of the anchorage", Caption());
    }

    private void DrawAxis(string name, Point from, Point to, Point toLabel)
    {
        canvas.Line("axis", from, to);
        canvas.ArrowHead("axis", to, toLabel.Direction);
        canvas.Label("", "", [to + toLabel], name);
    }

    private void DimensionAnchors(Box drawn)
    {
        var member = geometry.Member;
        var centres = geometry.Anchors.Select(anchor => anchor.Centre).ToList();
        DimensionChain.Horizontal(View, drawn.Bottom + 24, View.Y[member.Bottom] + 3)
            .Draw(canvas, [.. centres.Select(centre => centre.X), member.Left, member.Right]);
        DimensionChain.Vertical(View, drawn.Left - 14, View.X[member.Left] - 3)
            .Draw(canvas, [.. centres.Select(centre => centre.Y), member.Bottom, member.Top]);
    }

    private void DimensionOutlines(Box drawn)
    {
        Rectangle?[] outlines = [geometry.Plate, brick?.Outline];
        foreach (var (row, outline) in outlines.OfType<Rectangle>().Index())
        {
            // The witness lines of the outer row would cross the figures of the inner one, so they stop short of it.
            var above = row == 0 ? View.Y[outline.Top] - 3 : drawn.Top - 55;
            var beside = row == 0 ? View.X[outline.Right] + 3 : drawn.Right + 52;
            DimensionChain.Horizontal(View, drawn.Top - 38 - (28 * row), above)
                .Draw(canvas, [outline.Left, outline.Right]);
            DimensionChain.Vertical(View, drawn.Right + 48 + (22 * row), beside)
                .Draw(canvas, [outline.Bottom, outline.Top]);
        }
    }

    private void DimensionJoint()
    {
        if (brick?.Joint is not { } joint) return;

        var nearestAnchor = joint < geometry.Group.Left ? geometry.Group.Left : geometry.Group.Right;
        DimensionChain.Horizontal(View, canvas.Extent.Bottom + 20, View.Y[geometry.Member.Bottom] + 3)
            .Draw(canvas, [joint, nearestAnchor]);
    }

    private void DrawKey(Box drawn)
    {
        var key = layout.IsFlat
            ? new Legend(canvas, new Point(drawn.Left, canvas.Extent.Bottom + 16), inRows: true)
            : new Legend(canvas, new Point(canvas.Extent.Right + 14, drawn.Top), inRows: false);
        load.AddTo(key);
        if (area is not null) key.AddSwatch("area", "", area.Step.Symbol);
        if (brick is null) return;

        key.AddSwatch("brick", "brick");
        key.AddSwatch("mortar", "joint");
    }

    private Markup Caption()
    {
        var caveat = brick switch
        {
            null => "",
            { Joint: null } => " The case does not fix where the brick lies.",
            _ => " The case fixes only the distance to the vertical joint.",
        };
        return $"View on the plate{load.Caption}. Heavy lines are edges.{caveat} Dimensions in mm. {View.Caption}";
    }
}
