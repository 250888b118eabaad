using AnchorRules.Cases;
using AnchorRules.Checking;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Loads;
using AnchorRules.Products;
using AnchorRules.RuleSets;
using AnchorRules.Threading;

namespace AnchorRules;

/// <summary>
/// The rule sets at hand, and the way in to everything that uses them. A rule set is read from its files when it is
/// first needed and then kept, so make one library and reuse it. Thread-safe.
/// </summary>
public sealed partial class RuleLibrary
{
    /// <summary>The shipped rule sets, and those in further folders.</summary>
    /// <param name="folders">
    /// Folders that hold rule sets. One with the id and edition of an earlier one takes its place.
    /// </param>
    /// <exception cref="InputException">A folder cannot be read, or holds no rule set.</exception>
    public RuleLibrary(params IEnumerable<string> folders) => Catalog = new RuleCatalog(folders);

    /// <summary>The version of the product.</summary>
    public static string Version { get; } = typeof(RuleLibrary).Assembly.GetName().Version!.ToString(3);

    /// <summary>Every rule set, by id and edition.</summary>
    /// <exception cref="InputException">One of them cannot be used.</exception>
    public IReadOnlyList<RuleSetInfo> RuleSets => [.. Catalog.Entries.Select(entry => entry.Rules.Info)];

    internal RuleCatalog Catalog { get; }

    /// <summary>
    /// Shortens the first check of a process, by preparing its code on another core. Returns at once.
    /// </summary>
    public static void StartWarmUp() => WarmUp.Start();

    /// <summary>The files of the rule sets in some folders and beside the program, found without reading any.</summary>
    public static IReadOnlyList<string> FindRuleFiles(params IEnumerable<string> folders) =>
    [
        .. folders.Append(RuleCatalog.InstalledFolder)
            .Where(Directory.Exists)
            .SelectMany(RuleCatalog.Manifests)
            .SelectMany(manifest => Directory.EnumerateFiles(Path.GetDirectoryName(manifest)!, "*.json")),
    ];

    /// <summary>A rule set of this library. The name is never taken as a path.</summary>
    /// <param name="ruleSet">As id@edition or id@edition:revision. An id alone means its newest edition.</param>
    /// <exception cref="InputException">There is no such rule set.</exception>
    public RuleSetReference GetRuleSet(string ruleSet)
    {
        ArgumentNullException.ThrowIfNull(ruleSet);
        return new RuleSetReference(this, Catalog.Find(ruleSet, new Place("")), ruleSet);
    }

    /// <summary>Every rule set, by id and edition, whether or not it can be used.</summary>
    public IReadOnlyList<RuleSetReference> GetRuleSets() =>
        [.. Catalog.Entries.Select(entry => new RuleSetReference(this, entry))];

    /// <summary>Verifies an anchorage, or evaluates tests.</summary>
    /// <param name="anchorage">The case.</param>
    /// <param name="ruleSet">
    /// A rule set to use in place of the case's own, as id@edition. An id alone means its newest edition.
    /// </param>
    /// <exception cref="InputException">The case or the rules cannot be used. Holds all faults at once.</exception>
    public CaseResult Check(CaseFile anchorage, string? ruleSet = null) =>
        Check(anchorage, ruleSet, CancellationToken.None);

    /// <inheritdoc cref="Check(CaseFile, string)"/>
    public CaseResult Check(CaseFile anchorage, string? ruleSet, CancellationToken cancel) =>
        PreparedCase.Of(anchorage, this, ruleSet, cancel: cancel).Check(cancel);

    /// <summary>Does once all that does not depend on the load, for a case that is to be checked under many.</summary>
    /// <param name="anchorage">The case. It needs no loads of its own.</param>
    /// <param name="ruleSet">A rule set to use in place of the case's own.</param>
    /// <param name="cancel">Stops the wait.</param>
    /// <exception cref="InputException">The case or the rules cannot be used.</exception>
    public PreparedCase Prepare(CaseFile anchorage, string? ruleSet = null, CancellationToken cancel = default)
    {
        var prepared = PreparedCase.Of(anchorage, this, ruleSet, cancel: cancel);
        new CheckFaults(prepared).ThrowIfAny();
        return prepared;
    }

    /// <summary>
    /// Verifies an anchorage under the loads of a table, in place of its own. Uses all cores, and memory that does not
    /// grow with the table.
    /// </summary>
    /// <param name="anchorage">The case.</param>
    /// <param name="loads">The table.</param>
    /// <param name="ruleSet">A rule set to use in place of the case's own.</param>
    /// <param name="onRow">
    /// Gets every row in order, on the calling thread. A fault in a later row still throws, so publish none before the
    /// end.
    /// </param>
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
        return PreparedCase.Of(anchorage, this, ruleSet, cancel: cancel).CheckTable(loads, onRow, progress, cancel);
    }

    /// <summary>Reads the loads of a table without checking them, to show them or put them into a case.</summary>
    /// <param name="loads">The table. It may have as many loads as a case.</param>
    /// <param name="ruleSet">The rule set that says what a load consists of.</param>
    /// <param name="cancel">Stops the reading.</param>
    /// <exception cref="InputException">The table or the rules cannot be used.</exception>
    public LoadList ReadLoads(LoadSource loads, string ruleSet, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(loads);
        ArgumentNullException.ThrowIfNull(ruleSet);
        return LoadListReader.Read(loads, Interruptible.Run(() => Load(ruleSet), cancel), this, cancel);
    }

    /// <summary>Tries every size, embedment and brick of some products in place of the case's own anchor.</summary>
    /// <param name="anchorage">The case.</param>
    /// <param name="products">The products.</param>
    /// <param name="ruleSet">A rule set to use in place of the case's own.</param>
    /// <param name="loads">A table to use in place of the case's own loads.</param>
    /// <param name="cancel">Stops the run.</param>
    /// <exception cref="InputException">The case, a product or the rules cannot be used.</exception>
    public Sizing Size(
        CaseFile anchorage,
        IEnumerable<Product> products,
        string? ruleSet = null,
        LoadSource? loads = null,
        CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(anchorage);
        var rules = Interruptible.Run(() => PreparedCase.RulesFor(anchorage, this, ruleSet), cancel);
        return new SizeSearch(anchorage, rules, CheckCandidate).Run(products);

        CaseResult CheckCandidate(CaseFile candidate) =>
            loads is null ? Check(candidate, ruleSet, cancel) : CheckTable(candidate, loads, ruleSet, cancel: cancel);
    }

    /// <summary>The text of a case to start from, with every input explained in a comment.</summary>
    /// <param name="ruleSet">The rule set, as id@edition or id.</param>
    /// <exception cref="InputException">There is no such rule set, or it cannot be used.</exception>
    public string NewCase(string ruleSet) => CaseTemplate.Write(Load(ruleSet));

    /// <summary>The rules of a rule set in the order of its files, with their formulas.</summary>
    /// <param name="ruleSet">The rule set, as id@edition or id.</param>
    /// <exception cref="InputException">There is no such rule set, or it cannot be used.</exception>
    public IReadOnlyList<RuleDescription> Describe(string ruleSet) => RuleDescriber.Describe(Load(ruleSet));

    internal RuleSet Load(string ruleSet) => Catalog.Find(ruleSet, new Place("")).Rules;
}
