using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Inspection;

/// <summary>Values measured in tests, with what the result derived from them.</summary>
public sealed class MeasuredSeries
{
    private MeasuredSeries(ReadingsFigure figure, Instance list, FrameReader frame, IReadOnlyList<Quantity> used)
    {
        var current = frame.CurrentOf(list);
        Title = figure.Title;
        Scope = list.Scope;
        Variable = new Variable(figure.Readings);
        Values = frame.List(figure.Readings, current);

        var levels = new List<Measure>();
        foreach (var line in used)
        {
            if (frame.Number(line, current) is not { } value) continue;

            levels.Add(new Measure(line, value, figure.Readings.Unit));
            if (line == figure.Lines[^1]) Outcome = levels[^1];
        }

        Levels = levels;
    }

    /// <summary>What the rule set calls it.</summary>
    public string Title { get; }

    /// <summary>The member that it is for, if the list has one series for each of several.</summary>
    public string? Scope { get; }

    /// <summary>The list, with its unit.</summary>
    public Variable Variable { get; }

    /// <summary>The values, in the order of the tests. Never empty.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>What the result derived from them and used, such as their mean, in the unit of the list.</summary>
    public IReadOnlyList<Measure> Levels { get; }

    /// <summary>The level that the others lead to; null if the result did not use it.</summary>
    public Measure? Outcome { get; }

    /// <summary>One for each list that a figure of the rule set names and the case gives.</summary>
    internal static List<MeasuredSeries> AllIn(FrameReader frame, IEnumerable<TraceStep> trace)
    {
        var traced = trace.Select(step => step.Instance.Quantity).ToHashSet();
        var all =
            from figure in frame.Presentation.Figures.OfType<ReadingsFigure>()
            from list in frame.InstancesOf(figure.Readings)
            select new MeasuredSeries(figure, list, frame, [.. figure.Lines.Where(traced.Contains)]);
        return [.. all.Where(series => series.Values.Count > 0)];
    }
}
