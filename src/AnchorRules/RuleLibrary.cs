using AnchorRules.Engine;

namespace AnchorRules;

/// <summary>
/// The rule sets at hand, and the way in to everything that uses them. A rule set is read from its files when it is first needed
/// and then kept, so make one library and reuse it. Thread-safe.
/// </summary>
public sealed partial class RuleLibrary
{
    /// <summary>The shipped rule sets, and those in further folders.</summary>
    /// <param name="folders">Folders that hold rule sets. One with the id and edition of an earlier one takes its place.</param>
    /// <exception cref="InputException">A folder cannot be read, or holds no rule set.</exception>
    public RuleLibrary(params IEnumerable<string> folders) => Catalog = new RuleCatalog(folders);

    /// <summary>The version of the product.</summary>
    public static string Version { get; } = typeof(RuleLibrary).Assembly.GetName().Version!.ToString(3);

    /// <summary>Every rule set, by id and edition.</summary>
    /// <exception cref="InputException">One of them cannot be used.</exception>
    public IReadOnlyList<RuleSetInfo> RuleSets => [.. Catalog.Entries.Select(entry => entry.Rules.Info)];

    internal RuleCatalog Catalog { get; }

    /// <summary>Verifies an anchorage, or evaluates tests.</summary>
    /// <param name="anchorage">The case.</param>
    /// <param name="ruleSet">A rule set to use in place of the case's own, as id@edition. An id alone means its newest edition.</param>
    /// <exception cref="InputException">The case or the rules cannot be used. Holds all faults at once.</exception>
    public CaseResult Check(CaseFile anchorage, string? ruleSet = null)
    {
        ArgumentNullException.ThrowIfNull(anchorage);
        return PreparedCase.Of(anchorage, this, ruleSet).Check();
    }

    /// <summary>Verifies an anchorage under the loads of a table, in place of its own. Uses all cores, and memory that does not grow with the table.</summary>
    /// <param name="anchorage">The case.</param>
    /// <param name="loads">The table.</param>
    /// <param name="ruleSet">A rule set to use in place of the case's own.</param>
    /// <param name="onRow">Gets every row in order, on the calling thread. A fault in a later row still throws, so publish none before the end.</param>
    /// <param name="progress">Gets the share of the file that has been read.</param>
    /// <param name="cancel">Stops the run.</param>
    /// <exception cref="InputException">The case, the table or the rules cannot be used.</exception>
    public CaseResult CheckTable(
        CaseFile anchorage,
        LoadSource loads,
        string? ruleSet = null,
        Action<LoadRow>? onRow = null,
        IProgress<double>? progress = null,
        CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(anchorage);
        ArgumentNullException.ThrowIfNull(loads);
        var prepared = PreparedCase.Of(anchorage, this, ruleSet);
        return new TableRun(prepared, onRow, progress, cancel).Check(loads, OtherShapes);
    }

    /// <summary>Tries every size, embedment and brick of some products in place of the case's own anchor.</summary>
    /// <param name="anchorage">The case.</param>
    /// <param name="products">The products.</param>
    /// <param name="ruleSet">A rule set to use in place of the case's own.</param>
    /// <param name="loads">A table to use in place of the case's own loads.</param>
    /// <param name="cancel">Stops the run.</param>
    /// <exception cref="InputException">The case, a product or the rules cannot be used.</exception>
    public Sizing Size(CaseFile anchorage, IEnumerable<Product> products, string? ruleSet = null, LoadSource? loads = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(anchorage);
        return Sizing.Of(anchorage, products, PreparedCase.RulesFor(anchorage, this, ruleSet), candidate =>
        {
            cancel.ThrowIfCancellationRequested();
            return loads is null ? Check(candidate, ruleSet) : CheckTable(candidate, loads, ruleSet, cancel: cancel);
        });
    }

    /// <summary>The text of a case to start from, with every input explained in a comment.</summary>
    /// <param name="ruleSet">The rule set, as id@edition or id.</param>
    /// <exception cref="InputException">There is no such rule set, or it cannot be used.</exception>
    public string NewCase(string ruleSet) => Starter.Write(Load(ruleSet));

    /// <summary>The rules of a rule set in the order of its files, with their formulas.</summary>
    /// <param name="ruleSet">The rule set, as id@edition or id.</param>
    /// <exception cref="InputException">There is no such rule set, or it cannot be used.</exception>
    public IReadOnlyList<RuleDescription> Describe(string ruleSet) => RuleDescriber.Describe(Load(ruleSet));

    internal RuleSet Load(string ruleSet) => Catalog.Find(ruleSet, new Place("")).Rules;
}
