using AnchorRules.Inspection;

namespace AnchorRules.Reports.Figures;

/// <summary>Fits a view from above into some room on paper, and draws the plate and anchors in it.</summary>
internal sealed class PlanLayout
{
    private readonly AnchorageGeometry geometry;
    private readonly CheckArea? area;
    private readonly List<Point> centres;
    private readonly double radius;

    public PlanLayout(AnchorageGeometry geometry, CheckArea? area, Rectangle? brick, Point room)
    {
        this.geometry = geometry;
        this.area = area;

        var member = geometry.Member;
        Rectangle?[] parts = [geometry.Group, geometry.Plate, brick, area?.Bounds];
        var core = Rectangle.Around([.. parts.OfType<Rectangle>()]);
        var near = (area is null ? 0.8 : 0.3) * Math.Max(core.Right - core.Left, core.Top - core.Bottom);
        var x = new Ruler(core.Left, core.Right).Reaching(member.Left, member.Right, near);
        var y = new Ruler(core.Bottom, core.Top).Reaching(member.Bottom, member.Top, near);
        IsFlat = Ruler.IsFlat(x.Length, y.Length);

        var breaks = x.Breaks(member.Left, member.Right).Count();
        var width = (IsFlat ? Canvas.WideRoom : room.X) - (Ruler.OpenEnd * breaks);
        View = Projection.Upward(x, y, Ruler.Reduction(x.Length, y.Length, room with { X = width }));
        centres = [.. geometry.Anchors.Select(anchor => View[anchor.Centre])];
        radius = Math.Clamp((geometry.AnchorDiameter ?? 0) * View.X.Scale / 2, 2.5, 24);
    }

    public Projection View { get; }

    /// <summary>Whether it takes the whole width of a page.</summary>
    public bool IsFlat { get; }

    public void DrawPlate(Canvas canvas, string style)
    {
        if (geometry.Plate is { } plate) View.Draw(canvas, style, plate);
    }

    public void DrawAnchors(Canvas canvas)
    {
        foreach (var (position, centre) in centres.Index())
        {
            if (geometry.Anchors[position].Slot is { } axis) DrawSlot(canvas, centre, axis);

            var isIdle = area is not null && !area.Anchors.Contains(position);
            canvas.Circle(isIdle ? "anchor idle" : "anchor", centre, radius);
        }
    }

    /// <summary>Where anchors stand close, each number goes where it is clearly nearest to its own.</summary>
    public void NumberAnchors(Canvas canvas)
    {
        foreach (var (position, centre) in centres.Index())
        {
            var number = ReportText.Number(position + 1);
            var places = Canvas.Around(centre, (radius + 0.5) / 0.75, Canvas.WidthOf(number));
            canvas.Label("number", number, places.OrderBy(place => IsAmbiguous(place, centre)));
        }
    }

    private void DrawSlot(Canvas canvas, Point centre, PlanAxis axis)
    {
        var along = 2.4 * radius;
        var across = radius + 1;
        var half = axis == PlanAxis.X ? new Point(along, across) : new Point(across, along);
        canvas.Rectangle("slot", centre - half, centre + half);
    }

    private bool IsAmbiguous(Point place, Point own) =>
        centres.Exists(other => other != own && (place - other).Length < 1.3 * (place - own).Length);
}
