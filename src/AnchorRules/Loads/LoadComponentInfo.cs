using AnchorRules.Engine.Rules;

namespace AnchorRules;

/// <summary>A component that a rule set declares for its loads: a number, a choice or a boolean.</summary>
public sealed class LoadComponentInfo
{
    internal LoadComponentInfo(Quantity input)
    {
        Name = input.Input!.Path.Name;
        Title = input.Title;
        Unit = input.Type.Kind == DataKind.Number ? input.Unit.Name : null;
        Choices = [.. input.Type.Choices ?? []];
        IsBoolean = input.Type.Kind == DataKind.Boolean;
    }

    /// <summary>Its key in a load.</summary>
    public string Name { get; }

    /// <summary>The component in words, with its sign convention.</summary>
    public string Title { get; }

    /// <summary>The unit of a bare number; null if the component is not a number.</summary>
    public string? Unit { get; }

    /// <summary>The words that it may be; empty if it is not a choice.</summary>
    public IReadOnlyList<string> Choices { get; }

    /// <summary>Whether it is true or false.</summary>
    public bool IsBoolean { get; }
}
