using AnchorRules.Engine.Rules;
using AnchorRules.RuleSets;

namespace AnchorRules;

/// <summary>A rule as its rule set states it, apart from any case.</summary>
public sealed record RuleDescription
{
    internal RuleDescription()
    {
    }

    /// <summary>The id; that of a block's rule has the id of the use before it.</summary>
    public string Id { get; internal init; } = "";

    /// <summary>
    /// <c>input</c>, <c>value</c>, <c>argument</c>, <c>solver</c>, <c>check</c>, <c>requirement</c>, <c>note</c> or
    /// <c>duty</c>.
    /// </summary>
    public string Kind { get; internal init; } = "";

    /// <summary>The rule in words.</summary>
    public string Title { get; internal init; } = "";

    /// <summary>The symbol, spelt as in <see cref="TraceStep.Symbol"/>.</summary>
    public string Symbol { get; internal init; } = "";

    /// <summary>The unit of a number.</summary>
    public string? Unit { get; internal init; }

    /// <summary>The clause; empty for most inputs.</summary>
    public string Clause { get; internal init; } = "";

    /// <summary>The number of the equation, or the table.</summary>
    public string? Equation { get; internal init; }

    /// <summary>The name of the file.</summary>
    public string File { get; internal init; } = "";

    /// <summary>The line in that file.</summary>
    public int Line { get; internal init; }

    /// <summary>Its conditions, formulas and words, a line each.</summary>
    public IReadOnlyList<string> Lines => [.. Statements.Select(statement => statement.ToString())];

    /// <summary>The interpretations of the guideline that it rests on.</summary>
    public IReadOnlyList<string> Readings { get; internal init; } = [];

    internal IReadOnlyList<Statement> Statements { get; init; } = [];

    internal Quantity Quantity { get; init; } = null!;
}
