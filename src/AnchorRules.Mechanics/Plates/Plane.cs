using AnchorRules.Mechanics.Geometry;

namespace AnchorRules.Mechanics.Plates;

/// <summary>
/// A plane of strain, held by its value at a pivot. With the pivot where the support is stiffest, the small strains
/// there do not come out as the difference of large numbers.
/// </summary>
internal readonly record struct Plane(double PivotX, double PivotY, double Strain, double SlopeX, double SlopeY)
{
    public double At(double x, double y) => Strain + (SlopeX * (x - PivotX)) + (SlopeY * (y - PivotY));

    public double LowestOn(in Rectangle area)
    {
        var x = SlopeX >= 0 ? area.Left : area.Right;
        var y = SlopeY >= 0 ? area.Bottom : area.Top;
        return At(x, y);
    }

    /// <summary>This plane plus a fraction of another, held at the pivot of the other.</summary>
    public Plane Plus(double fraction, in Plane step) => new(
        step.PivotX,
        step.PivotY,
        At(step.PivotX, step.PivotY) + (fraction * step.Strain),
        SlopeX + (fraction * step.SlopeX),
        SlopeY + (fraction * step.SlopeY));
}
