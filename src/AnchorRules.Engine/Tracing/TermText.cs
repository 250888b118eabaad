using System.Text.RegularExpressions;
using AnchorRules.Engine.Formulas;

namespace AnchorRules.Engine.Tracing;

/// <summary>Writes a term as one line of text.</summary>
internal static partial class TermText
{
    public static string Of(Term term) => term switch
    {
        SymbolTerm symbol => Symbol(symbol.Symbol),
        NumberTerm number => number.Unit.WithName(number.Text),
        WordTerm word => word.Text,
        CallTerm call => Function(call.Name, call.Arguments),
        FoldTerm fold => Of(fold),
        OperationTerm operation => Of(operation),
        _ => throw new ArgumentOutOfRangeException(nameof(term)),
    };

    /// <summary>A symbol without its markup: <c>N^0_Rk,c</c> becomes <c>N⁰Rk,c</c>.</summary>
    public static string Symbol(string symbol) =>
        Superscript().Replace(symbol, Raised).Replace("_", "", StringComparison.Ordinal);

    /// <summary>The sign between the operands, or null for an operator that is not written between them.</summary>
    public static string? Sign(Operator op) => op switch
    {
        Operator.Add => "+",
        Operator.Subtract => "−",
        Operator.Multiply => "·",
        Operator.Divide => "/",
        Operator.Less => "<",
        Operator.AtMost => "≤",
        Operator.Greater => ">",
        Operator.AtLeast => "≥",
        Operator.Equal => "=",
        Operator.NotEqual => "≠",
        Operator.And => "and",
        Operator.Or => "or",
        _ => null,
    };

    public static string Name(Fold fold) => fold switch
    {
        Fold.Sum => "Σ",
        Fold.Highest => "max",
        Fold.Lowest => "min",
        _ => fold.ToString().ToLowerInvariant(),
    };

    private static string Raised(Match superscript) => superscript.Value[1] switch
    {
        '0' => "⁰",
        'g' => "ᵍ",
        'h' => "ʰ",
        _ => "ᵗ",
    };

    private static string Of(FoldTerm fold)
    {
        var body = fold.Body is null ? "" : $"{Of(fold.Body)} over ";
        var filter = fold.Filter is null ? "" : $" where {Of(fold.Filter)}";
        return $"{Name(fold.Fold)}({body}{fold.Index}{filter})";
    }

    private static string Of(OperationTerm operation)
    {
        var parts = operation.Operands
            .Select((operand, position) => operation.Brackets(position) ? $"({Of(operand)})" : Of(operand))
            .ToList();
        if (Sign(operation.Operator) is { } sign) return string.Join($" {sign} ", parts);

        return operation.Operator switch
        {
            Operator.Negate => $"−{parts[0]}",
            Operator.Not => $"not {parts[0]}",
            Operator.Pow => $"{parts[0]}^{parts[1]}",
            Operator.Sqrt => $"√({parts[0]})",
            Operator.Abs => $"|{parts[0]}|",
            Operator.Hypot => $"√({string.Join(" + ", operation.Operands.Select(Squared))})",
            Operator.Pi => "π",
            Operator.If => $"({parts[1]} if {parts[0]}, else {parts[2]})",
            Operator.Else => $"({parts[0]}, else {parts[1]})",
            _ => Function(operation.Operator.ToString().ToLowerInvariant(), operation.Operands),
        };
    }

    private static string Squared(Term term) => term.Precedence < Precedence.Atom ? $"({Of(term)})²" : $"{Of(term)}²";

    private static string Function(string name, IEnumerable<Term> arguments) =>
        $"{name}({string.Join(", ", arguments.Select(Of))})";

    [GeneratedRegex(@"\^[0ght](?=_|$)")]
    private static partial Regex Superscript();
}
