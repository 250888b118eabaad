using AnchorRules.Engine;
using AnchorRules.Mechanics;

namespace AnchorRules.Reports;

/// <summary>A projected area that a check used, as the rectangles whose union it is.</summary>
/// <param name="Step">The step that gives its size.</param>
/// <param name="Members">The positions of the anchors that it belongs to.</param>
/// <param name="Parts">In plan, in x and y. On a side face, along the edge and down from the surface.</param>
/// <param name="Edge">The edge whose side face it lies on; null in plan.</param>
/// <param name="Title">What the rule set calls a side face.</param>
internal sealed record AreaOfCheck(TraceStep Step, IReadOnlyList<int> Members, IReadOnlyList<Rectangle> Parts, string? Edge = null, string? Title = null)
{
    public Rectangle Bounds => new(Parts.Min(part => part.Left), Parts.Max(part => part.Right), Parts.Min(part => part.Bottom), Parts.Max(part => part.Top));

    public Markup Size => $"<span class=\"nowrap\">{MathMl.Symbol(Step.Symbol)} = {Step.Display}</span>";

    public static List<AreaOfCheck> Of(LoadView under, CheckResult check)
    {
        if (check.Step is null) return [];
        var steps = under.Behind([under[check.Step]], step => step.Role == StepRole.Check);
        var inPlan = SolverView.Among<ProjectedAreaSolver>(under, steps).Select(call => InPlan(call, steps));
        var onFaces =
            from figure in under.Rules.Presentation.Figures.OfType<SideFaceFigure>()
            from step in steps
            where step.Instance.Quantity == figure.Area && step.Value is double
            select OnSideFace(under, figure, step);
        return [.. inPlan.Concat(onFaces).OfType<AreaOfCheck>().Where(area => area.Parts.Count > 0)];
    }

    /// <summary>Outlines first and fills over them, which leaves the outline of the union.</summary>
    public void Draw(Canvas canvas, Ruler x, Ruler y)
    {
        foreach (var style in (string[])["area-outline", "area"])
        {
            foreach (var part in Parts) canvas.Box(style, new(x[part.Left], y[part.Bottom]), new(x[part.Right], y[part.Top]));
        }
    }

    private static AreaOfCheck InPlan(SolverView call, List<TraceStep> steps)
    {
        var output = steps.First(step => step.Instance.Quantity == call.Port("area") && step.Instance.Current(call.Under.Rules).SequenceEqual(call.Current));
        var named = steps.Find(step => step is { Symbolic: SymbolTerm, Uses: [var only] } && only == output.Id) ?? output;
        var (x, y, half, members) = (call.Items("x"), call.Items("y"), call["side"]!.Value / 2, Chosen(call.Items("member")));
        var limits = new Rectangle(
            call["left"] ?? double.NegativeInfinity,
            call["right"] ?? double.PositiveInfinity,
            call["bottom"] ?? double.NegativeInfinity,
            call["top"] ?? double.PositiveInfinity);
        return new(named, members, Squares(members.Select(i => (x[i]!.Value, y[i]!.Value)), half, limits));
    }

    private static AreaOfCheck? OnSideFace(LoadView under, SideFaceFigure figure, TraceStep step)
    {
        var (current, anchorage) = (step.Instance.Current(under.Rules), new Anchorage(under));
        if (!anchorage.CanBeDrawn || under.Number(figure.Reach, current) is not { } reach) return null;
        var sides = figure.Area.Scope.First(index => index.Collection.Names is not null);
        var edge = sides.Collection.Names![current[sides.Number]];
        var members = Chosen(under.Numbers(figure.Members, figure.Members.Scope.Except(figure.Area.Scope).Single(), current))
            .FindAll(i => i < anchorage.Anchors.Count);
        var points = members.Select(i => (SideFace.Along(anchorage.Anchors[i], edge), 0.0));
        return new(step, members, Squares(points, reach, SideFace.Of(anchorage, edge)), edge, figure.Title);
    }

    private static List<int> Chosen(List<double?> flags) => [.. flags.Index().Where(flag => flag.Item == 1).Select(flag => flag.Index)];

    private static List<Rectangle> Squares(IEnumerable<(double X, double Y)> points, double half, Rectangle limits) =>
    [
        .. points.Select(point => new Rectangle(
            Math.Max(point.X - half, limits.Left),
            Math.Min(point.X + half, limits.Right),
            Math.Max(point.Y - half, limits.Bottom),
            Math.Min(point.Y + half, limits.Top)))
            .Where(part => part.Right > part.Left && part.Top > part.Bottom),
    ];
}
