using AnchorRules.Mechanics;

namespace AnchorRules.Reports;

/// <summary>The anchorage seen from above, to scale and dimensioned.</summary>
internal sealed class PlanView
{
    private readonly Canvas canvas = new();
    private readonly Anchorage anchorage;
    private readonly AreaOfCheck? area;
    private readonly Rectangle member;
    private readonly Ruler x;
    private readonly Ruler y;
    private readonly double reduction;
    private readonly bool isFlat;

    private PlanView(Anchorage anchorage, AreaOfCheck? area, Rectangle? brick, Point room)
    {
        (this.anchorage, this.area, member) = (anchorage, area, anchorage.Member);
        var parts = new[] { anchorage.Group, anchorage.Plate, brick, area?.Bounds }.OfType<Rectangle>().ToList();
        var core = new Rectangle(parts.Min(part => part.Left), parts.Max(part => part.Right), parts.Min(part => part.Bottom), parts.Max(part => part.Top));
        var near = (area is null ? 0.8 : 0.3) * Math.Max(core.Right - core.Left, core.Top - core.Bottom);
        var (left, right) = Ruler.Reaching(core.Left, core.Right, member.Left, member.Right, near);
        var (bottom, top) = Ruler.Reaching(core.Bottom, core.Top, member.Bottom, member.Top, near);
        var breaks = new Ruler(left, right, 1).Breaks(member.Left, member.Right).Count();
        isFlat = Ruler.IsFlat(right - left, top - bottom);
        reduction = Ruler.Reduction(right - left, top - bottom, room + new Point((isFlat ? 520 - room.X : 0) - (22 * breaks), 0));
        (x, y) = (new(left, right, Canvas.PerMillimetre / reduction), new(bottom, top, -Canvas.PerMillimetre / reduction));
    }

    private Markup Scale => $"Scale&nbsp;1:{Wording.Number(reduction)}.";

    /// <summary>The whole anchorage under a load, with the area in plan that a check used. Null if the case has no anchors.</summary>
    public static Drawing? Draw(LoadView under, CheckResult? check = null)
    {
        var anchorage = new Anchorage(under);
        if (!anchorage.CanBeDrawn) return null;
        var area = check is null ? null : AreaOfCheck.Of(under, check).Find(used => used.Edge is null);
        return new PlanView(anchorage, area, anchorage.Brick, new(anchorage.Brick is null ? 385 : 340, 340)).Whole(new LoadMarks(under, anchorage));
    }

    /// <summary>One projected area, half a page wide.</summary>
    public static Drawing Draw(Anchorage anchorage, AreaOfCheck area) =>
        area.Edge is null ? new PlanView(anchorage, area, null, new(220, 180)).Detail() : SideFace.Draw(anchorage, area);

    /// <summary>A member with a heavy line at each edge, and a break before each far one. What lies on it is drawn under those lines.</summary>
    public static void Member(Canvas canvas, Rectangle member, Ruler x, Ruler y, Action content)
    {
        var (left, right, bottom, top) = (x[member.Left], x[member.Right], y[member.Bottom], y[member.Top]);
        canvas.Box("member", new(left, bottom), new(right, top));
        content();
        Edge(member.Left, new(left, bottom), new(left, top));
        Edge(member.Right, new(right, bottom), new(right, top));
        Edge(member.Bottom, new(left, bottom), new(right, bottom));
        Edge(member.Top, new(left, top), new(right, top));
        foreach (var at in x.Breaks(member.Left, member.Right)) canvas.Break(new(at, top), new(at, bottom));
        foreach (var at in y.Breaks(member.Bottom, member.Top)) canvas.Break(new(left, at), new(right, at));

        void Edge(double position, Point from, Point to)
        {
            if (!double.IsFinite(position)) return;
            canvas.Line("edge", from, to);
            canvas.Reserve(from, to);
        }
    }

    /// <summary>The paper that the member and the plate cover.</summary>
    private (double Left, double Right, double Bottom, double Top) Outline =>
        (x[Math.Min(member.Left, x.From)], x[Math.Max(member.Right, x.To)], y[Math.Min(member.Bottom, y.From)], y[Math.Max(member.Top, y.To)]);

    private Drawing Whole(LoadMarks loads)
    {
        Member(canvas, member, x, y, () =>
        {
            Brick();
            area?.Draw(canvas, x, y);
        });
        Plate("plate");
        loads.Zone(canvas, x, y);
        Anchors();
        loads.Arrows(canvas, x, y);
        Numbers();

        // Axes and dimensions keep clear of the arrows, which may reach beyond a narrow member.
        var (left, right, top, bottom) = canvas.Extent;
        Axis("x", new(left - 4, 0), new(right + 16, 0), new(7, 0));
        Axis("y", new(0, bottom + 4), new(0, top - 16), new(0, -8));

        canvas.Chain(x, false, bottom + 24, y[member.Bottom] + 3, [.. anchorage.Anchors.Select(anchor => anchor.X), member.Left, member.Right]);
        canvas.Chain(y, true, left - 14, x[member.Left] - 3, [.. anchorage.Anchors.Select(anchor => anchor.Y), member.Bottom, member.Top]);
        foreach (var (row, box) in new[] { anchorage.Plate, anchorage.Brick }.OfType<Rectangle>().Index())
        {
            // The witness lines of the outer row would cross the figures of the inner one, so they stop short of it.
            canvas.Chain(x, false, top - 38 - (28 * row), row == 0 ? y[box.Top] - 3 : top - 55, [box.Left, box.Right]);
            canvas.Chain(y, true, right + 48 + (22 * row), row == 0 ? x[box.Right] + 3 : right + 52, [box.Bottom, box.Top]);
        }

        if (anchorage is { Brick: not null, Joint: { } joint })
            canvas.Chain(
                x, false, canvas.Extent.Top + 20, y[member.Bottom] + 3, [joint, joint < anchorage.Group.Left ? anchorage.Group.Left : anchorage.Group.Right]);
        loads.Key(canvas, isFlat ? new(left, canvas.Extent.Top + 16) : new(canvas.Extent.Right + 14, top), area, inRow: isFlat);
        var brick = anchorage.Brick is null
            ? ""
            : anchorage.Joint is null ? " The case does not fix where the brick lies." : " The case fixes only the distance to the vertical joint.";
        return canvas.Finish("Plan of the anchorage", $"View on the plate{loads.Caption}. Heavy lines are edges.{brick} Dimensions in mm. {Scale}");
    }

    private Drawing Detail()
    {
        var (left, _, bottom, _) = Outline;
        var bounds = area!.Bounds;
        Member(canvas, member, x, y, () => area.Draw(canvas, x, y));
        Plate("plate-outline");
        Anchors();
        Numbers();
        var own = area.Members.Where(i => i < anchorage.Anchors.Count).Select(i => anchorage.Anchors[i]).ToList();
        canvas.Chain(x, false, bottom + 22, bottom + 3, [.. own.Select(anchor => anchor.X), bounds.Left, bounds.Right]);
        canvas.Chain(y, true, left - 12, left - 3, [.. own.Select(anchor => anchor.Y), bounds.Bottom, bounds.Top]);
        return canvas.Finish(area.Step.Title, $"Projected area {area.Size}. {Scale}");
    }

    private void Axis(string name, Point from, Point to, Point label)
    {
        canvas.Line("axis", from, to);
        canvas.Head("axis", to, label * (1 / label.Length));
        canvas.Label("", "", [to + label], name);
    }

    private void Plate(string style)
    {
        if (anchorage.Plate is { } plate) canvas.Box(style, new(x[plate.Left], y[plate.Bottom]), new(x[plate.Right], y[plate.Top]));
    }

    /// <summary>The brick within its joints, which run on a little to show the bond.</summary>
    private void Brick()
    {
        if (anchorage.Brick is not { } brick) return;
        var joint = Math.Clamp((anchorage["member.joints.thickness"] ?? 0) * x.Scale, 1.5, 20);
        var (left, right, bottom, top) = (x[member.Left], x[member.Right], y[member.Bottom], y[member.Top]);
        var (from, to, low, high) = (x[brick.Left], x[brick.Right], y[brick.Bottom], y[brick.Top]);
        Mortar(left, right, low, low + joint);
        Mortar(left, right, high - joint, high);
        Mortar(from - joint, from, high, low);
        Mortar(to, to + joint, high, low);
        canvas.Box(anchorage["member.joints.visible"] == 0 ? "brick hidden" : "brick", new(from, low), new(to, high));

        void Mortar(double x1, double x2, double y1, double y2) =>
            canvas.Box("mortar", new(Math.Clamp(x1, left, right), Math.Clamp(y1, top, bottom)), new(Math.Clamp(x2, left, right), Math.Clamp(y2, top, bottom)));
    }

    private double Radius => Math.Clamp((anchorage["anchor.d"] ?? 0) * x.Scale / 2, 2.5, 24);

    private void Anchors()
    {
        foreach (var (i, anchor) in anchorage.Anchors.Index())
        {
            var centre = new Point(x[anchor.X], y[anchor.Y]);
            var slot = anchorage.SlotOf(i) switch { "x" => new Point(2.4 * Radius, Radius + 1), "y" => new Point(Radius + 1, 2.4 * Radius), _ => default };
            if (slot != default) canvas.Box("slot", centre - slot, centre + slot);
            canvas.Circle(area?.Members.Contains(i) == false ? "anchor idle" : "anchor", centre, Radius);
        }
    }

    /// <summary>Where anchors stand close, each number goes where it is clearly nearest to its own.</summary>
    private void Numbers()
    {
        var centres = anchorage.Anchors.Select(anchor => new Point(x[anchor.X], y[anchor.Y])).ToList();
        foreach (var (i, centre) in centres.Index())
        {
            var number = Wording.Number(i + 1);
            var places = Canvas.Around(centre, (Radius + 0.5) / 0.75, Canvas.WidthOf(number));
            canvas.Label(
                "number", number, places.OrderBy(place => centres.Exists(other => other != centre && (place - other).Length < 1.3 * (place - centre).Length)));
        }
    }
}
