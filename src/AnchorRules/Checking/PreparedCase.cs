using AnchorRules.Engine;

namespace AnchorRules;

/// <summary>A case that has been read against its rule set and planned, and is ready for loads.</summary>
internal sealed class PreparedCase
{
    /// <summary>The keys of a case that belong to no rule set.</summary>
    private static readonly string[] Envelope = ["$schema", "formatVersion", "title", "ruleSet", "project", ProductChoice.Key];

    private int diagnosed;

    private PreparedCase(CaseFile anchorage, CaseResolution resolution, Program program, RuleLibrary library, ProblemList problems)
    {
        (Case, Resolution, Problems) = (anchorage, resolution, problems);
        Plan = new Plan(FactReader.Read(program.Rules, resolution.Values, Envelope, library.OtherShapes, problems), program);
        Anchorage = new Tracer(Plan, Plan.Fixed);
        LoadConditions = resolution.Product?.CheckConditions(Plan, problems) ?? [];
        var diagnosis = new Diagnosis(Anchorage, problems);
        diagnosis.RequiredInputs();
        if (!Plan.Anchorage.IsUsable) diagnosis.Outcomes(Plan.Anchorage.Verdict);
    }

    public CaseFile Case { get; }

    public CaseResolution Resolution { get; }

    /// <summary>The faults found so far. They are thrown together, once the loads have been tried too.</summary>
    public ProblemList Problems { get; }

    public Plan Plan { get; }

    /// <summary>The rule set as id@edition, with the revision if one was asked for.</summary>
    public string RuleSetName { get; private init; } = "";

    /// <summary>What the product's values ask of each load.</summary>
    public ProductCondition[] LoadConditions { get; }

    /// <summary>The table that stands in for the case's own loads, if one does.</summary>
    public LoadSource? Table { get; set; }

    /// <summary>What was assumed or left out when that table was read.</summary>
    public IReadOnlyList<string> TableNotes { get; set; } = [];

    /// <summary>Traces what does not depend on the load. Lock it while it, or a tracer that shares it, is in use.</summary>
    public Tracer Anchorage { get; }

    /// <summary>What the result must say about how the case was read, beyond what its rules say.</summary>
    public List<Message> Remarks => Resolution.Remarks;

    /// <param name="anchorage">The case.</param>
    /// <param name="library">The rule sets.</param>
    /// <param name="ruleSet">The one to use in place of the case's own.</param>
    /// <param name="program">A variant of that rule set's program to run instead, such as a mutated one.</param>
    /// <param name="followLinks">False for a case that is itself linked.</param>
    public static PreparedCase Of(CaseFile anchorage, RuleLibrary library, string? ruleSet, Program? program = null, bool followLinks = true)
    {
        var problems = new ProblemList();
        problems.AddRange(anchorage.Problems);
        var rules = problems.Catch(() => RulesFor(anchorage, library, ruleSet));
        Schema.Named("case").Validate(anchorage.Document, problems);

        // A later format may mean something else by every key, and without its product a case would lack every value of the anchor.
        var hopeless = problems.Sorted().Any(problem =>
            problem is { Field: "formatVersion", Code: not Codes.Missing } || problem.Field.StartsWith(ProductChoice.Key, StringComparison.Ordinal));
        var resolution = rules is null || hopeless ? null : problems.Catch(() => new CaseResolution(anchorage, rules, library, problems, followLinks));
        if (rules is null || resolution is null) throw new InputException(problems.Sorted());

        var asked = (ruleSet ?? anchorage.RuleSet)!;
        var edition = ReleasedRevision.WithoutRevision(asked);
        var prepared = problems.Catch(() => new PreparedCase(anchorage, resolution, program ?? rules.Program, library, problems)
        {
            RuleSetName = rules.Info.Name + asked[edition.Length..],
        });
        if (prepared is null) throw new InputException(problems.Sorted());
        if (edition == rules.Info.Id)
            prepared.Remarks.Add(new Message(MessageKind.Note, "", $"No edition was named, so the newest is used: {rules.Info.Name}.") { Title = "Edition" });
        return prepared;
    }

    /// <summary>The rule set named, or else the case's own.</summary>
    public static RuleSet RulesFor(CaseFile anchorage, RuleLibrary library, string? ruleSet)
    {
        var place = ruleSet is null ? Place.Of(anchorage.Document["ruleSet"] ?? anchorage.Document) with { Field = "ruleSet" } : new Place("");
        return library.Find(ruleSet ?? anchorage.RuleSet ?? throw Unnamed(anchorage, library, place), place);
    }

    /// <summary>Checks the case under its own loads.</summary>
    public CaseResult Check()
    {
        var loads = Plan.NeedsLoads ? Plan.Facts.Loads : [];
        if (Plan.NeedsLoads && loads.Count == 0 && !Problems.Mentions(CasePath.Loads) && !ChecksAreUndecided())
        {
            var place = Place.Of(Case.Document[CasePath.Loads] ?? Case.Document) with { Field = CasePath.Loads };
            Problems.Add(Codes.Missing, place, "there is no load", "add at least one, such as { \"name\": \"LC1\", \"N\": 5 }");
        }

        if (!Plan.NeedsLoads && Plan.Facts.Loads.Count > 0) Plan.Facts.Unused.Add(CasePath.Loads);
        if (loads.Count * Plan.WorkPerLoad > Limits.CaseWork)
            throw Place.Of(Case.Document[CasePath.Loads]!).Refusal(
                Codes.Limit, "with so many loads, this case would take too long", "give them as a table with --loads, or split them");

        var (sweep, frame) = (new Sweep(Plan), Plan.NewFrame());
        var results = new List<LoadResult>();
        foreach (var load in loads)
        {
            var summary = Plan.Run(frame, load.Values);
            if (!summary.IsUsable) Diagnose(load);
            foreach (var condition in LoadConditions.Where(condition => !condition.Allows(load.Values)))
                Problems.Add(condition.BreachBy(load));
            if (sweep.Add(summary, frame)) sweep.Keep(results.Count, load);
            results.Add(new LoadResult(this, load, summary));
        }

        ThrowIfUnusable();
        return new CaseResult(this, sweep, results, position => results[(int)position]);
    }

    /// <summary>Finds out why a load cannot be used, and keeps the faults for <see cref="ThrowIfUnusable"/>.</summary>
    public void Diagnose(Load load)
    {
        lock (Anchorage)
        {
            // Each diagnosis costs a trace, and most loads fail for the same cause.
            if (Problems.IsFull || ++diagnosed > Limits.Problems) return;
            var (tracer, summary) = Trace(load);
            new Diagnosis(tracer, Problems).Outcomes(summary.Verdict);
            if (Problems.Count == 0) Problems.Add(Codes.NotComputable, load.Place, "the load cannot be evaluated", "report this as a fault of the engine");
        }
    }

    public void ThrowIfUnusable()
    {
        if (!Plan.Anchorage.IsUsable && Problems.Count == 0)
            Problems.Add(Codes.NotComputable, new Place(Case.Name), "the case cannot be evaluated", "report this as a fault of the engine");
        var rules = Plan.Rules;
        if (Problems.Count == 0 && Plan.Anchorage.Verdict == Verdict.Pass && Plan.Checks.Count == 0
            && !rules.Quantities.Any(quantity => quantity.ResultName is not null && !quantity.PerLoad && !double.IsNaN(Plan.Fixed.Run(quantity)[0])))
        {
            Problems.Add(
                Codes.Gap,
                new Place(Case.Name),
                $"no check or result of {rules.Info.Name} applies to this case",
                "check the method of the case, or the conditions of the rules");
        }

        Problems.ThrowIfAny();
    }

    /// <summary>Evaluates a load again, in a frame of its own that a tracer can read.</summary>
    public (Tracer Tracer, Summary Summary) Trace(Load load)
    {
        var frame = Plan.NewFrame();
        return (new Tracer(Plan, frame, load, Anchorage), Plan.Run(frame, load.Values));
    }

    /// <summary>A tracer with no steps yet, under a load or under none. Lock <see cref="Anchorage"/> while it is in use.</summary>
    public Tracer NewTracer(Load? load) => load is null ? new Tracer(Plan, Plan.Fixed, null, Anchorage) : Trace(load).Tracer;

    /// <summary>Whether a fault, such as a missing method, leaves it open if any check applies. The case may then need no loads.</summary>
    private bool ChecksAreUndecided() => Problems.Count > 0 && Plan.Checks.All(check =>
        check.Quantity.Gates is [{ Condition.Target: { PerLoad: false } first }, ..] && Slot.IsBlocked(Plan.Fixed.Run(first)[0]));

    private static InputException Unnamed(CaseFile anchorage, RuleLibrary library, Place place) => anchorage.Document switch
    {
        var record when record["sha256"] is not null && record["result"] is not null =>
            Place.Of(record).Refusal(Codes.Missing, "this is a record, not a case", "give it to the command verify, or save its \"case\" as a file of its own"),
        var product when product["sizes"] is not null =>
            Place.Of(product).Refusal(Codes.Missing, "this is a product, not a case", "name it under \"product\" in a case, or give it to size --product"),
        _ => place.Refusal(Codes.Missing, "no rule set is named", $"write one of {string.Join(", ", library.Catalog.Entries.Select(entry => entry.Name))}"),
    };
}
