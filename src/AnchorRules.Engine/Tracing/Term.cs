using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Units;

namespace AnchorRules.Engine.Tracing;

/// <summary>A formula on display, in symbols or with numbers. Plain text and typesetting both start here.</summary>
internal abstract record Term
{
    /// <summary>How tightly it binds; an operand that binds less tightly than its operator needs brackets.</summary>
    public Precedence Precedence => this switch
    {
        OperationTerm { Operator: Operator.Or } => Precedence.Or,
        OperationTerm { Operator: Operator.And } => Precedence.And,
        OperationTerm { Operator: Operator.Not } => Precedence.Not,
        OperationTerm { Operator: >= Operator.Less and <= Operator.NotEqual } => Precedence.Comparison,
        OperationTerm { Operator: Operator.Add or Operator.Subtract or Operator.Negate } => Precedence.Sum,
        NumberTerm { Text: ['-', ..] } => Precedence.Sum,
        OperationTerm { Operator: Operator.Multiply or Operator.Divide } => Precedence.Product,
        NumberTerm { Unit.Display.Length: > 0 } or OperationTerm { Operator: Operator.Pow } => Precedence.Power,
        _ => Precedence.Atom,
    };
}

/// <summary>From the loosest to the tightest.</summary>
internal enum Precedence
{
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,
    Power,

    /// <summary>A symbol, a plain number, or whatever has brackets of its own.</summary>
    Atom,
}

/// <summary>A symbol as rules spell it, with <c>_</c> before a subscript and <c>^</c> before a superscript.</summary>
internal sealed record SymbolTerm(string Symbol) : Term;

internal sealed record NumberTerm(string Text, Unit Unit) : Term;

internal sealed record WordTerm(string Text) : Term;

/// <summary>A sum of the terms of an aggregate has any number of operands.</summary>
internal sealed record OperationTerm(Operator Operator, IReadOnlyList<Term> Operands) : Term
{
    /// <summary>Whether an operand needs brackets when written in a line.</summary>
    public bool Brackets(int position)
    {
        var operand = Operands[position];
        var isFirst = position == 0;
        var isNegation = operand is OperationTerm { Operator: Operator.Negate };
        return Operator switch
        {
            Operator.Pow or Operator.Not => operand.Precedence < Precedence.Atom,
            Operator.Multiply or Operator.Divide when isFirst && isNegation => false,
            Operator.Multiply when !isFirst && operand is OperationTerm { Operator: Operator.Divide } => true,
            Operator.Or => operand.Precedence == Precedence.And,
            Operator.Add when !isFirst => isNegation || operand is NumberTerm { Precedence: Precedence.Sum },
            Operator.Negate => operand.Precedence <= Precedence,
            Operator.Subtract or Operator.Divide when !isFirst => operand.Precedence <= Precedence,
            _ => Precedence < Precedence.Atom && operand.Precedence < Precedence,
        };
    }
}

internal sealed record FoldTerm(Fold Fold, string Index, Term? Body, Term? Filter) : Term;

/// <summary>A table or a solver with what it is given.</summary>
internal sealed record CallTerm(string Name, IReadOnlyList<Term> Arguments) : Term;
