using AnchorRules.Inspection;
using AnchorRules.Reports;

namespace AnchorRules.Web.Page;

/// <summary>The drawings of a result under one load, each with the name of its tab.</summary>
internal static class FigureView
{
    /// <param name="under">The load to draw.</param>
    /// <param name="checks">The checks that the page lists.</param>
    /// <param name="chosen">The one among them that is marked.</param>
    public static IEnumerable<object> Of(Calculation under, List<GoverningCheck> checks, GoverningCheck? chosen)
    {
        var check = chosen is { Check.IsMade: true } && chosen.Load == under.Load ? chosen.Check : null;
        if (Drawing.Plan(under, check) is { } plan) yield return Figure("Plan", plan);
        if (SideFace(under, check) is { } face) yield return Figure("Side face", face);
        if (Interaction(checks, chosen) is { } diagram) yield return Figure("Interaction", diagram);

        var allSeries = under.Details.Series;
        foreach (var (index, series) in allSeries.Index())
        {
            var name = allSeries.Count == 1 ? "Readings" : $"Readings {ReportText.Number(index + 1)}";
            yield return Figure(name, Drawing.Series(series));
        }
    }

    private static object Figure(string name, Drawing drawing) => new { Name = name, drawing.Svg, drawing.Caption };

    private static Drawing? SideFace(Calculation under, CheckResult? check)
    {
        if (check is null) return null;
        var onFace = under.AreasUsedBy(check).FirstOrDefault(area => area.Face is not null);
        return onFace is null ? null : Drawing.Area(under.Details.Geometry!, onFace);
    }

    /// <summary>Of the marked check if that combines others, or else of the worst that does.</summary>
    private static Drawing? Interaction(List<GoverningCheck> checks, GoverningCheck? chosen)
    {
        var combined = checks
            .Where(row => row.Check.Combines.Count > 0)
            .MaxBy(row => (row == chosen, row.Check.Severity));
        return combined is null ? null : Drawing.Interaction(combined.Check);
    }
}
