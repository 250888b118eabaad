namespace AnchorRules.Reports.Figures;

/// <summary>A point on paper, in quarters of a millimetre, with y down.</summary>
internal readonly record struct Point(double X, double Y)
{
    public static Point Origin => default;

    /// <summary>Turned by a right angle.</summary>
    public Point Across => new(-Y, X);

    public double Length => double.Hypot(X, Y);

    /// <summary>Scaled to a length of 1.</summary>
    public Point Direction => this * (1 / Length);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);
}
