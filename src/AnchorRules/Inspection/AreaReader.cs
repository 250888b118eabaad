using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Solvers;

namespace AnchorRules.Inspection;

/// <summary>Finds the projected areas among the steps behind a check.</summary>
internal sealed class AreaReader(FrameReader frame, AnchorageGeometry? geometry, IReadOnlyList<TraceStep> steps)
{
    public List<CheckArea> Read()
    {
        var inPlan = SolverRun.Among(frame, steps).Where(run => run.Solver is ProjectedAreaSolver);
        var onFaces =
            from figure in frame.Presentation.Figures.OfType<SideFaceFigure>()
            from step in steps
            where step.Instance.Quantity == figure.Area && step.Value is double
            select OnSideFace(figure, step);
        return [.. inPlan.Select(InPlan).Concat(onFaces).OfType<CheckArea>().Where(area => area.Parts.Count > 0)];
    }

    private static List<int> PositionsOfTrue(List<double?> flags) =>
        [.. Enumerable.Range(0, flags.Count).Where(position => flags[position] == 1)];

    /// <summary>The square around each point, as far as it lies within some limits.</summary>
    private static List<Rectangle> Squares(IEnumerable<PlanPoint> centres, double halfSide, Rectangle limits) =>
    [
        .. from centre in centres
           let part = new Rectangle(
               Math.Max(centre.X - halfSide, limits.Left),
               Math.Min(centre.X + halfSide, limits.Right),
               Math.Max(centre.Y - halfSide, limits.Bottom),
               Math.Min(centre.Y + halfSide, limits.Top))
           where part.Right > part.Left && part.Top > part.Bottom
           select part,
    ];

    private CheckArea InPlan(SolverRun run)
    {
        // A value that only renames the solver's result has the symbol that the guideline uses.
        var output = steps.First(step => run.Gave("area", step));
        var renamed = steps.FirstOrDefault(step => step.Symbolic is SymbolTerm && step.Uses.SequenceEqual([output.Id]));

        var x = run.Items("x");
        var y = run.Items("y");
        var anchors = PositionsOfTrue(run.Items("member"));
        var centres = anchors.Select(anchor => new PlanPoint(x[anchor]!.Value, y[anchor]!.Value));
        return new CheckArea(renamed ?? output, anchors, Squares(centres, run["side"]!.Value / 2, run.Borders()), null);
    }

    private CheckArea? OnSideFace(SideFaceFigure figure, TraceStep step)
    {
        var current = frame.CurrentOf(step.Instance);
        if (geometry is null) return null;
        if (frame.Number(figure.Reach, current) is not { } reach) return null;

        var edges = figure.Area.Scope.First(index => index.Collection.Names is not null);
        var face = new SideFace(figure.Title, edges.Collection.Names![current[edges.Number]], geometry);
        var items = figure.Members.Scope.Except(figure.Area.Scope).Single();
        var anchors = PositionsOfTrue(frame.Numbers(figure.Members, items.Number, current))
            .FindAll(anchor => anchor < geometry.Anchors.Count);
        var centres = anchors.Select(anchor => new PlanPoint(face.PositionOf(geometry.Anchors[anchor].Centre), 0));
        return new CheckArea(step, anchors, Squares(centres, reach, face.Outline), face);
    }
}
