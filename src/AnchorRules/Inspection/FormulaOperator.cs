namespace AnchorRules.Inspection;

/// <summary>The operators and functions of the rule language.</summary>
public enum FormulaOperator
{
    /// <summary>The sum of the operands.</summary>
    Add,

    /// <summary>The first less the second.</summary>
    Subtract,

    /// <summary>The product of the operands.</summary>
    Multiply,

    /// <summary>The first over the second.</summary>
    Divide,

    /// <summary>The operand with the other sign.</summary>
    Negate,

    /// <summary>Whether the first is below the second.</summary>
    Less,

    /// <summary>Whether the first is not above the second.</summary>
    AtMost,

    /// <summary>Whether the first is above the second.</summary>
    Greater,

    /// <summary>Whether the first is not below the second.</summary>
    AtLeast,

    /// <summary>Whether the two are equal.</summary>
    Equal,

    /// <summary>Whether the two differ.</summary>
    NotEqual,

    /// <summary>Whether all operands are true.</summary>
    And,

    /// <summary>Whether any operand is true.</summary>
    Or,

    /// <summary>Whether the operand is false.</summary>
    Not,

    /// <summary>The second operand if the first is true, and otherwise the third.</summary>
    If,

    /// <summary>The smallest operand.</summary>
    Min,

    /// <summary>The largest operand.</summary>
    Max,

    /// <summary>The operand without its sign.</summary>
    Abs,

    /// <summary>The square root.</summary>
    Sqrt,

    /// <summary>The first to the power of the second.</summary>
    Pow,

    /// <summary>The root of the sum of the squares.</summary>
    Hypot,

    /// <summary>The exponential function.</summary>
    Exp,

    /// <summary>The natural logarithm.</summary>
    Ln,

    /// <summary>The sine.</summary>
    Sin,

    /// <summary>The cosine.</summary>
    Cos,

    /// <summary>The angle of a direction, from its two components.</summary>
    Atan2,

    /// <summary>The operand rounded down.</summary>
    Floor,

    /// <summary>The operand rounded up.</summary>
    Ceiling,

    /// <summary>The operand rounded to the nearest.</summary>
    Round,

    /// <summary>The number π, without operands.</summary>
    Pi,

    /// <summary>Whether the case gives an input.</summary>
    Given,

    /// <summary>Whether a variable applies to the case.</summary>
    Applies,

    /// <summary>The first operand if it applies, and otherwise the second.</summary>
    Else,
}
