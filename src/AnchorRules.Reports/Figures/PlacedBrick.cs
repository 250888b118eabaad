using AnchorRules.Inspection;

namespace AnchorRules.Reports.Figures;

/// <summary>
/// A case does not say where the brick lies, beyond the distance to a vertical joint. It is put around the anchors, or
/// the first of them if it is too small for all, within the member and with that joint on the left unless an edge is in
/// the way.
/// </summary>
internal sealed class PlacedBrick
{
    private readonly BrickGeometry brick;
    private readonly Rectangle group;
    private readonly Rectangle member;

    private PlacedBrick(BrickGeometry brick, AnchorageGeometry geometry)
    {
        this.brick = brick;
        group = geometry.Group;
        member = geometry.Member;
        Joint = FindJoint();

        var left = FindLeft();
        var bottom = Within(Around(group.Bottom, group.Top, brick.Height), member.Bottom, member.Top - brick.Height);
        Outline = new Rectangle(
            Math.Max(left, member.Left),
            Math.Min(left + brick.Length, member.Right),
            bottom,
            Math.Min(bottom + brick.Height, member.Top));
    }

    public Rectangle Outline { get; }

    /// <summary>The x of the vertical joint, if the case gives its distance.</summary>
    public double? Joint { get; }

    public static PlacedBrick? In(AnchorageGeometry geometry) =>
        geometry.Brick is { } brick ? new PlacedBrick(brick, geometry) : null;

    /// <summary>The brick within its joints, which run on a little to show the bond.</summary>
    public void Draw(Canvas canvas, Projection view)
    {
        var joint = Math.Clamp((brick.JointThickness ?? 0) * view.X.Scale, 1.5, 20);
        var wall = OnPaper(member);
        var face = OnPaper(Outline);
        Mortar(new(wall.Left, face.Bottom), new(wall.Right, face.Bottom + joint));
        Mortar(new(wall.Left, face.Top - joint), new(wall.Right, face.Top));
        Mortar(new(face.Left - joint, face.Top), new(face.Left, face.Bottom));
        Mortar(new(face.Right, face.Top), new(face.Right + joint, face.Bottom));
        view.Draw(canvas, brick.JointsAreHidden ? "brick hidden" : "brick", Outline);

        Box OnPaper(Rectangle plan) =>
            new(view.X[plan.Left], view.X[plan.Right], view.Y[plan.Top], view.Y[plan.Bottom]);

        void Mortar(Point a, Point b) => canvas.Rectangle("mortar", OnWall(a), OnWall(b));

        Point OnWall(Point point) =>
            new(Math.Clamp(point.X, wall.Left, wall.Right), Math.Clamp(point.Y, wall.Top, wall.Bottom));
    }

    private static double Around(double first, double last, double size)
    {
        var centre = last - first < 0.8 * size ? (first + last) / 2 : first;
        return centre - (size / 2);
    }

    /// <summary>The low limit wins if the two cross.</summary>
    private static double Within(double value, double low, double high) => Math.Max(Math.Min(value, high), low);

    private double? FindJoint()
    {
        if (brick.JointDistance is not (> 0 and var distance)) return null;
        if (group.Left - distance > member.Left) return group.Left - distance;
        if (group.Right + distance < member.Right) return group.Right + distance;
        return null;
    }

    private double FindLeft()
    {
        if (Joint is { } joint) return joint < group.Left ? joint : joint - brick.Length;
        return Within(Around(group.Left, group.Right, brick.Length), member.Left, member.Right - brick.Length);
    }
}
