using AnchorRules.Inspection;
using static AnchorRules.Reports.Typesetting.MathElement;

namespace AnchorRules.Reports.Typesetting;

/// <summary>
/// Splits a wide formula into pieces that each fit a line. A fraction or root that is too wide is written in a row.
/// </summary>
internal static class MathPieces
{
    /// <summary>In letters; about three quarters of the column of a printed calculation.</summary>
    private const double WidestPiece = 62;

    public static List<Markup> Split(Formula formula)
    {
        if (FormulaSize.Width(formula) <= WidestPiece) return [Of(formula)];
        return formula switch
        {
            OperationFormula operation => SplitOperation(operation),
            CallFormula call => Listed(call.Name, call.Arguments),
            AggregateFormula aggregate => InWords(aggregate),
            TextFormula words => [.. words.Text.Split(' ').Select(Word)],
            _ => [Of(formula)],
        };
    }

    /// <summary>An aggregate with its range and its condition written out, and not as a subscript.</summary>
    public static List<Markup> InWords(AggregateFormula aggregate)
    {
        var pieces = aggregate.Body is null
            ? [Text(aggregate.Over)]
            : Trail(Split(aggregate.Body), Word($"over {aggregate.Over}"));
        if (aggregate.Filter is not null) pieces.AddRange(After("where", aggregate.Filter));
        return Enclosed(Text(aggregate.Sign), pieces);
    }

    /// <summary>Puts something at the start of the first piece, so that no line breaks after it.</summary>
    public static List<Markup> Lead(Markup first, List<Markup> pieces) => [$"{first}{pieces[0]}", .. pieces[1..]];

    private static List<Markup> Trail(List<Markup> pieces, Markup last) => [.. pieces[..^1], $"{pieces[^1]}{last}"];

    private static List<Markup> SplitOperation(OperationFormula operation)
    {
        if (operation.InfixSign is { } sign) return SplitInfix(operation, sign);

        var operands = operation.Operands;
        return operation.Operator switch
        {
            FormulaOperator.Negate => Lead(Minus, SplitOperand(operation, 0)),
            FormulaOperator.Not => Lead(Word("not"), SplitOperand(operation, 0)),
            FormulaOperator.Abs => Trail(After("|", operands[0]), Word("|")),
            FormulaOperator.Sqrt => Enclosed(Text("√"), Split(operands[0])),
            FormulaOperator.Hypot => Enclosed(Text("√"), SplitOperation(SumOfSquares(operation))),
            FormulaOperator.Pow when FormulaSize.Width(operands[1]) <= WidestPiece / 2 =>
                [.. Enclosed(Split(operands[0])), Exponent(operands[1])],
            FormulaOperator.If =>
                Enclosed([.. Split(operands[1]), .. After("if", operands[0]), .. After("else", operands[2])]),
            FormulaOperator.Else => Enclosed([.. Split(operands[0]), .. After("else", operands[1])]),
            _ => Listed(NameOf(operation), operands),
        };
    }

    private static List<Markup> SplitInfix(OperationFormula operation, string sign)
    {
        var pieces = SplitOperand(operation, 0);
        for (var position = 1; position < operation.Operands.Count; position++)
        {
            pieces.AddRange(Lead(Infix(sign), SplitOperand(operation, position)));
        }

        return pieces;
    }

    private static List<Markup> SplitOperand(OperationFormula operation, int position)
    {
        var operand = operation.Operands[position];
        var fits = FormulaSize.Width(operand) <= WidestPiece;
        if (fits && operation.Operator != FormulaOperator.Divide) return [Operand(operation, position)];
        return operation.NeedsBrackets(position) ? Enclosed(Split(operand)) : Split(operand);
    }

    private static List<Markup> Listed(string name, IReadOnlyList<Formula> arguments)
    {
        var leading = arguments.SkipLast(1).SelectMany(argument => Trail(Split(argument), Comma));
        return Enclosed(Text(name), [.. leading, .. Split(arguments[^1])]);
    }

    private static Markup Exponent(Formula exponent) =>
        $"<msup><mspace height=\"0.7em\"/>{Of(exponent, flat: true)}</msup>";

    private static List<Markup> After(string word, Formula formula) => Lead(Word(word), Split(formula));

    private static List<Markup> Enclosed(List<Markup> pieces) => Trail(Lead(Text("("), pieces), Text(")"));

    private static List<Markup> Enclosed(Markup name, List<Markup> pieces) => Lead(name, Enclosed(pieces));
}
