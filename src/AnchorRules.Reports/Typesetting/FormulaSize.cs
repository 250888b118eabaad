using AnchorRules.Inspection;

namespace AnchorRules.Reports.Typesetting;

/// <summary>Estimates the room that a typeset formula takes.</summary>
internal static class FormulaSize
{
    /// <summary>In letters.</summary>
    public static double Width(Formula formula) => formula switch
    {
        SymbolFormula symbol => SymbolParts.Of(symbol.Symbol).Width,
        OperationFormula { Operator: FormulaOperator.Divide } fraction => fraction.Operands.Max(WidthInFraction) + 1,
        OperationFormula operation => WidthOfAll(operation.Operands) + (IsSpeltOut(operation) ? 4 : 0),
        CallFormula call => call.Name.Length + WidthOfAll(call.Arguments),
        AggregateFormula aggregate => Width(aggregate),
        _ => formula.ToString().Length,
    };

    /// <summary>Whether it holds a fraction, other than in an exponent.</summary>
    public static bool IsTall(Formula formula) => formula switch
    {
        AggregateFormula { Body: { } body } => IsTall(body),
        OperationFormula { Operator: FormulaOperator.Divide } => true,
        OperationFormula { Operator: FormulaOperator.Pow } power => IsTall(power.Operands[0]),
        OperationFormula operation => operation.Operands.Any(IsTall),
        _ => false,
    };

    /// <summary>Whether its condition would be unreadable as a subscript.</summary>
    public static bool HasLongFilter(AggregateFormula aggregate) =>
        aggregate.Filter is not (null or SymbolFormula) && Width(aggregate.Filter) > 20;

    private static double Width(AggregateFormula aggregate)
    {
        var filter = aggregate.Filter is null ? 0 : Width(aggregate.Filter);
        var body = aggregate.Body is null ? 0 : Width(aggregate.Body);
        return HasLongFilter(aggregate) ? 20 + filter + body : (0.75 * (aggregate.Over.Length + filter)) + body + 4;
    }

    private static double WidthOfAll(IEnumerable<Formula> operands) => operands.Sum(operand => Width(operand) + 1.5);

    /// <summary>A fraction within a fraction is written in a row.</summary>
    private static double WidthInFraction(Formula side) => IsTall(side) ? side.ToString().Length : Width(side);

    private static bool IsSpeltOut(OperationFormula operation) =>
        operation.IsAtomic || operation.Operator is FormulaOperator.And or FormulaOperator.Or or FormulaOperator.Not;
}
