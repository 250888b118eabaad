namespace AnchorRules.Inspection;

/// <summary>A rectangle parallel to the axes, by its borders in mm. An infinite border is none.</summary>
/// <param name="Left">The lowest x.</param>
/// <param name="Right">The highest x.</param>
/// <param name="Bottom">The lowest y.</param>
/// <param name="Top">The highest y.</param>
public readonly record struct Rectangle(double Left, double Right, double Bottom, double Top)
{
    /// <summary>The smallest rectangle that holds some others, of which there must be at least one.</summary>
    public static Rectangle Around(IReadOnlyCollection<Rectangle> parts) => new(
        parts.Min(part => part.Left),
        parts.Max(part => part.Right),
        parts.Min(part => part.Bottom),
        parts.Max(part => part.Top));
}

/// <summary>A point in plan, in mm from the centre of the plate.</summary>
/// <param name="X">To the right.</param>
/// <param name="Y">Upwards.</param>
public readonly record struct PlanPoint(double X, double Y);
