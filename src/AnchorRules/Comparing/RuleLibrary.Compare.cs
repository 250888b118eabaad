namespace AnchorRules;

public sealed partial class RuleLibrary
{
    /// <summary>
    /// Checks one case under two rule sets, and traces each difference to the first quantities that differ.
    /// </summary>
    /// <param name="anchorage">The case.</param>
    /// <param name="ruleSetA">The first rule set, as id@edition. An id alone means its newest edition.</param>
    /// <param name="ruleSetB">The second rule set.</param>
    /// <param name="libraryB">
    /// The library that holds the second, if not this one; so a changed copy can be compared with its original.
    /// </param>
    /// <returns>The comparison, even if one of the two rule sets refuses the case.</returns>
    /// <exception cref="InputException">A rule set cannot be used, or both refuse the case.</exception>
    public Comparison Compare(CaseFile anchorage, string ruleSetA, string ruleSetB, RuleLibrary? libraryB = null) =>
        Compare(anchorage, ruleSetA, ruleSetB, libraryB, CancellationToken.None);

    /// <inheritdoc cref="Compare(CaseFile, string, string, RuleLibrary)"/>
    public Comparison Compare(
        CaseFile anchorage, string ruleSetA, string ruleSetB, RuleLibrary? libraryB, CancellationToken cancel)
    {
        ArgumentNullException.ThrowIfNull(anchorage);
        ArgumentNullException.ThrowIfNull(ruleSetA);
        ArgumentNullException.ThrowIfNull(ruleSetB);
        return GetRuleSet(ruleSetA).Compare(anchorage, (libraryB ?? this).GetRuleSet(ruleSetB), cancel);
    }
}
