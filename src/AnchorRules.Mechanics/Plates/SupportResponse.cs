namespace AnchorRules.Mechanics.Plates;

/// <summary>The tangent stiffness of the anchors that pull and of the zone that bears.</summary>
/// <param name="Total">Against lifting.</param>
/// <param name="CentreX">Its centre, from the plane's pivot.</param>
/// <param name="CentreY">Its centre, from the plane's pivot.</param>
/// <param name="Xx">Σk·x² about that centre.</param>
/// <param name="Xy">Σk·x·y about that centre.</param>
/// <param name="Yy">Σk·y² about that centre.</param>
internal readonly record struct SupportStiffness(
    double Total,
    double CentreX,
    double CentreY,
    double Xx,
    double Xy,
    double Yy);

/// <summary>What the supports of a plate do at one plane of strain.</summary>
/// <param name="Residual">The load that they leave unbalanced, about the plane's pivot.</param>
/// <param name="Error">The size of that residual, relative to the forces and moments at work.</param>
/// <param name="Energy">The potential energy of supports and load.</param>
/// <param name="Bears">Whether the plate presses on its base.</param>
/// <param name="Stiffness">How they resist a change of the plane.</param>
internal readonly record struct SupportResponse(
    PlateLoad Residual,
    double Error,
    double Energy,
    bool Bears,
    SupportStiffness Stiffness)
{
    /// <summary>How fast the energy falls along a step.</summary>
    public double Descent(in Plane plane, in Plane step) =>
        (Residual.Force * step.At(plane.PivotX, plane.PivotY))
        + (Residual.FirstMomentX * step.SlopeX)
        + (Residual.FirstMomentY * step.SlopeY);

    /// <summary>How fast that descent slows.</summary>
    public double Curvature(in Plane plane, in Plane step)
    {
        var lift = step.At(plane.PivotX + Stiffness.CentreX, plane.PivotY + Stiffness.CentreY);
        return (Stiffness.Total * lift * lift)
            + (Stiffness.Xx * step.SlopeX * step.SlopeX)
            + (2 * Stiffness.Xy * step.SlopeX * step.SlopeY)
            + (Stiffness.Yy * step.SlopeY * step.SlopeY);
    }
}
