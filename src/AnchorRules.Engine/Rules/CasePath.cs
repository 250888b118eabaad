using System.Text.RegularExpressions;

namespace AnchorRules.Engine.Rules;

internal enum StepKind
{
    /// <summary><c>.name</c></summary>
    Key,

    /// <summary><c>[0]</c></summary>
    Position,

    /// <summary><c>[]</c>: each item of a list.</summary>
    EachItem,

    /// <summary><c>.{collection}</c>: each name of a collection, as a key.</summary>
    EachName,
}

internal sealed record PathStep(StepKind Kind, string Text)
{
    /// <summary>Whether it leads into an object, and not into a list.</summary>
    public bool IsKey => Kind is StepKind.Key or StepKind.EachName;

    /// <summary>For a step of the kind <see cref="StepKind.Position"/>, that position.</summary>
    public int ToPosition() => int.Parse(Text, provider: null);

    public static PathStep Parse(string text) => text switch
    {
        "[]" => new PathStep(StepKind.EachItem, ""),
        ['[', .. var position, ']'] => new PathStep(StepKind.Position, position),
        ['{', .. var collection, '}'] => new PathStep(StepKind.EachName, collection),
        _ => new PathStep(StepKind.Key, text),
    };
}

/// <summary>
/// Where an input stands in a case: <c>a.b</c>, <c>a.size[0]</c>, <c>a.items[].x</c>, <c>a.{side}</c>.
/// </summary>
internal sealed partial record CasePath(string Text, IReadOnlyList<PathStep> Steps)
{
    /// <summary>The list whose items are evaluated one after the other.</summary>
    public const string Loads = "loads";

    public bool PerLoad => Steps[0].Text == Loads;

    /// <summary>The key at the end of the path.</summary>
    public string Name => Steps[^1].Text;

    /// <summary>The keys before the first list, joined by dots.</summary>
    public string ListPath =>
        string.Join('.', Steps.TakeWhile(step => step.Kind == StepKind.Key).Select(step => step.Text));

    public static CasePath Parse(string text) =>
        new(text, [.. Step().Matches(text).Select(match => PathStep.Parse(match.Value))]);

    [GeneratedRegex(@"\[[0-9]*\]|\{\w+\}|\w+")]
    private static partial Regex Step();
}
