namespace AnchorRules.Engine.Rules;

/// <summary>
/// A name for the current member of a collection. Each collection has its own name and may have aliases, to compare
/// members in pairs.
/// </summary>
internal sealed class IndexVariable(int number, string name, Collection collection)
{
    public int Number { get; } = number;

    public string Name { get; } = name;

    public Collection Collection { get; } = collection;
}
