using AnchorRules.Engine.Evaluation;

namespace AnchorRules.Engine.Rules;

/// <summary>The inputs that the cover of a report states. Each is null if the rule set names none.</summary>
internal sealed record CoverInputs(Instance? Product, Instance? Approval);

/// <summary>The inputs that a report draws. Each is null if the rule set names none.</summary>
internal sealed record DrawingInputs(
    AnchorInputs Anchors,
    PlateInputs Plate,
    MemberInputs Member,
    BrickInputs Brick,
    LoadArrowInputs Load);

/// <summary>Position and slot range over the anchors. Diameter and depth hold for all of them.</summary>
internal sealed record AnchorInputs(Quantity? X, Quantity? Y, Quantity? Slot, Instance? Diameter, Instance? Depth);

/// <summary>The size of the plate.</summary>
internal sealed record PlateInputs(Instance? X, Instance? Y);

/// <summary>The thickness of the member, and the distance of each edge from the nearest anchor.</summary>
internal sealed record MemberInputs(
    Instance? Thickness,
    Instance? Left,
    Instance? Right,
    Instance? Bottom,
    Instance? Top);

/// <summary>The face of a brick, and its joints.</summary>
internal sealed record BrickInputs(
    Instance? Length,
    Instance? Height,
    Instance? JointDistance,
    Instance? JointThickness,
    Instance? JointsVisible);

/// <summary>The components of a load that get an arrow.</summary>
internal sealed record LoadArrowInputs(
    Quantity? Normal,
    Quantity? ShearX,
    Quantity? ShearY,
    Quantity? MomentX,
    Quantity? MomentY,
    Quantity? Torsion);
