using AnchorRules.Cases;
using AnchorRules.Checking;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Products;
using AnchorRules.RuleSets;
using AnchorRules.Threading;

namespace AnchorRules;

/// <summary>
/// A case that has been read against its rule set and planned, so that only its loads are left to check. Immutable and
/// thread-safe: no check leaves a mark on it. It is not a result, and says nothing yet of a pass.
/// </summary>
public sealed class PreparedCase
{
    /// <summary>The keys of a case that belong to no rule set.</summary>
    private static readonly string[] CommonKeys =
        ["$schema", "formatVersion", "title", "ruleSet", "project", ProductChoice.Key];

    private readonly Lazy<RowWords> rowWords;
    private readonly Lazy<LoadEnvelope> emptyEnvelope;

    private PreparedCase(
        CaseFile anchorage,
        CaseResolution resolution,
        CompiledRules compiled,
        RuleLibrary library,
        string askedFor,
        ProblemList problems)
    {
        var rules = compiled.Rules;
        Case = anchorage;
        Resolution = resolution;
        Library = library;
        var facts = FactReader.Read(rules, resolution.Values, CommonKeys, library.OtherShapes, problems);
        Plan = new Plan(facts, compiled);
        Anchorage = new Tracer(Plan, Plan.AnchorageFrame);
        LoadConditions = resolution.Product?.CheckConditions(Plan, problems) ?? [];
        if (!Plan.NeedsLoads && Plan.Facts.Loads.Count > 0) Plan.Facts.Unused.Add(CasePath.Loads);

        var diagnosis = new Diagnosis(Anchorage, problems);
        diagnosis.RequiredInputs();
        if (!Plan.Anchorage.IsUsable) diagnosis.Outcomes(Plan.Anchorage.Verdict);
        Problems = problems.Sorted();

        var edition = ReleasedRevision.WithoutRevision(askedFor);
        RuleSetName = rules.Info.Name + askedFor[edition.Length..];
        Remarks = edition == rules.Info.Id ? [.. resolution.Remarks, NewestEdition(rules.Info)] : resolution.Remarks;
        rowWords = new(() => new RowWords(Plan));
        emptyEnvelope = new(() => new LoadEnvelope(Plan));
    }

    /// <summary>The case.</summary>
    public CaseFile Case { get; }

    /// <summary>The rule set that it was prepared for.</summary>
    public RuleSetInfo RuleSet => Plan.Rules.Info;

    /// <summary>What a load may consist of under that rule set.</summary>
    public IReadOnlyList<LoadComponentInfo> LoadComponents =>
        [.. Plan.Rules.LoadInputs.Select(input => new LoadComponentInfo(input))];

    internal CaseResolution Resolution { get; }

    internal RuleLibrary Library { get; }

    /// <summary>The faults of the case itself. A check throws them together with those of its loads.</summary>
    internal IReadOnlyList<Problem> Problems { get; }

    internal Plan Plan { get; }

    /// <summary>The rule set as id@edition, with the revision if one was asked for.</summary>
    internal string RuleSetName { get; }

    /// <summary>What the product's values ask of each load.</summary>
    internal ProductCondition[] LoadConditions { get; }

    /// <summary>What the result must say about how the case was read, beyond what its rules say.</summary>
    internal IReadOnlyList<Message> Remarks { get; }

    internal RowWords RowWords => rowWords.Value;

    /// <summary>Traces what does not depend on the load, for all results. <see cref="Read"/> guards it.</summary>
    internal Tracer Anchorage { get; }

    /// <summary>Checks the case under its own loads.</summary>
    /// <exception cref="InputException">It needs loads and has none, or one cannot be used.</exception>
    public CaseResult Check(CancellationToken cancel = default) => OwnLoadsCheck.Run(this, cancel);

    /// <summary>
    /// Checks loads in place of the case's own, on all cores. They are enumerated once, and may be many.
    /// </summary>
    /// <param name="loads">The loads.</param>
    /// <param name="onRow">
    /// Gets every row in order, on the calling thread. A later fault still throws, so publish none before the end.
    /// </param>
    /// <param name="cancel">Stops the run, which then has no result.</param>
    /// <exception cref="InputException">There is no load, one cannot be used, or the case takes none.</exception>
    public CaseResult CheckLoads(
        IEnumerable<LoadCase> loads, Action<LoadRow>? onRow = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(loads);
        return ReplacedLoadsCheck.Run(this, loads, onRow, cancel);
    }

    /// <summary>Checks the loads of a table in place of the case's own, on all cores.</summary>
    /// <param name="loads">The table.</param>
    /// <param name="onRow">As for <see cref="CheckLoads"/>.</param>
    /// <param name="progress">Gets the share of the table that has been read.</param>
    /// <param name="cancel">Stops the run, which then has no result.</param>
    /// <exception cref="InputException">The table cannot be used, or the case takes no loads.</exception>
    public CaseResult CheckTable(
        LoadSource loads,
        Action<LoadRow>? onRow = null,
        IProgress<double>? progress = null,
        CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(loads);
        return ReplacedLoadsCheck.Run(this, loads, onRow, progress, cancel);
    }

    /// <summary>Prepares as far as it can, and keeps in <see cref="Problems"/> the faults that allow a plan.</summary>
    /// <param name="anchorage">The case.</param>
    /// <param name="library">The rule sets.</param>
    /// <param name="ruleSet">The one to use in place of the case's own.</param>
    /// <param name="compiled">A variant of that rule set's program to run instead, such as a mutated one.</param>
    /// <param name="followLinks">False for a case that is itself linked.</param>
    /// <param name="cancel">Stops the wait.</param>
    internal static PreparedCase Of(
        CaseFile anchorage,
        RuleLibrary library,
        string? ruleSet,
        CompiledRules? compiled = null,
        bool followLinks = true,
        CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(anchorage);
        return Interruptible.Run(Prepare, cancel);

        PreparedCase Prepare()
        {
            var problems = new ProblemList();
            problems.AddRange(anchorage.Problems);
            var rules = problems.Catch(() => RulesFor(anchorage, library, ruleSet));
            Schema.Named("case").Validate(anchorage.Document, problems);
            if (rules is null || problems.Sorted().Any(SpoilsAll)) throw new InputException(problems.Sorted());

            cancel.ThrowIfCancellationRequested();
            var resolution =
                problems.Catch(() => new CaseResolution(anchorage, rules, library, problems, followLinks, cancel))
                ?? throw new InputException(problems.Sorted());

            cancel.ThrowIfCancellationRequested();
            var askedFor = (ruleSet ?? anchorage.RuleSet)!;
            compiled ??= rules.Compiled;
            return problems.Catch(() => new PreparedCase(anchorage, resolution, compiled, library, askedFor, problems))
                ?? throw new InputException(problems.Sorted());
        }
    }

    /// <summary>The rule set named, or else the case's own.</summary>
    internal static RuleSet RulesFor(CaseFile anchorage, RuleLibrary library, string? ruleSet)
    {
        if (ruleSet is not null) return library.Find(ruleSet, new Place(""));
        var place = Place.Of(anchorage.Document["ruleSet"] ?? anchorage.Document) with { Field = "ruleSet" };
        return library.Find(anchorage.RuleSet ?? throw Unnamed(anchorage, library, place), place);
    }

    internal LoadEnvelope NewEnvelope() => new(emptyEnvelope.Value);

    /// <summary>
    /// Lends a tracer with no steps yet, under a load or under none. All such tracers share the steps that do not
    /// depend on the load, so they take turns, and <paramref name="read"/> must not keep its own.
    /// </summary>
    internal T Read<T>(Load? load, Func<Tracer, T> read)
    {
        lock (Anchorage) return read(NewTracer(load));
    }

    /// <summary>Evaluates a load again, or none, for a tracer that shares nothing and so may be kept.</summary>
    internal (Tracer Tracer, Summary Summary) Trace(Load? load)
    {
        var frame = Plan.NewFrame();
        var summary = load is null ? Plan.Anchorage : Plan.Run(frame, load.Values);
        return (new Tracer(Plan, frame, load), summary);
    }

    /// <summary>The tracer that <see cref="Read"/> lends.</summary>
    internal Tracer NewTracer(Load? load)
    {
        if (load is null) return new Tracer(Plan, Plan.AnchorageFrame, null, Anchorage);
        var frame = Plan.NewFrame();
        Plan.Run(frame, load.Values);
        return new Tracer(Plan, frame, load, Anchorage);
    }

    /// <summary>
    /// A later format may mean something else by every key, and without its product a case has no anchor.
    /// </summary>
    private static bool SpoilsAll(Problem problem) =>
        problem is { Field: "formatVersion", Code: not Codes.Missing }
        || problem.Field.StartsWith(ProductChoice.Key, StringComparison.Ordinal);

    private static Message NewestEdition(RuleSetInfo rules) =>
        new(MessageKind.Note, "", $"No edition was named, so the newest is used: {rules.Name}.") { Title = "Edition" };

    private static InputException Unnamed(CaseFile anchorage, RuleLibrary library, Place place)
    {
        var document = anchorage.Document;
        if (document["sha256"] is not null && document["result"] is not null)
        {
            return Place.Of(document).Refusal(
                Codes.Missing,
                "this is a record, not a case",
                "give it to the command verify, or save its \"case\" as a file of its own");
        }

        if (document["sizes"] is not null)
        {
            return Place.Of(document).Refusal(
                Codes.Missing,
                "this is a product, not a case",
                "name it under \"product\" in a case, or give it to size --product");
        }

        var names = library.Catalog.Entries.Select(entry => entry.Name);
        return place.Refusal(Codes.Missing, "no rule set is named", $"write one of {string.Join(", ", names)}");
    }
}
