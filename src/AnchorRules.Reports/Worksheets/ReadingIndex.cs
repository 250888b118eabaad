using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Worksheets;

/// <summary>
/// Numbers the interpretations that a result rests on, those of steps left out included, so that a line can point at
/// its own.
/// </summary>
internal sealed class ReadingIndex(IEnumerable<TraceStep> traced)
{
    /// <summary>The first step of each interpretation, in the order of their numbers.</summary>
    public List<TraceStep> Steps { get; } =
    [
        .. traced
            .Where(step => step.Reading is not null)
            .Where(step => step.State != StepState.NotApplicable || step.Role == StepRole.Check)
            .DistinctBy(step => step.Reading)
            .OrderBy(step => step.Clause, StringComparer.Ordinal),
    ];

    public Markup Mark(TraceStep step)
    {
        var number = Steps.FindIndex(known => known.Reading == step.Reading) + 1;
        return Markup.If(number > 0, $"<a class=\"mark\" href=\"#reading-{number}\">reading R{number}</a>");
    }
}
