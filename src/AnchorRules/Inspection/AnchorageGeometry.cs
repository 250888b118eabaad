namespace AnchorRules.Inspection;

/// <summary>An axis of the plan.</summary>
public enum PlanAxis
{
    /// <summary>To the right.</summary>
    X,

    /// <summary>Upwards.</summary>
    Y,
}

/// <summary>An anchorage as its rule set has it drawn, in mm. What the case does not give is null.</summary>
public sealed class AnchorageGeometry
{
    internal AnchorageGeometry()
    {
    }

    /// <summary>The anchors, in the order of the case. Never empty.</summary>
    public IReadOnlyList<PlacedAnchor> Anchors { get; internal init; } = [];

    /// <summary>The diameter of an anchor.</summary>
    public double? AnchorDiameter { get; internal init; }

    /// <summary>The anchorage depth.</summary>
    public double? AnchorDepth { get; internal init; }

    /// <summary>The smallest rectangle that holds the centres of the anchors.</summary>
    public Rectangle Group { get; internal init; }

    /// <summary>The plate.</summary>
    public Rectangle? Plate { get; internal init; }

    /// <summary>The member, which is infinite where it has no edge.</summary>
    public Rectangle Member { get; internal init; }

    /// <summary>The thickness of the member.</summary>
    public double? MemberThickness { get; internal init; }

    /// <summary>For masonry, its bricks.</summary>
    public BrickGeometry? Brick { get; internal init; }
}

/// <summary>Where an anchor stands.</summary>
public sealed class PlacedAnchor
{
    internal PlacedAnchor(PlanPoint centre, PlanAxis? slot)
    {
        Centre = centre;
        Slot = slot;
    }

    /// <summary>Its centre.</summary>
    public PlanPoint Centre { get; }

    /// <summary>The direction of its slotted hole; null for a round one.</summary>
    public PlanAxis? Slot { get; }
}

/// <summary>The face of a brick and its joints, in mm. A case does not say where the brick lies.</summary>
public sealed class BrickGeometry
{
    internal BrickGeometry()
    {
    }

    /// <summary>Its size along x.</summary>
    public double Length { get; internal init; }

    /// <summary>Its size along y.</summary>
    public double Height { get; internal init; }

    /// <summary>From the nearest anchor to a vertical joint, if the case gives that.</summary>
    public double? JointDistance { get; internal init; }

    /// <summary>The thickness of the joints, if the case gives it.</summary>
    public double? JointThickness { get; internal init; }

    /// <summary>Whether the case says that the joints cannot be seen.</summary>
    public bool JointsAreHidden { get; internal init; }
}
