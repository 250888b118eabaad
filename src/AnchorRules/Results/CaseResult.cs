using AnchorRules.Checking;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Results;
using AnchorRules.Engine.Tracing;
using AnchorRules.Results;
using AnchorRules.Threading;

namespace AnchorRules;

/// <summary>
/// The result of checking a case. Every view of it, from the terminal to the report, only shows what is here.
/// Thread-safe.
/// </summary>
public sealed class CaseResult
{
    /// <summary>Of a table with more loads than this, a result holds only those that it must trace.</summary>
    internal const int MostLoadsListed = 1000;

    private readonly Lazy<Outcomes> anchorage;
    private readonly Lazy<IReadOnlyList<GoverningCheck>> worst;
    private readonly Lazy<IReadOnlyList<Message>> messages;
    private readonly Lazy<IReadOnlyList<string>> unusedValues;

    internal CaseResult(
        PreparedCase prepared,
        LoadEnvelope envelope,
        IReadOnlyList<LoadResult> loads,
        Func<long, LoadResult> loadAt,
        ReplacedLoads? replaced = null)
    {
        Replaced = replaced;
        Prepared = prepared;
        Envelope = envelope;
        Loads = loads;

        var kept = envelope.Kept.Select(each => loadAt(each.Position)).ToList();
        if (kept.Count == 0 && loads.Count > 0) kept.Add(loads[0]);
        Decisive = kept;

        var withoutLoad = prepared.Plan.Anchorage;
        Verdict = Enum.GetValues<Verdict>()
            .Where(verdict => envelope.CountOf(verdict) > 0)
            .Append(withoutLoad.Verdict)
            .Max();
        var summaries = Decisive.Select(load => load.Summary).Append(withoutLoad);
        Utilisation = summaries.MaxBy(summary => summary.Utilisation).FiniteUtilisation;

        // A tracer of its own, so that the trace holds just what these outcomes need.
        anchorage = new(() => prepared.Read(null, tracer => new Outcomes(tracer)));
        worst = new(FindWorst);
        messages = new(GatherMessages);
        unusedValues = new(FindUnusedValues);
    }

    /// <summary>The case that was checked.</summary>
    public CaseFile Case => Prepared.Case;

    /// <summary>The rule set that was applied.</summary>
    public RuleSetInfo RuleSet => Prepared.Plan.Rules.Info;

    /// <summary>The verdict over all loads.</summary>
    public Verdict Verdict { get; }

    /// <summary>The highest utilisation; 0 if no check is required, and null if one has no resistance.</summary>
    public double? Utilisation { get; }

    /// <summary>The check and load with that utilisation; null if no check is required.</summary>
    public GoverningCheck? Governing =>
        WorstChecks.Where(worst => worst.Check.Severity > 0).MaxBy(worst => worst.Check.Severity);

    /// <summary>For each check id, its worst instance over all loads, in the order of the rules.</summary>
    public IReadOnlyList<GoverningCheck> WorstChecks => worst.Value;

    /// <summary>Broken requirements first, then warnings, notes and the duties left to the engineer.</summary>
    public IReadOnlyList<Message> Messages => messages.Value;

    /// <summary>What the rule set derives rather than checks, by name.</summary>
    public IReadOnlyDictionary<string, TraceStep> Results =>
        anchorage.Value.Results.Where(step => step.Instance.Members.Count == 0)
            .DistinctBy(step => step.Instance.Quantity.ResultName)
            .ToDictionary(step => step.Instance.Quantity.ResultName!);

    /// <summary>The checks that do not depend on the load.</summary>
    public IReadOnlyList<CheckResult> Checks => anchorage.Value.Checks;

    /// <summary>
    /// The loads. If more than 1000 replace the case's own, only those that govern or cause a message.
    /// </summary>
    public IReadOnlyList<LoadResult> Loads { get; }

    /// <summary>How many loads were checked.</summary>
    public long LoadCount => Envelope.Count;

    /// <summary>How many loads were checked, by their verdict.</summary>
    public IReadOnlyDictionary<Verdict, long> LoadCounts =>
        Enum.GetValues<Verdict>().ToDictionary(verdict => verdict, Envelope.CountOf);

    /// <summary>The steps behind the results, checks and messages that do not depend on the load.</summary>
    public IReadOnlyList<TraceStep> Trace => anchorage.Value.Trace;

    /// <summary>Every input that has a value, with its origin. The loads are not among them.</summary>
    public IReadOnlyList<TraceStep> Inputs
    {
        get
        {
            var plan = Prepared.Plan;
            var inputs = plan.Rules.Inputs
                .Where(input => !input.PerLoad)
                .SelectMany(plan.Layout.Instances)
                .Where(input => !Slot.IsBlocked(plan.AnchorageFrame[input]));
            return Prepared.Read(null, tracer => inputs.Select(tracer.DescribeAlone).ToList());
        }
    }

    /// <summary>The keys of the case that this rule set does not use, but another does.</summary>
    public IReadOnlyList<string> Unused => Prepared.Plan.Facts.Unused.AsReadOnly();

    /// <summary>
    /// The keys of the ETA's values that no check, requirement or result needs under the loads that govern.
    /// </summary>
    public IReadOnlyList<string> UnusedValues => unusedValues.Value;

    /// <summary>The rules that the selection switched off for this anchorage.</summary>
    public IReadOnlyList<RuleNotApplied> NotApplied =>
    [
        .. from rule in Outcomes.RuledOutRules(Prepared.Plan)
           let entry = rule.Quantity.Entry
           select new RuleNotApplied(entry.Key, entry.Clause, rule.Reason),
    ];

    /// <summary>The broken requirement that decides the verdict ahead of any check; null if all are kept.</summary>
    public Message? Broken => Messages.FirstOrDefault(message => message.Kind <= MessageKind.Fail);

    /// <summary>
    /// What was derived, if all requirements hold but no load was checked. Views show it in place of a pass.
    /// </summary>
    public Message? Derived =>
        Verdict == Verdict.Pass ? anchorage.Value.Messages.FirstOrDefault(message => message.IsHeadline) : null;

    /// <summary>The verdict in capitals, or <c>DERIVED</c> for a pass that no load stands behind.</summary>
    public string Headline => Derived is null ? Verdict.InCapitals() : "DERIVED";

    internal PreparedCase Prepared { get; }

    internal LoadEnvelope Envelope { get; }

    /// <summary>Null if the case was checked under its own loads.</summary>
    internal ReplacedLoads? Replaced { get; }

    /// <summary>The loads that govern a check or give rise to a message, or else the first.</summary>
    internal IReadOnlyList<LoadResult> Decisive { get; }

    /// <summary>
    /// Why a quantity has its value: a tree from it down to the inputs, one for each edge, anchor or set that it has.
    /// </summary>
    /// <param name="quantity">The id of a rule, check or input; null for what decided the verdict.</param>
    /// <param name="load">The name of a load; null for the one that governs.</param>
    /// <exception cref="InputException">There is no such quantity or load.</exception>
    public IReadOnlyList<Explanation> Explain(string? quantity = null, string? load = null) =>
        Explainer.Explain(this, quantity, load);

    /// <inheritdoc cref="Explain(string, string)"/>
    public IReadOnlyList<Explanation> Explain(string? quantity, string? load, CancellationToken cancel) =>
        Interruptible.Run(() => Explainer.Explain(Traced(cancel), quantity, load), cancel);

    /// <summary>The result in the JSON format of the command line.</summary>
    public string ToJson() => ToJson(CancellationToken.None);

    /// <inheritdoc cref="ToJson()"/>
    public string ToJson(CancellationToken cancel) =>
        Interruptible.Run(() => JsonOutput.Text(writer => ResultJson.Write(writer, this, cancel)), cancel);

    /// <summary>Works out the checks of the loads that govern one by one, so that a token can stop it.</summary>
    internal CaseResult Traced(CancellationToken cancel)
    {
        foreach (var load in Decisive)
        {
            cancel.ThrowIfCancellationRequested();
            _ = load.Checks;
        }

        return this;
    }

    private List<GoverningCheck> FindWorst()
    {
        var all = Decisive.SelectMany(load => load.Checks.Select(check => new GoverningCheck(load, check)))
            .Concat(Checks.Select(check => new GoverningCheck(null, check)));
        return [.. all.GroupBy(candidate => candidate.Check.Id).Select(same => same.MaxBy(Rank)!)];

        static (double Severity, bool IsNotComputed) Rank(GoverningCheck candidate) =>
            (candidate.Check.Severity, candidate.Check.Status == CheckStatus.NotComputed);
    }

    private List<string> FindUnusedValues()
    {
        var plan = Prepared.Plan;
        var written = plan.Rules.Inputs.Where(input => input is { Input.Source: not null, PerLoad: false })
            .SelectMany(plan.Layout.Instances)
            .Where(input => plan.Facts.Written.ContainsKey(input.Address(plan.Layout)))
            .ToLookup(input => input.Quantity);
        var usage = new InputUsage([.. written.Select(values => values.Key)]);
        Prepared.Read(null, Add);
        foreach (var load in Decisive) Prepared.Read(load.Load, Add);
        return [.. usage.Unread.SelectMany(input => written[input]).Select(plan.Facts.FieldOf)];

        InputUsage Add(Tracer tracer)
        {
            usage.Add(tracer);
            return usage;
        }
    }

    private List<Message> GatherMessages()
    {
        var fromLoads = Decisive.SelectMany(load => load.Messages)
            .DistinctBy(message => message.Step)
            .DistinctBy(message => (message.Clause, message.Text));
        var remarks = Caveats.Of(this).Concat(Prepared.Remarks).Concat(Replaced?.Remarks ?? []);
        return [.. anchorage.Value.Messages.Concat(fromLoads).Concat(remarks).OrderBy(message => message.Kind)];
    }
}
