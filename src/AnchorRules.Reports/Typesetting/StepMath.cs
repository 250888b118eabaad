using AnchorRules.Inspection;

namespace AnchorRules.Reports.Typesetting;

/// <summary>Typesets the steps of a trace and the lines of a rule.</summary>
internal static class StepMath
{
    /// <summary>Symbol, formula, the same with numbers, and the result, less whatever would only repeat.</summary>
    /// <param name="step">The step.</param>
    /// <param name="withFormula">False for a step whose formula says nothing, as it only renames a value.</param>
    public static Markup Of(TraceStep step, bool withFormula = true)
    {
        var symbolic = withFormula ? FormulaOf(step) : null;
        if (step.Value is bool) return Condition(step, symbolic);

        var formulas = new List<Formula> { new SymbolFormula(step.Symbol) };
        if (step.Role != StepRole.Input && !step.Variable.IsSolverResult)
        {
            if (symbolic is not (null or NumberFormula)) formulas.Add(symbolic);
            if (step.NumericFormula is { } numeric && IsWorking(numeric)) formulas.Add(numeric);
        }

        return $"{Distinct(formulas)} {Answer($"<math><mo form=\"infix\">=</mo></math> {ResultOf(step)}")}";
    }

    /// <summary>The symbol and formula of a step, without its numbers.</summary>
    public static Markup Definition(TraceStep step, bool withFormula)
    {
        var symbol = new SymbolFormula(step.Symbol);
        return withFormula && FormulaOf(step) is { } formula ? Distinct([symbol, formula]) : MathMl.Of(symbol);
    }

    public static Markup Of(RuleLine line)
    {
        var formula = line.Formula is null ? Markup.None : MathMl.Of(line.Formula);
        var condition = line.Condition is null ? Markup.None : $"if {MathMl.Of(line.Condition)}";
        return Markup.Join([$"{line.Words}", formula, condition], " ");
    }

    /// <summary>The step of a check. As a plain number, its ratio could round down to 1 although it fails.</summary>
    public static Markup Ratio(TraceStep check)
    {
        var result = check.State == StepState.Value ? ReportText.Utilisation(check.Value as double?) : check.Display;
        return $"{MathMl.Chain([check.SymbolicFormula, check.NumericFormula])} {Answer($"= <b>{result}</b>")}";
    }

    /// <summary>A condition in symbols, and with its numbers if it has any.</summary>
    public static Markup Test(TraceStep step) => Test(step, FormulaOf(step));

    /// <summary>The marks that must stand out: the origin of a value that an input may give, and an overlay.</summary>
    public static Markup Marks(TraceStep step)
    {
        var origin = Markup.If(step.Origin is not null, $"<span class=\"mark\">{step.Origin}</span>");
        return Markup.Join([origin, OverlayMark(step)], " ");
    }

    public static Markup OverlayMark(TraceStep step)
    {
        if (step.Overlay is null) return Markup.None;

        var replaced = step.Replaces is null ? "" : $", in place of {step.Replaces}";
        return $"<span class=\"mark overlay\">overlay {step.Overlay}{replaced}</span>";
    }

    /// <summary>A symbol with its value, kept on one line.</summary>
    public static Markup Stated(string symbol, string value) =>
        $"<span class=\"nowrap\">{MathMl.Symbol(symbol)} = {value}</span>";

    public static Markup Remark(string words) =>
        Markup.If(words.Length > 0, $"<span class=\"remark\">{words}.</span>");

    public static Markup Answer(Markup answer) => $"<span class=\"answer\">{answer}</span>";

    /// <summary>The call of a solver is no formula that a reader could follow.</summary>
    private static Formula? FormulaOf(TraceStep step) => step.Variable.IsSolverResult ? null : step.SymbolicFormula;

    private static bool IsWorking(Formula numeric) =>
        numeric is OperationFormula or CallFormula { Arguments: [not TextFormula] };

    private static Markup Distinct(List<Formula> formulas) =>
        MathMl.Chain(formulas.DistinctBy(formula => formula.ToString()));

    private static Markup Test(TraceStep step, Formula? symbolic)
    {
        if (symbolic is null) return Markup.None;
        if (step.NumericFormula is not { HasNumber: true } numeric) return MathMl.Of(symbolic);
        if (step.Substituted == step.Formula) return MathMl.Of(symbolic);
        return $"{MathMl.Of(symbolic)}<span class=\"here\">, here </span>{MathMl.Of(numeric)}";
    }

    /// <summary>A sentence says all, but for the numbers that were compared.</summary>
    private static Markup Condition(TraceStep step, Formula? symbolic)
    {
        if (step.Sentence is not null && step.NumericFormula?.HasNumber != true) return Markup.None;

        var name = Markup.If(step.Sentence is null, $"{MathMl.Symbol(step.Symbol)}<span class=\"here\">: </span>");
        return $"{name}{Test(step, symbolic)} {Answer($"→ {ResultOf(step)}")}";
    }

    private static Markup ResultOf(TraceStep step) => $"<b>{ReportText.Value(step)}</b>";
}
