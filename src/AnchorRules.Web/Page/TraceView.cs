using AnchorRules.Inspection;
using AnchorRules.Reports;

namespace AnchorRules.Web.Page;

/// <summary>A step and all that lies behind it, typeset, for the page to unfold.</summary>
internal static class TraceView
{
    public static object Of(Calculation under, TraceStep root, int? load) => new
    {
        Root = root.Id,
        Load = under.Load?.Name,
        Steps = under.StepsBehind([root], takesCondition: _ => true).Select(step => Step(step, load)),
    };

    public static object Step(TraceStep step, int? load = null) => new
    {
        step.Id,
        Rule = step.Variable.Id,
        step.Role,
        Title = step.FullTitle,
        step.Clause,
        Equation = step.Equation is null ? null : Display.Equation(step.Equation),
        Symbol = step.Value is double or double[] && step.Role != StepRole.Check ? Typesetter.Symbol(step.Symbol) : null,
        Value = ValueOf(step),
        Work = Typesetter.Working(step),
        Remarks = step.Remarks.Append(step.Source).OfType<string>(),
        step.Origin,
        Field = load is null ? step.Path : step.Path?.Replace("[]", FormattableString.Invariant($"[{load}]"), StringComparison.Ordinal),
        step.Reading,
        step.Overlay,
        step.Uses,
        step.Conditions,
    };

    private static string ValueOf(TraceStep step) => step switch
    {
        { Role: StepRole.Check, State: StepState.Value } => ReportText.Utilisation(step.Value as double?),
        { Role: StepRole.Requirement, Value: bool kept } => kept ? "kept" : "not kept",
        { Role: StepRole.Note } or { Sentence: not null } => "",
        _ => ReportText.Value(step),
    };
}
