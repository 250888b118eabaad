namespace AnchorRules;

/// <summary>The outcome of one load in brief, as a table of results lists it.</summary>
/// <param name="Name">The name of the load.</param>
/// <param name="Verdict">Its verdict, which includes what the anchorage breaks under any load.</param>
/// <param name="Utilisation">The highest; 0 if no check is required, and null if one has no resistance.</param>
/// <param name="Check">The id of the check with that utilisation.</param>
/// <param name="Clause">Its clause.</param>
/// <param name="Scope">The edge, anchor or set that it was made for.</param>
/// <param name="Broken">
/// What else decides the verdict: a requirement, or a check that does not depend on the load.
/// </param>
public readonly record struct LoadRow(
    string Name, Verdict Verdict, double? Utilisation, string? Check, string? Clause, string? Scope, string? Broken)
{
    /// <summary>For a case without loads, what its rules derive, in words.</summary>
    internal string? Results { get; init; }
}
