using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;

namespace AnchorRules;

/// <summary>What a step of a trace is.</summary>
public enum StepRole
{
    /// <summary>A value of the case, or its default.</summary>
    Input,

    /// <summary>A value that a rule gives.</summary>
    Value,

    /// <summary>The utilisation of a check.</summary>
    Check,

    /// <summary>A condition that the design must meet.</summary>
    Requirement,

    /// <summary>A note, or a duty left to the engineer.</summary>
    Note,
}

/// <summary>The four states of a quantity.</summary>
public enum StepState
{
    /// <summary>It has a value. A utilisation without any resistance has this state and a null value.</summary>
    Value,

    /// <summary>It does not apply to this case.</summary>
    NotApplicable,

    /// <summary>It needs an input that the case does not give.</summary>
    Missing,

    /// <summary>It cannot be computed.</summary>
    Error,
}

/// <summary>One step of a calculation: a quantity with its clause, its formula and its result.</summary>
public sealed record TraceStep
{
    internal TraceStep()
    {
    }

    /// <summary>Unique within a trace: the quantity, and its scope in square brackets.</summary>
    public string Id { get; internal init; } = "";

    /// <summary>The id of the quantity, which is the same in every edition.</summary>
    public string Quantity { get; internal init; } = "";

    /// <summary>The edge, anchor or set that the value is for.</summary>
    public string? Scope { get; internal init; }

    /// <summary>What the step is.</summary>
    public StepRole Role { get; internal init; }

    /// <summary>The quantity in words.</summary>
    public string Title { get; internal init; } = "";

    /// <summary>What a reader is shown: a condition's sentence, or the title, marked if beyond the text.</summary>
    public string Heading => Sentence ?? (BeyondText ? $"{Title}, {CheckRule.BeyondTextLabel}" : Title);

    /// <summary>The heading, with the edge, anchor or set that it is for.</summary>
    public string FullTitle => Scope is null ? Heading : $"{Heading} ({Scope})";

    /// <summary>The symbol; what follows <c>_</c> is a subscript, and what follows <c>^</c> a superscript.</summary>
    public string Symbol { get; internal init; } = "";

    /// <summary>The clause; empty for most inputs.</summary>
    public string Clause { get; internal init; } = "";

    /// <summary>The number of the equation, or the table.</summary>
    public string? Equation { get; internal init; }

    /// <summary>The formula in symbols.</summary>
    public string? Formula => Symbolic is null ? null : TermText.Of(Symbolic);

    /// <summary>The formula with numbers.</summary>
    public string? Substituted => Numeric is null ? null : TermText.Of(Numeric);

    /// <summary>Whether there is a value.</summary>
    public StepState State { get; internal init; }

    /// <summary>
    /// A <see cref="double"/> in <see cref="Unit"/>, a <see cref="bool"/>, a <see cref="string"/>, a list of doubles,
    /// or null.
    /// </summary>
    public object? Value { get; internal init; }

    /// <summary>The unit of a number; <c>1</c> for a plain one.</summary>
    public string? Unit { get; internal init; }

    /// <summary>The value with its unit, rounded for reading.</summary>
    public string Display { get; internal init; } = "";

    /// <summary>
    /// For an input, or a value that an input may give: <c>case</c>, <c>default</c>, <c>guideline formula</c>, or a
    /// source that the rule set names.
    /// </summary>
    public string? Origin { get; internal init; }

    /// <summary>For an input, its key in the case.</summary>
    public string? Path { get; internal init; }

    /// <summary>For an input that came from another file, that source in words.</summary>
    public string? Source { get; internal init; }

    /// <summary>The case or table row that applied, or why the quantity does not apply.</summary>
    public string? Branch { get; internal init; }

    /// <summary>Which argument of a minimum or maximum took effect.</summary>
    public string? Limit { get; internal init; }

    /// <summary>The interpretation of the guideline that the step rests on.</summary>
    public string? Reading { get; internal init; }

    /// <summary>A name for that interpretation, which outlasts rewording and renumbering.</summary>
    public string? ReadingId { get; internal init; }

    /// <summary>
    /// How well the rule is founded, if its rule set says: <c>printed</c>, <c>two-sources</c> or <c>one-source</c>.
    /// </summary>
    public string? Evidence { get; internal init; }

    /// <summary>Whether it is a check or requirement that the guideline does not ask for.</summary>
    public bool BeyondText { get; internal init; }

    /// <summary>For a condition, what its value means.</summary>
    public string? Sentence { get; internal init; }

    /// <summary>The overlay that wrote the rule, as id@edition.</summary>
    public string? Overlay { get; internal init; }

    /// <summary>The rule set and clause whose rule the overlay replaced.</summary>
    public string? Replaces { get; internal init; }

    /// <summary>
    /// The ids of the steps that the value was computed from, or that chose its case. They stand earlier in the trace.
    /// </summary>
    public IReadOnlyList<string> Uses { get; internal init; } = [];

    /// <summary>The ids of further steps, which decided that the rule applies.</summary>
    public IReadOnlyList<string> Conditions { get; internal init; } = [];

    internal Term? Symbolic { get; init; }

    internal Term? Numeric { get; init; }

    internal Instance Instance { get; init; } = null!;

    /// <summary>The definition that applied, if the step has one.</summary>
    internal Branch? TakenBranch { get; init; }

    /// <summary>The sentence of the condition that chose that definition, if it has one.</summary>
    internal string? CaseSentence { get; init; }
}
