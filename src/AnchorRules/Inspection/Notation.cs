using AnchorRules.Engine;

namespace AnchorRules.Inspection;

/// <summary>Writes numbers, units and symbols as results do, the same in every locale. Thread-safe.</summary>
public static class Notation
{
    /// <summary>A number rounded to significant digits, but never within its whole part.</summary>
    public static string Number(double value, int digits = NumberText.Digits) => NumberText.Format(value, digits);

    /// <summary>A ratio in per cent, rounded up to a tenth, so that a failing check never shows as 100 %.</summary>
    /// <param name="utilisation">The ratio; null, for one without a bound, gives <c>∞</c>.</param>
    public static string Percent(double? utilisation) => NumberText.Percent(utilisation);

    /// <summary>A unit as it is printed: <c>mm2</c> gives <c>mm²</c>, and <c>1</c> nothing.</summary>
    public static string Unit(string unit) => UnitNamed(unit).Display;

    /// <summary>A number that has been written, followed by its unit.</summary>
    public static string WithUnit(string number, string unit) => UnitNamed(unit).WithName(number);

    /// <summary>A symbol as plain text: <c>N^0_Rk,c</c> gives <c>N⁰Rk,c</c>.</summary>
    public static string Symbol(string symbol) => TermText.Symbol(symbol);

    /// <summary>An equation with its word: <c>5.1</c> gives <c>Eq. 5.1</c>. A table or figure has its own.</summary>
    public static string Equation(string equation)
    {
        ArgumentNullException.ThrowIfNull(equation);
        return Citation.Label(equation);
    }

    /// <summary>Users' text with spaces for its line breaks, escape codes and changes of writing direction.</summary>
    public static string OneLine(string text) => PlainText.OneLine(text);

    /// <summary>Only for display: it knows neither its scale nor its dimension.</summary>
    internal static Unit UnitNamed(string unit)
    {
        ArgumentNullException.ThrowIfNull(unit);
        return Engine.Unit.One with { Name = unit };
    }
}
