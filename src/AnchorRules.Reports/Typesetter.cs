using AnchorRules.Inspection;
using AnchorRules.Reports.Styles;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports;

/// <summary>Sets formulas as the report does, as HTML with MathML. All text in it is escaped. Thread-safe.</summary>
public static class Typesetter
{
    /// <summary>The CSS for these formulas, inside an element of the class <c>formula</c>, and for drawings.</summary>
    public static string StyleSheet => $"{Css.Formulas}{Css.Figures}";

    /// <summary>A symbol, spelt as in <see cref="TraceStep.Symbol"/>.</summary>
    public static string Symbol(string symbol)
    {
        ArgumentNullException.ThrowIfNull(symbol);
        return MathMl.Symbol(symbol).ToString();
    }

    /// <summary>A formula. A wide one becomes several elements, between which a line can break.</summary>
    public static string Formula(Formula formula)
    {
        ArgumentNullException.ThrowIfNull(formula);
        return MathMl.Of(formula).ToString();
    }

    /// <summary>One line about a rule.</summary>
    public static string Line(RuleLine line)
    {
        ArgumentNullException.ThrowIfNull(line);
        return StepMath.Of(line).ToString();
    }

    /// <summary>The formula of a step, the same with numbers, and its result. Null if it has no formula.</summary>
    public static string? Working(TraceStep step)
    {
        ArgumentNullException.ThrowIfNull(step);
        if (step.SymbolicFormula is null || step.Role == StepRole.Note) return null;
        if (step.Value is bool) return StepMath.Test(step).ToString();

        var working = step.Role == StepRole.Check ? StepMath.Ratio(step) : StepMath.Of(step);
        return working.ToString();
    }
}
