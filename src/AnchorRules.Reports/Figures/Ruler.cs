namespace AnchorRules.Reports;

/// <summary>
/// Maps one direction of the member to paper. From <paramref name="From"/> to <paramref name="To"/> it is to scale; whatever lies
/// beyond is drawn a fixed way off, past a break.
/// </summary>
/// <param name="From">The low end of the stretch to scale, in mm.</param>
/// <param name="To">Its high end.</param>
/// <param name="Scale">Paper for each mm; negative if the direction runs up the page.</param>
internal sealed record Ruler(double From, double To, double Scale)
{
    private const double Beyond = 44;
    private const double Open = 22;

    private static readonly double[] Usual = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10];

    public double this[double position] =>
        IsFar(position)
            ? (Math.Clamp(position, From, To) * Scale) + ((position < From ? -1 : 1) * Math.Sign(Scale) * (double.IsInfinity(position) ? Open : Beyond))
            : position * Scale;

    /// <summary>The n of the largest usual scale 1:n at which a size in mm fits some room on paper.</summary>
    public static double Reduction(double width, double height, Point room)
    {
        var needed = Math.Max(1, Canvas.PerMillimetre * Math.Max(width / room.X, height / room.Y));
        var decade = Math.Pow(10, Math.Floor(Math.Log10(needed)));
        return decade * Usual.FirstOrDefault(step => step * decade >= needed, 10);
    }

    /// <summary>Whether a size is so long and low that it needs the whole width of a page.</summary>
    public static bool IsFlat(double width, double height) => width > 3.5 * height;

    /// <summary>A stretch, widened to each edge that is within some distance of it.</summary>
    public static (double From, double To) Reaching(double from, double to, double lowEdge, double highEdge, double within) =>
        (from - lowEdge <= within ? Math.Min(from, lowEdge) : from, highEdge - to <= within ? Math.Max(to, highEdge) : to);

    public bool IsFar(double position) => position < From - 1e-6 || position > To + 1e-6;

    /// <summary>Where on paper the breaks before some edges lie.</summary>
    public IEnumerable<double> Breaks(params double[] edges) =>
        edges.Where(edge => double.IsFinite(edge) && IsFar(edge)).Select(edge => this[edge < From ? double.NegativeInfinity : double.PositiveInfinity]);
}
