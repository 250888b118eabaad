namespace AnchorRules.Reports;

/// <summary>Numbers the interpretations that a result rests on, folded steps included, so that a line can point at its own.</summary>
internal sealed class ReadingIndex(IEnumerable<TraceStep> traced)
{
    public List<TraceStep> Steps { get; } =
    [
        .. traced.Where(step => step.Reading is not null && (step.State != StepState.NotApplicable || step.Role == StepRole.Check))
            .DistinctBy(step => step.Reading).OrderBy(step => step.Clause, StringComparer.Ordinal),
    ];

    public Markup Mark(TraceStep step) =>
        Steps.FindIndex(known => known.Reading == step.Reading) + 1 is > 0 and var number
            ? $"<a class=\"mark\" href=\"#reading-{number}\">reading R{number}</a>"
            : Markup.None;
}
