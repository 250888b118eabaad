namespace AnchorRules;

/// <summary>The loads of a table, read but not checked.</summary>
public sealed class LoadList
{
    internal LoadList(IReadOnlyList<LoadCase> loads, IReadOnlyList<string> notes)
    {
        Loads = loads;
        Notes = notes;
    }

    /// <summary>The loads in order, in the units that the rule set declares. Never empty.</summary>
    public IReadOnlyList<LoadCase> Loads { get; }

    /// <summary>What was assumed or left out, such as a column that was not read. Show it to the user.</summary>
    public IReadOnlyList<string> Notes { get; }
}
