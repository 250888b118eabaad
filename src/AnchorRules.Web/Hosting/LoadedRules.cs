namespace AnchorRules.Web.Hosting;

/// <summary>Rule sets that have all been loaded, and what is wrong with the files on disk. Immutable.</summary>
/// <param name="Library">The last good rules.</param>
/// <param name="Refused">Why the files as they are now are not in use; empty if they are.</param>
/// <param name="Findings">What the lint says of the changed rule sets that are in use.</param>
internal sealed record LoadedRules(RuleLibrary Library, IReadOnlyList<Problem> Refused, IReadOnlyList<Problem> Findings)
{
    /// <summary>Changes whenever a result could.</summary>
    public string Version { get; } = string.Join('-', Library.RuleSets.Select(set => set.Sha256[..16]));
}
