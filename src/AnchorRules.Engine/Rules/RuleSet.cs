using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Selection;

namespace AnchorRules.Engine.Rules;

/// <summary>
/// A loaded rule set: every formula parsed, type-checked and free of cycles. Immutable and thread-safe.
/// </summary>
internal sealed class RuleSet
{
    private readonly Dictionary<string, Quantity> byId;
    private readonly Lazy<Selector> selector;
    private readonly Lazy<Presentation> presentation;

    public RuleSet(RuleSetSource source, RuleBook book, SymbolTable declared)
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
        Compiled = new CompiledRules(this);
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

    public IReadOnlyList<IndexVariable> Indices { get; }

    public ChoiceTable Words { get; }

    /// <summary>The keys that a case may have.</summary>
    public CaseShape Shape { get; }

    public Presentation Presentation => presentation.Value;

    public CompiledRules Compiled { get; }

    public Selector Selector => selector.Value;

    /// <exception cref="InputException">With every fault found.</exception>
    public static RuleSet Load(RuleSetSource source, IReadOnlyList<Solver> solvers, bool keepConditionsApart = false) =>
        new RuleSetLoader(source, solvers, keepConditionsApart).Load();

    public Quantity? Find(string id) => byId.GetValueOrDefault(id);
}
