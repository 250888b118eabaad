using AnchorRules.Inspection;

namespace AnchorRules.Reports.Typesetting;

/// <summary>
/// Typesets formulas. Browsers do not break a line inside a math element, so a wide formula becomes several, between
/// which they can.
/// </summary>
internal static class MathMl
{
    public static Markup Of(Formula formula) => Chain([formula]);

    public static Markup Symbol(string symbol) => $"<math>{MathElement.Symbol(symbol)}</math>";

    /// <summary>Formulas that equal each other. Each equals sign stays with what follows it.</summary>
    public static Markup Chain(IEnumerable<Formula?> formulas)
    {
        var pieces = new List<Markup>();
        foreach (var formula in formulas.OfType<Formula>())
        {
            var own = MathPieces.Split(formula);
            pieces.AddRange(pieces.Count == 0 ? own : MathPieces.Lead(MathElement.Infix("="), own));
        }

        return Markup.Join(pieces.Select(Markup (piece) => $"<math displaystyle=\"true\">{piece}</math>"), " ");
    }
}
