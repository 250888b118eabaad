namespace AnchorRules.Reports.Figures;

/// <summary>A rectangle on paper. As y runs down, its top is less than its bottom.</summary>
internal readonly record struct Box(double Left, double Right, double Top, double Bottom)
{
    /// <summary>Holds no point, and so becomes the first that it is grown to.</summary>
    public static Box Empty => new(double.MaxValue, double.MinValue, double.MaxValue, double.MinValue);

    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public static Box Between(Point a, Point b) => Empty.GrownTo(a).GrownTo(b);

    public Box GrownTo(Point point) =>
        new(Math.Min(Left, point.X), Math.Max(Right, point.X), Math.Min(Top, point.Y), Math.Max(Bottom, point.Y));

    public bool Overlaps(Box other) =>
        Right > other.Left && Left < other.Right && Bottom > other.Top && Top < other.Bottom;
}
