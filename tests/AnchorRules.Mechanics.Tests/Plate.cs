using AnchorRules.Mechanics.Geometry;
using AnchorRules.Mechanics.Plates;

namespace AnchorRules.Mechanics.Tests;

internal sealed record Plate(
    double[] X,
    double[] Y,
    Rectangle? Bearing,
    double Stiffness = 2e7,
    double Modulus = 30_000)
{
    public (PlateState State, double[] Tension) Under(double n, double mx, double my)
    {
        var tension = new double[X.Length];
        var state = RigidPlate.Solve(X, Y, Stiffness, Bearing, Modulus, n, mx, my, tension);
        return (state, tension);
    }
}
