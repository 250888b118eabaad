using AnchorRules.Inspection;
using AnchorRules.Reports.Figures;

namespace AnchorRules.Reports;

/// <summary>A figure of the report, for a page of your own. It needs <see cref="Typesetter.StyleSheet"/>.</summary>
public sealed class Drawing
{
    private Drawing(Figure figure)
    {
        Svg = figure.Svg.ToString();
        Caption = figure.Caption.ToString();
    }

    /// <summary>An <c>svg</c> element, sized in millimetres.</summary>
    public string Svg { get; }

    /// <summary>The caption, as HTML.</summary>
    public string Caption { get; }

    /// <summary>The anchorage from above, under the load of a calculation. Null if the case has no anchors.</summary>
    /// <param name="calculation">The calculation.</param>
    /// <param name="check">One of its checks, whose area in plan is shown.</param>
    public static Drawing? Plan(Calculation calculation, CheckResult? check = null)
    {
        ArgumentNullException.ThrowIfNull(calculation);
        return PlanView.Draw(calculation, check) is { } figure ? new Drawing(figure) : null;
    }

    /// <summary>One projected area of an anchorage, in plan or on a side face.</summary>
    public static Drawing Area(AnchorageGeometry geometry, CheckArea area)
    {
        ArgumentNullException.ThrowIfNull(geometry);
        ArgumentNullException.ThrowIfNull(area);
        return new Drawing(AreaView.Draw(geometry, area));
    }

    /// <summary>The interaction diagram of a check. Null unless it combines two ratios.</summary>
    public static Drawing? Interaction(CheckResult check)
    {
        ArgumentNullException.ThrowIfNull(check);
        return InteractionDiagram.Draw(check) is { } figure ? new Drawing(figure) : null;
    }

    /// <summary>Measured values, with a line across for each of their levels.</summary>
    public static Drawing Series(MeasuredSeries series)
    {
        ArgumentNullException.ThrowIfNull(series);
        return new Drawing(SeriesPlot.Draw(series));
    }
}
