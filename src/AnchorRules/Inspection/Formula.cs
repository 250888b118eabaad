using AnchorRules.Engine.Tracing;

namespace AnchorRules.Inspection;

/// <summary>A formula as a tree, in symbols or with numbers. Immutable.</summary>
public abstract class Formula
{
    private protected Formula(Term term) => Term = term;

    /// <summary>Whether it needs no brackets wherever it stands, like a symbol or a function.</summary>
    public bool IsAtomic => Term.Precedence == Precedence.Atom;

    /// <summary>Whether it is a number, or an operation with a number somewhere among its operands.</summary>
    public bool HasNumber => this switch
    {
        NumberFormula => true,
        OperationFormula operation => operation.Operands.Any(operand => operand.HasNumber),
        _ => false,
    };

    internal Term Term { get; }

    /// <summary>The formula on one line, as in <see cref="TraceStep.Formula"/>.</summary>
    public override string ToString() => TermText.Of(Term);

    internal static Formula Of(Term term) => term switch
    {
        SymbolTerm symbol => new SymbolFormula(symbol.Symbol),
        NumberTerm number => new NumberFormula(number.Text, number.Unit.Name),
        WordTerm word => new TextFormula(word.Text),
        OperationTerm operation => new OperationFormula(operation),
        FoldTerm fold => new AggregateFormula(fold),
        CallTerm call => new CallFormula(call),
        _ => throw new ArgumentOutOfRangeException(nameof(term)),
    };

    internal static Formula? OfOptional(Term? term) => term is null ? null : Of(term);
}

/// <summary>The symbol of a variable.</summary>
/// <param name="symbol">Spelt as in <see cref="TraceStep.Symbol"/>.</param>
public sealed class SymbolFormula(string symbol) : Formula(new SymbolTerm(symbol))
{
    /// <summary>What follows <c>_</c> is a subscript, and what follows <c>^</c> a superscript.</summary>
    public string Symbol { get; } = symbol ?? throw new ArgumentNullException(nameof(symbol));
}

/// <summary>A number with its unit.</summary>
/// <param name="text">The number as it is shown.</param>
/// <param name="unit">Its unit, spelt as in <see cref="TraceStep.Unit"/>.</param>
public sealed class NumberFormula(string text, string unit = "1")
    : Formula(new NumberTerm(text, Display.UnitNamed(unit)))
{
    /// <summary>The number, rounded for reading, with a decimal point.</summary>
    public string Text { get; } = text ?? throw new ArgumentNullException(nameof(text));

    /// <summary>The unit, such as <c>mm2</c>; <c>1</c> for a plain number.</summary>
    public string Unit { get; } = unit;
}

/// <summary>Words in the place of a value: a choice, true or false, a list, or that there is no value.</summary>
/// <param name="text">The words.</param>
public sealed class TextFormula(string text) : Formula(new WordTerm(text))
{
    /// <summary>The words.</summary>
    public string Text { get; } = text ?? throw new ArgumentNullException(nameof(text));
}

/// <summary>A table or a solver, with what it is given.</summary>
public sealed class CallFormula : Formula
{
    internal CallFormula(CallTerm call)
        : base(call)
    {
        Name = call.Name;
        Arguments = [.. call.Arguments.Select(Of)];
    }

    /// <summary>The name of a solver, <c>table</c>, or <c>at</c> for the value at one member.</summary>
    public string Name { get; }

    /// <summary>What it is given.</summary>
    public IReadOnlyList<Formula> Arguments { get; }
}
