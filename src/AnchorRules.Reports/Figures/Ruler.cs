namespace AnchorRules.Reports.Figures;

/// <summary>
/// Maps one direction of the member to paper. From <paramref name="From"/> to <paramref name="To"/> it is to scale;
/// whatever lies beyond is drawn a fixed way off, past a break.
/// </summary>
/// <param name="From">The low end of the stretch to scale, in mm.</param>
/// <param name="To">Its high end.</param>
/// <param name="Scale">Paper for each mm; negative if the direction runs up the page.</param>
internal sealed record Ruler(double From, double To, double Scale = 1)
{
    /// <summary>How far past the stretch the member is drawn if it has no edge there, and where a break lies.</summary>
    public const double OpenEnd = 22;

    /// <summary>How far past the stretch a far edge is drawn.</summary>
    private const double FarEnd = 44;

    private const double Tolerance = 1e-6;

    private static readonly double[] UsualReductions = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10];

    /// <summary>Of the stretch to scale, in mm.</summary>
    public double Length => To - From;

    public double this[double position]
    {
        get
        {
            if (!IsFar(position)) return position * Scale;

            var outward = position < From ? -Math.Sign(Scale) : Math.Sign(Scale);
            var beyond = double.IsInfinity(position) ? OpenEnd : FarEnd;
            return (Math.Clamp(position, From, To) * Scale) + (outward * beyond);
        }
    }

    /// <summary>The n of the largest usual scale 1:n at which a size in mm fits some room on paper.</summary>
    public static double Reduction(double width, double height, Point room)
    {
        var needed = Math.Max(1, Canvas.PerMillimetre * Math.Max(width / room.X, height / room.Y));
        var decade = Math.Pow(10, Math.Floor(Math.Log10(needed)));
        return decade * UsualReductions.FirstOrDefault(step => step * decade >= needed, 10);
    }

    /// <summary>Whether a size is so long and low that it needs the whole width of a page.</summary>
    public static bool IsFlat(double width, double height) => width > 3.5 * height;

    /// <summary>Widened to each edge that is within some distance of it.</summary>
    public Ruler Reaching(double lowEdge, double highEdge, double within) => this with
    {
        From = From - lowEdge <= within ? Math.Min(From, lowEdge) : From,
        To = highEdge - To <= within ? Math.Max(To, highEdge) : To,
    };

    /// <summary>Where on paper the breaks before some edges lie.</summary>
    public IEnumerable<double> Breaks(params double[] edges) => edges
        .Where(edge => double.IsFinite(edge) && IsFar(edge))
        .Select(edge => this[edge < From ? double.NegativeInfinity : double.PositiveInfinity]);

    private bool IsFar(double position) => position < From - Tolerance || position > To + Tolerance;
}
