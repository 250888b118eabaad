using AnchorRules.Comparing;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.RuleSets;

namespace AnchorRules;

/// <summary>
/// A rule set together with the library that holds it. Two rule sets of one name need a library each. Its files are
/// read when first needed, so one that cannot be used has a reference too. Thread-safe.
/// </summary>
public sealed class RuleSetReference
{
    internal RuleSetReference(RuleLibrary library, RuleSetEntry entry, string? askedAs = null)
    {
        Library = library;
        Entry = entry;
        AskedAs = askedAs ?? entry.Name;
    }

    /// <summary>The library that holds it.</summary>
    public RuleLibrary Library { get; }

    /// <summary>The rule set as id@edition.</summary>
    public string Name => Entry.Name;

    /// <summary>Where its files are; null if they are inside the library.</summary>
    public string? Folder => Entry.Folder;

    /// <summary>Its identity.</summary>
    /// <exception cref="InputException">The rule set cannot be used.</exception>
    public RuleSetInfo Info => Rules.Info;

    internal RuleSetEntry Entry { get; }

    /// <summary>The name that finds it in its library, which may lack the edition or add a revision.</summary>
    internal string AskedAs { get; }

    internal RuleSet Rules => Entry.Rules;

    /// <summary>
    /// The rule sets that a user means by a name or a folder. It reads folders: pass no text from a network.
    /// </summary>
    /// <param name="nameOrFolder">A rule set as id@edition, or a folder that holds some.</param>
    /// <param name="folders">Further rule sets, as for a <see cref="RuleLibrary"/>.</param>
    /// <returns>At least one.</returns>
    /// <exception cref="InputException">There is no such rule set or folder.</exception>
    public static IReadOnlyList<RuleSetReference> FindAll(string nameOrFolder, params IEnumerable<string> folders)
    {
        ArgumentNullException.ThrowIfNull(nameOrFolder);
        return new RuleSetLocator([.. folders]).All(nameOrFolder);
    }

    /// <summary>As <see cref="FindAll"/>, where one rule set is wanted.</summary>
    /// <exception cref="InputException">There is none, or the folder holds several.</exception>
    public static RuleSetReference Find(string nameOrFolder, params IEnumerable<string> folders) =>
        RuleSetLocator.Only(FindAll(nameOrFolder, folders), nameOrFolder);

    /// <summary>Two rule sets to compare. Beside the folder of a copy, its name means the original.</summary>
    /// <exception cref="InputException">One is not found, or its folder holds several.</exception>
    public static (RuleSetReference A, RuleSetReference B) FindPair(
        string a, string b, params IEnumerable<string> folders)
    {
        ArgumentNullException.ThrowIfNull(a);
        ArgumentNullException.ThrowIfNull(b);
        return new RuleSetLocator([.. folders]).Pair(a, b);
    }

    /// <summary>The rules in the order of their files, with their formulas.</summary>
    /// <param name="part">A clause, an equation, the id of a rule, or <c>inputs</c>; null for all rules.</param>
    /// <exception cref="InputException">The rule set cannot be used, or has no such part.</exception>
    public IReadOnlyList<RuleDescription> Describe(string? part = null)
    {
        var all = RuleDescriber.Describe(Rules);
        if (part is null) return all;
        if (all.FindAll(rule => IsIn(rule, part)) is [_, ..] picked) return picked;
        throw new Place("").Refusal(
            Codes.UnknownName,
            $"{Name} has no rule or clause {PlainText.Quote(part)}",
            Spelling.Mend(part, all.Select(rule => rule.Id), "leave it out to see all rules"));
    }

    /// <summary>As <see cref="Describe"/>, in the JSON format of the command line.</summary>
    public string DescribeAsJson(string? part = null) => RuleListJson.Text(Info, [.. Describe(part)]);

    /// <summary>
    /// Checks a case under this rule set, as A, and another, as B, and traces each difference to its causes.
    /// </summary>
    /// <returns>The comparison, even if one of the two rule sets refuses the case.</returns>
    /// <exception cref="InputException">A rule set cannot be used, or both refuse the case.</exception>
    public Comparison Compare(CaseFile anchorage, RuleSetReference other, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(anchorage);
        ArgumentNullException.ThrowIfNull(other);
        var comparison = CaseComparer.Compare(anchorage, this, other, cancel);
        if (comparison.A.Result is not null || comparison.B.Result is not null) return comparison;
        throw new InputException([.. comparison.A.Problems.Union(comparison.B.Problems)]);
    }

    private static bool IsIn(RuleDescription rule, string part)
    {
        if (part == "inputs") return rule.Kind == "input";
        return IsWithin(rule.Id, part) || IsWithin(rule.Clause, part) || rule.Equation == part;
    }

    private static bool IsWithin(string name, string start) =>
        name.StartsWith(start, StringComparison.Ordinal) && name[start.Length..] is "" or ['.' or ' ', ..];
}
