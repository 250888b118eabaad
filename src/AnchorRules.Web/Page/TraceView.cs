using AnchorRules.Inspection;
using AnchorRules.Reports;

namespace AnchorRules.Web.Page;

/// <summary>A step and all that lies behind it, typeset, for the page to unfold.</summary>
internal static class TraceView
{
    public static object Of(Calculation under, TraceStep root, int? load, CancellationToken cancel)
    {
        var steps = new List<object>();
        foreach (var step in under.StepsBehind([root], takesCondition: _ => true))
        {
            cancel.ThrowIfCancellationRequested();
            steps.Add(Step(step, load));
        }

        return new { Root = root.Id, Load = under.Load?.Name, Steps = steps };
    }

    public static object Step(TraceStep step, int? load = null) => new
    {
        step.Id,
        Rule = step.Variable.Id,
        step.Role,
        Title = step.FullTitle,
        step.Clause,
        Equation = step.Equation is null ? null : Display.Equation(step.Equation),
        Symbol = SymbolOf(step),
        Value = ValueOf(step),
        Work = Typesetter.Working(step),
        Remarks = step.Remarks.Append(step.Source).OfType<string>(),
        step.Origin,
        Field = FieldOf(step, load),
        step.Reading,
        step.Overlay,
        step.Uses,
        step.Conditions,
    };

    private static string? SymbolOf(TraceStep step)
    {
        if (step.Role == StepRole.Check) return null;
        var isNumeric = step.Value is double or double[];
        return isNumeric ? Typesetter.Symbol(step.Symbol) : null;
    }

    private static string? FieldOf(TraceStep step, int? load)
    {
        if (load is null) return step.Path;
        return step.Path?.Replace("[]", FormattableString.Invariant($"[{load}]"), StringComparison.Ordinal);
    }

    private static string ValueOf(TraceStep step) => step switch
    {
        { Role: StepRole.Check, State: StepState.Value } => ReportText.Utilisation(step.Value as double?),
        { Role: StepRole.Requirement, Value: bool kept } => kept ? "kept" : "not kept",
        { Role: StepRole.Note } or { Sentence: not null } => "",
        _ => ReportText.Value(step),
    };
}
