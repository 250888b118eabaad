namespace AnchorRules.Engine;

/// <summary>A formula on display, in symbols or with numbers. Plain text and typeset mathematics are both drawn from it.</summary>
internal abstract record Term
{
    /// <summary>How tightly it binds; an operand that binds less tightly than its operator needs brackets.</summary>
    public int Precedence => this switch
    {
        OperationTerm { Operator: Operator.Or } => 1,
        OperationTerm { Operator: Operator.And } => 2,
        OperationTerm { Operator: Operator.Not } => 3,
        OperationTerm { Operator: >= Operator.Less and <= Operator.NotEqual } => 4,
        OperationTerm { Operator: Operator.Add or Operator.Subtract or Operator.Negate } => 5,
        NumberTerm { Text: ['-', ..] } => 5,
        OperationTerm { Operator: Operator.Multiply or Operator.Divide } => 6,
        NumberTerm { Unit.Display.Length: > 0 } or OperationTerm { Operator: Operator.Pow } => 7,
        _ => 8,
    };
}

/// <summary>A symbol as rules spell it, with <c>_</c> before a subscript and <c>^</c> before a superscript.</summary>
internal sealed record SymbolTerm(string Symbol) : Term;

internal sealed record NumberTerm(string Text, Unit Unit) : Term;

internal sealed record WordTerm(string Text) : Term;

/// <summary>A sum of the terms of an aggregate has any number of operands.</summary>
internal sealed record OperationTerm(Operator Operator, IReadOnlyList<Term> Operands) : Term
{
    /// <summary>Whether an operand needs brackets when written in a line.</summary>
    public bool Brackets(int position) => Operator switch
    {
        Operator.Pow => Operands[position].Precedence < 8,
        Operator.Not => Operands[position].Precedence < 8,
        Operator.Multiply or Operator.Divide when position == 0 && Operands[0] is OperationTerm { Operator: Operator.Negate } => false,
        Operator.Multiply when position > 0 && Operands[position] is OperationTerm { Operator: Operator.Divide } => true,
        Operator.Or => Operands[position].Precedence == 2,
        Operator.Add when position > 0 => Operands[position] is NumberTerm { Precedence: 5 } or OperationTerm { Operator: Operator.Negate },
        Operator.Negate or Operator.Subtract or Operator.Divide when position > 0 || Operator == Operator.Negate => Operands[position].Precedence <= Precedence,
        _ => Precedence < 8 && Operands[position].Precedence < Precedence,
    };
}

internal sealed record FoldTerm(Fold Fold, string Index, Term? Body, Term? Filter) : Term;

/// <summary>A table or a solver with what it is given.</summary>
internal sealed record CallTerm(string Name, IReadOnlyList<Term> Arguments) : Term;
