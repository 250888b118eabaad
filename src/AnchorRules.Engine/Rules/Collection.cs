namespace AnchorRules.Engine;

/// <summary>Something that rules range over: the items of a list in the case, a fixed set of names, or the sets such items can form.</summary>
internal sealed class Collection(int number, string id)
{
    public int Number { get; } = number;

    public string Id { get; } = id;

    /// <summary>The list in the case whose items are the members, numbered from 1.</summary>
    public string? Path { get; init; }

    /// <summary>The fixed names of the members.</summary>
    public IReadOnlyList<string>? Names { get; init; }

    /// <summary>If set, the members are 0, for the whole of that collection, and 1 to its count, for the sets it may fall into.</summary>
    public Collection? SetsOf { get; set; }

    /// <summary>What a formula gets for the member at a position, less the position.</summary>
    public int First => SetsOf is null ? 1 : 0;

    public DataType Type => Names is null ? DataType.Plain : new(DataKind.Choice, Choices: Names);

    /// <summary>A member in words; null for the whole, which needs none.</summary>
    public string? Label(int position) =>
        Names is not null ? $"{Names[position]} {Id}" : position + First == 0 ? null : FormattableString.Invariant($"{Id} {position + First}");
}

/// <summary>A name for the current member of a collection. Each has its own name and may have aliases, to compare members in pairs.</summary>
internal sealed class Index(int number, string name, Collection collection)
{
    public int Number { get; } = number;

    public string Name { get; } = name;

    public Collection Collection { get; } = collection;
}
