namespace AnchorRules.Tables.Headers;

internal enum ColumnKind
{
    Unknown,
    Load,

    /// <summary>A choice or a boolean of the load.</summary>
    Word,
    Name,

    /// <summary>A running number, which names the rows if nothing else does.</summary>
    Counter,
    Ignored,
}

/// <summary>What a column of the file is for, and the entry of the map that says so, if one does.</summary>
internal readonly record struct ColumnRole(ColumnKind Kind, int Slot = 0, ColumnMap.Entry? Entry = null);
