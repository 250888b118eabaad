using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Inspection;

/// <summary>The kinds of value.</summary>
public enum VariableKind
{
    /// <summary>A number, with or without a unit.</summary>
    Number,

    /// <summary>True or false.</summary>
    Boolean,

    /// <summary>One of a declared set of words.</summary>
    Choice,

    /// <summary>Free text.</summary>
    Text,

    /// <summary>A list of numbers.</summary>
    List,
}

/// <summary>
/// Something that a rule set has a value for: an input, a rule, or a port of a solver. The steps for its several
/// anchors, edges or loads have equal variables. Immutable.
/// </summary>
public sealed class Variable : IEquatable<Variable>
{
    private readonly Quantity quantity;

    internal Variable(Quantity quantity) => this.quantity = quantity;

    /// <summary>The id, as in <see cref="RuleDescription.Id"/>. The parts of a check share theirs.</summary>
    public string Id => quantity.Check?.Id ?? quantity.Id;

    /// <summary>The variable in words.</summary>
    public string Title => quantity.Title;

    /// <summary>The symbol, spelt as in <see cref="TraceStep.Symbol"/>.</summary>
    public string Symbol => quantity.Symbol;

    /// <summary>The clause; empty for most inputs.</summary>
    public string Clause => quantity.Citation.Clause;

    /// <summary>What kind of value it has.</summary>
    public VariableKind Kind => quantity.Type.Kind switch
    {
        DataKind.Number => VariableKind.Number,
        DataKind.Boolean => VariableKind.Boolean,
        DataKind.Choice => VariableKind.Choice,
        DataKind.Text => VariableKind.Text,
        _ => VariableKind.List,
    };

    /// <summary>The unit of its values; <c>1</c> if they have none.</summary>
    public string Unit => quantity.Unit.Name;

    /// <summary>Grows with its place in the rule files.</summary>
    public int Order => quantity.Number;

    /// <summary>Whether it can change from one load to the next.</summary>
    public bool DependsOnLoad => quantity.PerLoad;

    /// <summary>Whether a solver gives it.</summary>
    public bool IsSolverResult => quantity.Role == Role.Output;

    /// <summary>Its key in <see cref="CaseResult.Results"/> or <see cref="LoadResult.Anchors"/>, if any.</summary>
    public string? ResultName => quantity.ResultName;

    /// <summary>If it has one value for each item of a list in the case, the word for an item.</summary>
    public string? ItemName => quantity.Scope is [{ Collection.Path: not null } items] ? items.Name : null;

    /// <summary>The heading that it stands under: the group of an input, or else the title of its file.</summary>
    public string Group =>
        quantity.Entry.Json.Text("group")
        ?? quantity.Entry.File.Text("group")
        ?? quantity.Entry.File.Text("title")
        ?? "";

    /// <summary>Whether one written rule gives both, as a rule of a block does for each use of it.</summary>
    public bool HasSameRuleAs(Variable other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return ReferenceEquals(quantity.Source, other.quantity.Source);
    }

    /// <inheritdoc/>
    public bool Equals(Variable? other) => quantity == other?.quantity;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Variable);

    /// <inheritdoc/>
    public override int GetHashCode() => quantity.GetHashCode();

    /// <summary>The id.</summary>
    public override string ToString() => Id;
}
