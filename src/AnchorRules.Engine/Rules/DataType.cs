using AnchorRules.Engine.Units;

namespace AnchorRules.Engine.Rules;

internal enum DataKind
{
    Number,
    Boolean,

    /// <summary>One of a declared set of words.</summary>
    Choice,

    /// <summary>Free text, which formulas can only test with <c>Given</c>.</summary>
    Text,

    /// <summary>A list of numbers, which only a solver can read.</summary>
    List,
}

/// <summary>The type of a quantity or of a part of a formula.</summary>
internal sealed record DataType(DataKind Kind, Dimension Dimension = default, IReadOnlyList<string>? Choices = null)
{
    public static DataType Boolean { get; } = new(DataKind.Boolean);

    public static DataType Dimensionless { get; } = new(DataKind.Number);

    public static DataType Number(Dimension dimension) => new(DataKind.Number, dimension);

    public static DataType Choice(IReadOnlyList<string> choices) => new(DataKind.Choice, Choices: choices);

    public override string ToString() => Kind switch
    {
        DataKind.Number => Dimension.ToString(),
        DataKind.Boolean => "true or false",
        DataKind.Choice => $"one of '{string.Join("', '", Choices!)}'",
        DataKind.Text => "free text",
        _ => $"a list, each item {Dimension}",
    };
}
