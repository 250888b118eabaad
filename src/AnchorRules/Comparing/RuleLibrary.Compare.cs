namespace AnchorRules;

public sealed partial class RuleLibrary
{
    /// <summary>Checks one case under two rule sets, and traces each difference to the first quantities that differ.</summary>
    /// <param name="anchorage">The case.</param>
    /// <param name="ruleSetA">The first rule set, as id@edition. An id alone means its newest edition.</param>
    /// <param name="ruleSetB">The second rule set.</param>
    /// <param name="libraryB">The library that holds the second, if not this one; so a changed copy can be compared with its original.</param>
    /// <returns>The comparison, even if one of the two rule sets refuses the case.</returns>
    /// <exception cref="InputException">A rule set cannot be used, or both refuse the case.</exception>
    public Comparison Compare(CaseFile anchorage, string ruleSetA, string ruleSetB, RuleLibrary? libraryB = null)
    {
        ArgumentNullException.ThrowIfNull(anchorage);
        ArgumentNullException.ThrowIfNull(ruleSetA);
        ArgumentNullException.ThrowIfNull(ruleSetB);
        var comparison = CaseComparer.Compare(anchorage, new(this, ruleSetA), new(libraryB ?? this, ruleSetB));
        return comparison is { A.Result: null, B.Result: null }
            ? throw new InputException([.. comparison.A.Problems.Union(comparison.B.Problems)])
            : comparison;
    }
}
