using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Tracing;

namespace AnchorRules.Inspection;

/// <summary>An operator or a function with its operands.</summary>
public sealed class OperationFormula : Formula
{
    private readonly OperationTerm operation;

    /// <summary>Joins formulas, to show them together.</summary>
    /// <exception cref="ArgumentException">The operator needs more operands.</exception>
    public OperationFormula(FormulaOperator op, params IReadOnlyList<Formula> operands)
        : this(TermOf(op, operands))
    {
    }

    internal OperationFormula(OperationTerm operation)
        : base(operation)
    {
        this.operation = operation;
        Operands = [.. operation.Operands.Select(Of)];
    }

    /// <summary>What is done.</summary>
    public FormulaOperator Operator => (FormulaOperator)operation.Operator;

    /// <summary>A sum, a minimum and the like may have any number of them.</summary>
    public IReadOnlyList<Formula> Operands { get; }

    /// <summary>What stands between the operands, such as <c>≤</c> or <c>and</c>; null if nothing does.</summary>
    public string? InfixSign => TermText.Sign(operation.Operator);

    /// <summary>Whether the operand at a position needs brackets when the formula is written in a line.</summary>
    public bool NeedsBrackets(int position) => operation.Brackets(position);

    private static OperationTerm TermOf(FormulaOperator op, IReadOnlyList<Formula> operands)
    {
        ArgumentNullException.ThrowIfNull(operands);
        var fewest = op switch
        {
            FormulaOperator.Pi => 0,
            FormulaOperator.If => 3,
            FormulaOperator.Divide or FormulaOperator.Pow or FormulaOperator.Else => 2,
            _ => 1,
        };
        if (operands.Count < fewest) throw new ArgumentException($"{op} needs more operands.", nameof(operands));
        return new OperationTerm((Operator)op, [.. operands.Select(operand => operand.Term)]);
    }
}
