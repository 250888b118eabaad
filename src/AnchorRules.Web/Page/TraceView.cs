using AnchorRules.Engine;
using AnchorRules.Reports;

namespace AnchorRules.Web;

/// <summary>A step and all that lies behind it, typeset, for the page to unfold.</summary>
internal static class TraceView
{
    public static object Of(LoadView under, TraceStep root, int? load) => new
    {
        Root = root.Id,
        Load = under.Load?.Name,
        Steps = under.Behind([root], _ => false, conditions: true).Select(step => Step(step, load)),
    };

    public static object Step(TraceStep step, int? load = null) => new
    {
        step.Id,
        Rule = step.Instance.Quantity.Check?.Id ?? step.Instance.Quantity.Id,
        step.Role,
        Title = step.FullTitle,
        step.Clause,
        Equation = step.Equation is null ? null : Citation.Label(step.Equation),
        Symbol = step.Value is double or double[] && step.Role != StepRole.Check ? MathMl.Symbol(step.Symbol) : null,
        Value = ValueOf(step),
        Work = WorkOf(step),
        Remarks = StepMath.Remarks(step).Append(step.Source).OfType<string>(),
        step.Origin,
        Field = load is null ? step.Path : step.Path?.Replace("[]", FormattableString.Invariant($"[{load}]"), StringComparison.Ordinal),
        step.Reading,
        step.Overlay,
        step.Uses,
        step.Conditions,
    };

    private static string ValueOf(TraceStep step) => step switch
    {
        { Role: StepRole.Check, State: StepState.Value } => Wording.Percent(step.Value as double?),
        { Role: StepRole.Requirement, Value: bool kept } => kept ? "kept" : "not kept",
        { Role: StepRole.Note } or { Sentence: not null } => "",
        _ => Wording.ValueOf(step),
    };

    private static Markup? WorkOf(TraceStep step) => step switch
    {
        { Symbolic: null } or { Role: StepRole.Note } => null,
        { Value: bool } => StepMath.Test(step),

        // The ratio as a plain number could round down to 1 although the check fails.
        { Role: StepRole.Check } =>
            $"{MathMl.Chain(new[] { step.Symbolic, step.Numeric }.OfType<Term>())} <span class=\"answer\">= <b>{ValueOf(step)}</b></span>",
        _ => StepMath.Of(step),
    };
}
