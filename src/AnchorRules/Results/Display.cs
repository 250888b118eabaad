using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Engine.Units;
using AnchorRules.Results;

namespace AnchorRules;

/// <summary>Puts parts of a result into the words and numbers that the tool shows. The same in every locale.</summary>
public static class Display
{
    /// <summary>What marks a check or requirement that the guideline does not ask for.</summary>
    public static string BeyondText => CheckRule.BeyondTextLabel;

    /// <summary>
    /// A utilisation in per cent, rounded up, so that a failing check never shows as 100 %. Null is ∞.
    /// </summary>
    public static string Percent(double? utilisation) => NumberText.Percent(utilisation);

    /// <summary>A number to four significant digits, with its unit as a result names it.</summary>
    public static string Number(double value, string unit = "1") => WithUnit(Rounded(value), unit);

    /// <summary>A number rounded to significant digits, but never within its whole part.</summary>
    public static string Rounded(double value, int digits = NumberText.Digits) => NumberText.Format(value, digits);

    /// <summary>A unit as it is printed: <c>mm2</c> gives <c>mm²</c>, and <c>1</c> nothing.</summary>
    public static string UnitName(string unit) => UnitNamed(unit).Display;

    /// <summary>A number that has been written, followed by its unit.</summary>
    public static string WithUnit(string number, string unit) => UnitNamed(unit).WithName(number);

    /// <summary>A verdict, status or kind as JSON and tables spell it, such as <c>out-of-scope</c>.</summary>
    public static string Word(Enum member) => member.Word();

    /// <summary>The same in a sentence, such as <c>out of scope</c>.</summary>
    public static string Words(Enum member) => member.InWords();

    /// <summary>A symbol in plain text, without the marks for subscripts and superscripts.</summary>
    public static string Symbol(string symbol) => TermText.Symbol(symbol);

    /// <summary>The number of an equation with its word. A table or figure has its own.</summary>
    public static string Equation(string equation) => Citation.Label(equation);

    /// <summary>The formula of a step, then the same with numbers if that adds any. Null for a bare constant.</summary>
    public static string? Working(TraceStep step)
    {
        if (step.Symbolic is null or NumberTerm or WordTerm) return null;
        var addsNumbers = step.Value is double && step.Substituted != step.Formula && step.Substituted != step.Display;
        return addsNumbers ? $"{step.Formula} = {step.Substituted}" : step.Formula;
    }

    /// <summary>Enough of the hash of a rule set for a reader to tell a copy from its original.</summary>
    public static string Hash(RuleSetInfo ruleSet) => ruleSet.ShortHash;

    /// <summary>Only for display: it knows neither its scale nor its dimension.</summary>
    internal static Unit UnitNamed(string unit)
    {
        ArgumentNullException.ThrowIfNull(unit);
        return Unit.One with { Name = unit };
    }
}
