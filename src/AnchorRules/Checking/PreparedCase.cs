using AnchorRules.Engine;

namespace AnchorRules;

/// <summary>A case that has been read against its rule set and planned, and is ready for loads.</summary>
internal sealed class PreparedCase
{
    /// <summary>The keys of a case that belong to no rule set.</summary>
    private static readonly string[] Envelope = ["$schema", "formatVersion", "title", "ruleSet", "project"];

    private readonly ProblemList problems;

    /// <param name="anchorage">The case.</param>
    /// <param name="program">The rules to apply.</param>
    /// <param name="otherShapes">The keys that other rule sets know, which are accepted as unused.</param>
    /// <param name="problems">Faults found so far. They are thrown with the rest, when the loads are checked.</param>
    public PreparedCase(CaseFile anchorage, Program program, Func<IEnumerable<Shape>> otherShapes, ProblemList problems)
    {
        this.problems = problems;
        Case = anchorage;
        Plan = new Plan(FactReader.Read(program.Rules, anchorage.Document, Envelope, otherShapes, problems), program);
        Anchorage = new Tracer(Plan, Plan.Fixed);
        var diagnosis = new Diagnosis(Anchorage, problems);
        diagnosis.RequiredInputs();
        if (!Plan.Anchorage.IsUsable) diagnosis.Outcomes(Plan.Anchorage.Verdict);
    }

    public CaseFile Case { get; }

    public Plan Plan { get; }

    /// <summary>Traces what does not depend on the load. Lock it while it, or a tracer that shares it, is in use.</summary>
    public Tracer Anchorage { get; }

    /// <summary>What the result must say about how the case was read, beyond what its rules say.</summary>
    public List<Message> Remarks { get; } = [];

    /// <param name="anchorage">The case.</param>
    /// <param name="library">The rule sets.</param>
    /// <param name="ruleSet">The one to use in place of the case's own.</param>
    /// <param name="program">A variant of that rule set's program to run instead, such as a mutated one.</param>
    public static PreparedCase Of(CaseFile anchorage, RuleLibrary library, string? ruleSet, Program? program = null)
    {
        var problems = new ProblemList();
        problems.AddRange(anchorage.Problems);
        var name = ruleSet ?? anchorage.RuleSet;
        var place = ruleSet is null ? Place.Of(anchorage.Document["ruleSet"] ?? anchorage.Document) with { Field = "ruleSet" } : new Place("");
        var rules = problems.Catch(() => library.Catalog.Find(name ?? throw Unnamed(library, place), place).Rules);
        Schema.Named("case").Validate(anchorage.Document, problems);

        // A later format may mean something else by every key.
        if (rules is null || (problems.Mentions("formatVersion") && anchorage.Document["formatVersion"] is not null)) throw new InputException(problems.Sorted());

        var prepared = new PreparedCase(anchorage, program ?? rules.Program, () => ShapesOf(library), problems);
        if (name != rules.Info.Name)
            prepared.Remarks.Add(new Message(MessageKind.Note, "", $"No edition was named, so the newest is used: {rules.Info.Name}.") { Title = "Edition" });
        return prepared;
    }

    /// <summary>Checks the case under its own loads.</summary>
    public CaseResult Check()
    {
        var loads = Plan.NeedsLoads ? Plan.Facts.Loads : [];
        if (Plan.NeedsLoads && loads.Count == 0 && !problems.Mentions(CasePath.Loads))
        {
            var place = Place.Of(Case.Document[CasePath.Loads] ?? Case.Document) with { Field = CasePath.Loads };
            problems.Add(Codes.Missing, place, "there is no load", "add at least one, such as { \"name\": \"LC1\", \"N\": 5 }");
        }

        if (!Plan.NeedsLoads && Plan.Facts.Loads.Count > 0) Plan.Facts.Unused.Add(CasePath.Loads);
        var (sweep, frame) = (new Sweep(Plan), Plan.NewFrame());
        var results = new List<LoadResult>();
        foreach (var load in loads)
        {
            var summary = Plan.Run(frame, load.Values);
            if (!summary.IsUsable) Diagnose(load);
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
            if (problems.Count >= Limits.Problems) return;
            var (tracer, summary) = Trace(load);
            new Diagnosis(tracer, problems).Outcomes(summary.Verdict);
            if (problems.Count == 0) problems.Add(Codes.NotComputable, load.Place, "the load cannot be evaluated", "report this as a fault of the engine");
        }
    }

    public void ThrowIfUnusable()
    {
        if (!Plan.Anchorage.IsUsable && problems.Count == 0)
            problems.Add(Codes.NotComputable, new Place(Case.Name), "the case cannot be evaluated", "report this as a fault of the engine");
        var rules = Plan.Rules;
        if (problems.Count == 0 && Plan.Anchorage.Verdict == Verdict.Pass && Plan.Checks.Count == 0
            && !rules.Quantities.Any(quantity => quantity.ResultName is not null && !quantity.PerLoad && !double.IsNaN(Plan.Fixed.Run(quantity)[0])))
        {
            problems.Add(Codes.Gap, new Place(Case.Name), $"no check or result of {rules.Info.Name} applies to this case", "check the method of the case, or the conditions of the rules");
        }

        problems.ThrowIfAny();
    }

    /// <summary>Evaluates a load again, in a frame of its own that a tracer can read.</summary>
    public (Tracer Tracer, Summary Summary) Trace(Load load)
    {
        var frame = Plan.NewFrame();
        return (new Tracer(Plan, frame, load, Anchorage), Plan.Run(frame, load.Values));
    }

    private static InputException Unnamed(RuleLibrary library, Place place) =>
        place.Refusal(Codes.Missing, "no rule set is named", $"write one of {string.Join(", ", library.Catalog.Entries.Select(entry => entry.Name))}");

    /// <summary>A rule set that is broken itself has no say in whether a key is known.</summary>
    private static IEnumerable<Shape> ShapesOf(RuleLibrary library) =>
        library.Catalog.Entries.Select(entry => new ProblemList().Catch(() => entry.Rules.Shape)).OfType<Shape>();
}
