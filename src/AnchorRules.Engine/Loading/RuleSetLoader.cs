using AnchorRules.Engine.Overlays;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Loading;

/// <summary>
/// Loads one rule set in two passes. The first declares the quantities of every rule, so that formulas may name rules
/// in any order. The second binds the formulas.
/// </summary>
internal sealed class RuleSetLoader
{
    private readonly RuleSetSource source;
    private readonly List<Action> bindings = [];

    public RuleSetLoader(RuleSetSource source, IReadOnlyList<Solver> solvers, bool keepConditionsApart)
    {
        this.source = source;
        Solvers = solvers;
        Declared = new SymbolTable(Problems) { KeepsConditionsApart = keepConditionsApart };
    }

    public IReadOnlyList<Solver> Solvers { get; }

    public ProblemList Problems { get; } = new();

    public SymbolTable Declared { get; }

    /// <exception cref="InputException">With every fault found.</exception>
    public RuleSet Load()
    {
        source.Validate(Problems);
        Problems.ThrowIfAny();
        OverlayPin.Check(source);

        var basis = source.Base is null ? null : RuleSet.Load(source.Base, Solvers);
        var book = basis is null ? RuleBook.Of(source, Problems) : new OverlayMerger(source, basis, Problems).Merge();
        DeclareAll(book);
        if (basis is not null) OverlayChecks.CheckTypes(basis, Declared, Problems);

        foreach (var binding in bindings) Try(binding);
        new Dependencies(Declared.Quantities, Problems).Resolve();
        ReadingIds.Check(Declared.Quantities, Problems);
        Problems.ThrowIfAny();
        if (basis is not null) OverlayChecks.CheckReads(source.Info.Name, basis, Declared, Problems);

        var rules = new RuleSet(source, book, Declared);

        // Shipped content has passed this in the product's tests, so only a report pays for it.
        if (!source.Shipped) _ = rules.Presentation;
        return rules;
    }

    /// <summary>Runs a step and keeps its faults. Does nothing once the rule set is too large.</summary>
    public void Try(Action step)
    {
        if (Declared.Budget.IsExhausted) return;
        try
        {
            step();
        }
        catch (InputException refusal)
        {
            Problems.AddRange(refusal.Problems);
        }
    }

    /// <summary>Puts off binding a quantity's gates and formulas until all names are known.</summary>
    /// <param name="quantity">The quantity.</param>
    /// <param name="context">Gives the gates.</param>
    /// <param name="bind">Binds the formulas.</param>
    /// <param name="names">What names mean in those formulas, if not what they do in the context.</param>
    public void BindLater(Quantity quantity, RuleContext context, Action<QuantityBinder> bind, NameScope? names = null)
    {
        bindings.Add(() => BindGates(quantity, context));
        bindings.Add(() => bind(new QuantityBinder(Declared, names ?? context.Names, quantity)));
    }

    private void DeclareAll(RuleBook book)
    {
        var names = new NameScope(Declared);
        var inputs = new InputLoader(this, source.InputSources);
        var rules = new RuleLoader(this, book.Blocks);
        new CollectionLoader(this).Declare(book.Collections);
        foreach (var entry in book.Inputs)
        {
            var context = new RuleContext(entry, names, new Citation(entry.Clause));
            Try(() => inputs.Declare(context));
        }

        foreach (var entry in book.Rules)
        {
            var context = new RuleContext(entry, names, Citation.None);
            Try(() => rules.Declare(entry.Json, context.Within(entry.File, Declared)));
        }

        // Formulas that name a rule which could not be declared would only repeat its fault.
        var allDeclared = Problems.Sorted().All(problem => problem.Code is Codes.Duplicate or Codes.MissingClause);
        if (!allDeclared || Declared.Budget.IsExhausted) Problems.ThrowIfAny();
    }

    private void BindGates(Quantity quantity, RuleContext context)
    {
        var gates = new List<Gate>();
        foreach (var gate in context.Gates)
        {
            var binder = new QuantityBinder(Declared, gate.Names, quantity);
            gates.Add(new Gate(binder.BindCondition(gate.Formula)));
        }

        quantity.Gates = gates;
    }
}
