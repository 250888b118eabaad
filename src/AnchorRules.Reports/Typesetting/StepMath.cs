using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>Typesets the steps of a trace and the statements of a rule.</summary>
internal static class StepMath
{
    /// <summary>Symbol, formula, the same with numbers, and the result, less whatever would only repeat what follows it.</summary>
    public static Markup Of(TraceStep step)
    {
        if (step.Value is bool) return Condition(step);
        var result = ResultOf(step);
        Term?[] terms = step.Instance.Quantity.Role == Role.Output || step.Role == StepRole.Input
            ? [new SymbolTerm(step.Symbol)]
            : [new SymbolTerm(step.Symbol), step.Symbolic, step.Numeric is OperationTerm or CallTerm { Arguments: [not WordTerm] } ? step.Numeric : null];
        var shown = terms.OfType<Term>().Where((term, i) => i == 0 || term is not NumberTerm).DistinctBy(TermText.Of);
        return $"{MathMl.Chain(shown)} <span class=\"answer\"><math><mo form=\"infix\">=</mo></math> {result}</span>";
    }

    /// <summary>The formula of a step without its numbers.</summary>
    public static Markup Definition(TraceStep step) =>
        MathMl.Chain(
            new[] { new SymbolTerm(step.Symbol), step.Instance.Quantity.Role == Role.Output ? null : step.Symbolic }.OfType<Term>().DistinctBy(TermText.Of));

    public static Markup Of(Statement statement) => Markup.Join(
        [
            $"{statement.Words}",
            statement.Formula is null ? Markup.None : MathMl.Of(statement.Formula),
            statement.When is null ? Markup.None : $"if {MathMl.Of(statement.When)}",
        ],
        " ");

    /// <summary>Which case and limit applied, the units of an empirical formula, and where the value comes from.</summary>
    public static IEnumerable<string> Remarks(TraceStep step)
    {
        if (step.Branch is { } branch) yield return CaseOf(step, branch);
        if (step.Limit is { } limit) yield return limit;
        if (step.Taken?.Formula is Empirical empirical)
        {
            var taken = empirical.Walk()
                .OfType<Reference>()
                .Where(read => read.PlainIn?.Display.Length > 0)
                .Select(read => $"{TermText.Symbol(read.Target.Symbol)} in {read.PlainIn!.Display}");
            yield return $"Takes {string.Join(", ", taken.Distinct())}{(empirical.Unit == Unit.One ? "" : $"; gives {empirical.Unit.Display}")}";
        }

        if (step.Instance.Quantity is { Role: Role.Output, Operands: [var call] }) yield return call.Title;
    }

    /// <summary>The marks that must stand out: the origin of a value that an ETA may give, and an overlay.</summary>
    public static Markup Marks(TraceStep step) => Markup.Join(
        [
            Markup.If(step.Origin is not null, $"<span class=\"mark\">{step.Origin}</span>"),
            Markup.If(
                step.Overlay is not null,
                $"<span class=\"mark overlay\">overlay {step.Overlay}{(step.Replaces is null ? "" : $", in place of {step.Replaces}")}</span>"),
        ],
        " ");

    /// <summary>A condition in symbols, and with its numbers if it has any.</summary>
    public static Markup Test(TraceStep step)
    {
        if (step.Symbolic is null || step.Instance.Quantity.Role == Role.Output) return Markup.None;
        var hasNumbers = HasNumber(step.Numeric) && step.Substituted != step.Formula;
        return hasNumbers ? $"{MathMl.Of(step.Symbolic)}<span class=\"here\">, here </span>{MathMl.Of(step.Numeric!)}" : MathMl.Of(step.Symbolic);
    }

    public static bool HasNumber(Term? term) => term is NumberTerm || (term is OperationTerm operation && operation.Operands.Any(HasNumber));

    /// <summary>A condition that is one flag reads best by the flag's title.</summary>
    private static string CaseOf(TraceStep step, string condition)
    {
        var (taken, branches) = (step.Taken, step.Instance.Quantity.Branches);
        if (step.CaseSentence is { } sentence) return sentence;
        if (taken is null || branches.Count == 1) return Wording.Capital(condition);
        if (taken is { When: null, Label: { } label }) return $"Case: {label}";
        var deciding = taken.When ?? (branches is [{ When: { } only }, _] ? only : null);
        if (deciding?.Target.Branches[0].Formula is Reference flag && taken.Label is null) return $"{flag.Target.Title}: {(taken.When is null ? "no" : "yes")}";
        const string denied = "otherwise, as this is false: ";
        return condition.StartsWith(denied, StringComparison.Ordinal) ? $"Not the case: {condition[denied.Length..]}" : $"Case: {condition}";
    }

    /// <summary>A sentence says all, but for the numbers that were compared.</summary>
    private static Markup Condition(TraceStep step)
    {
        if (step.Sentence is not null && !HasNumber(step.Numeric)) return Markup.None;
        var name = Markup.If(step.Sentence is null, $"{MathMl.Symbol(step.Symbol)}<span class=\"here\">: </span>");
        return $"{name}{Test(step)} <span class=\"answer\">→ {ResultOf(step)}</span>";
    }

    private static Markup ResultOf(TraceStep step) => $"<b>{Wording.ValueOf(step)}</b>";
}
