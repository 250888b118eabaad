using static System.FormattableString;

namespace AnchorRules.Engine.Rules;

/// <summary>
/// Something that rules range over: the items of a list in the case, a fixed set of names, or the sets that such items
/// can form.
/// </summary>
internal sealed class Collection(int number, string id)
{
    public int Number { get; } = number;

    public string Id { get; } = id;

    /// <summary>The list in the case whose items are the members, numbered from 1.</summary>
    public string? Path { get; init; }

    /// <summary>The fixed names of the members.</summary>
    public IReadOnlyList<string>? Names { get; init; }

    /// <summary>
    /// If set, the members are 0, for the whole of that collection, and 1 to its count, for the sets it may fall into.
    /// </summary>
    public Collection? SetsOf { get; set; }

    /// <summary>Whether each set is followed by a line and a single item, as in <see cref="GroupPart"/>.</summary>
    public bool HasParts { get; init; }

    /// <summary>What a formula gets for the member at a position, less the position.</summary>
    public int First => SetsOf is null ? 1 : 0;

    public DataType Type => Names is null ? DataType.Dimensionless : DataType.Choice(Names);

    /// <summary>A member in words; null for the whole, which needs none.</summary>
    public string? Label(int position)
    {
        if (Names is not null) return $"{Names[position]} {Id}";
        if (position + First == 0) return null;
        if (!HasParts) return Invariant($"{Id} {position + First}");

        var part = GroupPart.At(position);
        return part.Kind switch
        {
            GroupPartKind.Set => Invariant($"{Id} {part.Number}"),
            GroupPartKind.Line => Invariant($"line {part.Number}"),
            _ => Invariant($"{SetsOf!.Id} {part.Number} alone"),
        };
    }

    /// <summary>Whether the member at a position stands for items that its label does not name.</summary>
    public bool HasSeveral(int position)
    {
        if (SetsOf is null || position == 0) return false;
        return !HasParts || GroupPart.At(position).Kind != GroupPartKind.Single;
    }

    /// <summary>The number of members, for a collection of the sets or parts of so many items.</summary>
    public int CountFor(int items)
    {
        var lastPosition = HasParts ? new GroupPart(GroupPartKind.Single, items).Position : items;
        return lastPosition + 1;
    }
}
