namespace AnchorRules.Inspection;

/// <summary>A projected area that a check used, as the rectangles whose union it is.</summary>
public sealed class CheckArea
{
    internal CheckArea(TraceStep step, IReadOnlyList<int> anchors, IReadOnlyList<Rectangle> parts, SideFace? face)
    {
        Step = step;
        Anchors = anchors;
        Parts = parts;
        Face = face;
    }

    /// <summary>The step that gives its size.</summary>
    public TraceStep Step { get; }

    /// <summary>The positions of the anchors that it belongs to, counted from 0.</summary>
    public IReadOnlyList<int> Anchors { get; }

    /// <summary>In the coordinates of the plan, or of its side face. They may overlap. Never empty.</summary>
    public IReadOnlyList<Rectangle> Parts { get; }

    /// <summary>The smallest rectangle that holds it.</summary>
    public Rectangle Bounds => Rectangle.Around(Parts);

    /// <summary>The side face that it lies on; null for an area in plan.</summary>
    public SideFace? Face { get; }
}

/// <summary>The face of the member at an edge. On it, x runs along the edge and y down from the surface.</summary>
public sealed class SideFace
{
    internal SideFace(string title, string edge, AnchorageGeometry geometry)
    {
        Title = title;
        Edge = edge;
        Along = edge is "left" or "right" ? PlanAxis.Y : PlanAxis.X;

        var member = geometry.Member;
        var thickness = geometry.MemberThickness ?? double.PositiveInfinity;
        Outline = Along == PlanAxis.Y
            ? new Rectangle(member.Bottom, member.Top, 0, thickness)
            : new Rectangle(member.Left, member.Right, 0, thickness);
    }

    /// <summary>What the rule set calls it.</summary>
    public string Title { get; }

    /// <summary><c>left</c>, <c>right</c>, <c>bottom</c> or <c>top</c>.</summary>
    public string Edge { get; }

    /// <summary>The axis of the plan that the edge runs along.</summary>
    public PlanAxis Along { get; }

    /// <summary>The face, which is infinite where the case gives it no end.</summary>
    public Rectangle Outline { get; }

    /// <summary>The x on the face of a point in plan.</summary>
    public double PositionOf(PlanPoint point) => Along == PlanAxis.Y ? point.Y : point.X;
}
