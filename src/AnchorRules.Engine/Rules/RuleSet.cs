namespace AnchorRules.Engine;

/// <summary>A loaded rule set: every formula parsed, type-checked and free of cycles. Immutable and thread-safe.</summary>
internal sealed class RuleSet
{
    private readonly Dictionary<string, Quantity> byId;
    private readonly Lazy<Selector> selector;
    private readonly Lazy<Presentation> presentation;

    public RuleSet(RuleSetSource source, RuleBook book, Declarations declared)
    {
        Source = source;
        Book = book;
        Quantities = declared.Quantities;
        Collections = declared.Collections;
        Indices = declared.Indices;
        Words = declared.Words;
        Shape = declared.Shape;
        byId = declared.ById;
        Inputs = [.. Quantities.Where(quantity => quantity.Role == Role.Input)];
        LoadInputs = [.. Inputs.Where(input => input.PerLoad)];
        Program = new Program(this);
        selector = new(() => new Selector(this));
        presentation = new(() => new PresentationReader(declared).Read(source));
    }

    public RuleSetSource Source { get; }

    /// <summary>The rules as written, with those of an overlay in their places.</summary>
    public RuleBook Book { get; }

    public RuleSetInfo Info => Source.Info;

    /// <summary>In the order of the files, each at the position of its <see cref="Quantity.Number"/>.</summary>
    public IReadOnlyList<Quantity> Quantities { get; }

    public IReadOnlyList<Quantity> Inputs { get; }

    /// <summary>The components of a load, in the order in which a plan takes them.</summary>
    public IReadOnlyList<Quantity> LoadInputs { get; }

    public IReadOnlyList<Collection> Collections { get; }

    public IReadOnlyList<Index> Indices { get; }

    public Words Words { get; }

    /// <summary>The keys that a case may have.</summary>
    public Shape Shape { get; }

    public Presentation Presentation => presentation.Value;

    public Program Program { get; }

    public Selector Selector => selector.Value;

    /// <exception cref="InputException">With every fault found.</exception>
    public static RuleSet Load(RuleSetSource source, IReadOnlyList<Solver> solvers, bool keepConditionsApart = false)
    {
        var problems = new ProblemList();
        source.Validate(problems);
        problems.ThrowIfAny();

        Pin.Check(source);
        var basis = source.Base is null ? null : Load(source.Base, solvers);
        var book = basis is null ? RuleBook.Of(source, problems) : new Overlay(source, basis, problems).Merge();
        var declared = new Declarations(problems) { KeepsConditionsApart = keepConditionsApart };
        var definitions = new Declarer(declared, solvers, problems).Declare(book, source.InputSources);
        if (basis is not null) OverlayLimits.CheckFit(basis, declared, problems);
        foreach (var define in definitions) define();
        Dependencies.Resolve(declared.Quantities, problems);
        ReadingIds.Check(declared.Quantities, problems);
        problems.ThrowIfAny();
        if (basis is not null) OverlayLimits.CheckReads(source.Info.Name, basis, declared, problems);
        var rules = new RuleSet(source, book, declared);

        // Shipped content has passed this in the product's tests, so only a report pays for it.
        if (!source.Shipped) _ = rules.Presentation;
        return rules;
    }

    public Quantity? Find(string id) => byId.GetValueOrDefault(id);
}
