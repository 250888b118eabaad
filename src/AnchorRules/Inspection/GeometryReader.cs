using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Inspection;

/// <summary>Reads the geometry of a case from the inputs that its rule set names for drawing.</summary>
internal sealed class GeometryReader(FrameReader frame)
{
    private readonly DrawingInputs inputs = frame.Presentation.Drawing;

    /// <summary>Null unless there are anchors, and each has a position.</summary>
    public AnchorageGeometry? Read()
    {
        var anchors = ReadAnchors();
        if (anchors.Count == 0) return null;

        var centres = anchors.ConvertAll(anchor => anchor.Centre);
        var group = Rectangle.Around(centres.ConvertAll(at => new Rectangle(at.X, at.X, at.Y, at.Y)));
        return new AnchorageGeometry
        {
            Anchors = anchors,
            AnchorDiameter = frame.Number(inputs.Anchors.Diameter),
            AnchorDepth = frame.Number(inputs.Anchors.Depth),
            Group = group,
            Plate = ReadPlate(),
            Member = new Rectangle(
                group.Left - EdgeDistance(inputs.Member.Left),
                group.Right + EdgeDistance(inputs.Member.Right),
                group.Bottom - EdgeDistance(inputs.Member.Bottom),
                group.Top + EdgeDistance(inputs.Member.Top)),
            MemberThickness = frame.Number(inputs.Member.Thickness),
            Brick = ReadBrick(),
        };
    }

    private List<PlacedAnchor> ReadAnchors()
    {
        if (inputs.Anchors is not { X: { } alongX, Y: { } alongY }) return [];

        var anchors = new List<PlacedAnchor>();
        foreach (var current in frame.InstancesOf(alongX).Select(frame.CurrentOf))
        {
            if (frame.Number(alongX, current) is not { } x) return [];
            if (frame.Number(alongY, current) is not { } y) return [];
            anchors.Add(new PlacedAnchor(new PlanPoint(x, y), SlotOf(anchors.Count)));
        }

        return anchors;
    }

    private PlanAxis? SlotOf(int anchor)
    {
        if (inputs.Anchors.Slot is not { } slot) return null;
        return frame.Word(new Instance(slot, [anchor])) switch
        {
            "x" => PlanAxis.X,
            "y" => PlanAxis.Y,
            _ => null,
        };
    }

    private Rectangle? ReadPlate()
    {
        if (frame.Number(inputs.Plate.X) is not { } x) return null;
        if (frame.Number(inputs.Plate.Y) is not { } y) return null;
        return new Rectangle(-x / 2, x / 2, -y / 2, y / 2);
    }

    private BrickGeometry? ReadBrick()
    {
        if (frame.Number(inputs.Brick.Length) is not { } length) return null;
        if (frame.Number(inputs.Brick.Height) is not { } height) return null;
        return new BrickGeometry
        {
            Length = length,
            Height = height,
            JointDistance = frame.Number(inputs.Brick.JointDistance),
            JointThickness = frame.Number(inputs.Brick.JointThickness),
            JointsAreHidden = frame.Number(inputs.Brick.JointsVisible) == 0,
        };
    }

    private double EdgeDistance(Instance? edge) =>
        frame.Number(edge) is >= 0 and var distance ? distance : double.PositiveInfinity;
}
