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

    /// <summary>Whether each set is followed by a line and by a single item, as <see cref="GroupPart"/> numbers them.</summary>
    public bool HasParts { get; init; }

    /// <summary>What a formula gets for the member at a position, less the position.</summary>
    public int First => SetsOf is null ? 1 : 0;

    public DataType Type => Names is null ? DataType.Plain : new(DataKind.Choice, Choices: Names);

    /// <summary>A member in words; null for the whole, which needs none.</summary>
    public string? Label(int position)
    {
        if (Names is not null) return $"{Names[position]} {Id}";
        if (position + First == 0) return null;
        if (!HasParts) return FormattableString.Invariant($"{Id} {position + First}");
        return GroupPart.At(position) switch
        {
            { Kind: GroupPartKind.Set } set => FormattableString.Invariant($"{Id} {set.Number}"),
            { Kind: GroupPartKind.Line } line => FormattableString.Invariant($"line {line.Number}"),
            var one => FormattableString.Invariant($"{SetsOf!.Id} {one.Number} alone"),
        };
    }

    /// <summary>Whether the member at a position stands for items that its label does not name.</summary>
    public bool HasSeveral(int position) =>
        SetsOf is not null && position > 0 && !(HasParts && GroupPart.At(position).Kind == GroupPartKind.Single);

    /// <summary>The number of members, for a collection of the sets or parts of so many items.</summary>
    public int CountFor(int items) => 1 + (HasParts ? new GroupPart(GroupPartKind.Single, items).Position : items);
}

/// <summary>A name for the current member of a collection. Each has its own name and may have aliases, to compare members in pairs.</summary>
internal sealed class Index(int number, string name, Collection collection)
{
    public int Number { get; } = number;

    public string Name { get; } = name;

    public Collection Collection { get; } = collection;
}
