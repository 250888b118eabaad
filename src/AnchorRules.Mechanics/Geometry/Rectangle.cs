namespace AnchorRules.Mechanics.Geometry;

/// <summary>
/// A rectangle parallel to the axes, by the coordinates of its borders. An infinite coordinate means no border.
/// </summary>
internal readonly record struct Rectangle(double Left, double Right, double Bottom, double Top);
