using AnchorRules.Mechanics.Plates;

namespace AnchorRules.Inspection;

/// <summary>How a plate presses on the member under one load.</summary>
public sealed class Compression
{
    internal Compression(SolverRun plate)
    {
        Force = plate.MeasureAt("compression");
        X = plate.MeasureAt("compressionX");
        Y = plate.MeasureAt("compressionY");
        HighestPressure = plate.MeasureAt("pressure");

        var bearing = plate.Borders();
        var corners = RigidPlate.CompressionZone(
            new(bearing.Left, bearing.Right, bearing.Bottom, bearing.Top),
            plate["strain"]!.Value,
            plate["slopeX"]!.Value,
            plate["slopeY"]!.Value);
        Zone = [.. corners.Select(corner => new PlanPoint(corner.X, corner.Y))];
    }

    /// <summary>The resultant of the pressure.</summary>
    public Measure Force { get; }

    /// <summary>Where it acts along x, in mm.</summary>
    public Measure X { get; }

    /// <summary>Where it acts along y, in mm.</summary>
    public Measure Y { get; }

    /// <summary>The highest pressure.</summary>
    public Measure HighestPressure { get; }

    /// <summary>The corners of the area that bears, anticlockwise.</summary>
    public IReadOnlyList<PlanPoint> Zone { get; }
}
