namespace AnchorRules.Mechanics.Plates;

/// <summary>
/// How a rigid plate lies under its loads. The strain at (x, y) is Strain + SlopeX·x + SlopeY·y, and positive lifts.
/// </summary>
/// <param name="Balanced">Whether the loads are in equilibrium. If not, no other value may be relied on.</param>
/// <param name="Strain">The strain at the origin.</param>
/// <param name="SlopeX">The change of the strain per mm of x.</param>
/// <param name="SlopeY">The change of the strain per mm of y.</param>
/// <param name="Compression">The force on the base: positive, or exactly 0 if nothing bears.</param>
/// <param name="CompressionX">Where that force acts; 0 if nothing bears.</param>
/// <param name="CompressionY">Where that force acts; 0 if nothing bears.</param>
/// <param name="PeakStress">The greatest pressure on the base: positive, or exactly 0 if nothing bears.</param>
internal readonly record struct PlateState(
    bool Balanced,
    double Strain,
    double SlopeX,
    double SlopeY,
    double Compression,
    double CompressionX,
    double CompressionY,
    double PeakStress);
