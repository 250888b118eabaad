using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Units;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Rules;

/// <summary>
/// One named thing that the engine holds a value for, once for each member of its <see cref="Scope"/>. A rule gives one
/// or several. Filled in while its rule set loads, and never changed afterwards.
/// </summary>
internal sealed class Quantity(int number, string id, Role role, JToken source)
{
    public int Number { get; } = number;

    public string Id { get; } = id;

    public Role Role { get; } = role;

    /// <summary>The JSON that defines it. The rules of a block share theirs among all uses.</summary>
    public JToken Source { get; } = source;

    /// <summary>The rule of the rule set that it belongs to: its own, or the use that it came from.</summary>
    public required Entry Entry { get; init; }

    public required string Title { get; init; }

    public required string Symbol { get; init; }

    public required Citation Citation { get; init; }

    public required DataType Type { get; init; }

    public Unit Unit { get; init; } = Unit.One;

    public required IReadOnlyList<IndexVariable> Scope { get; init; }

    /// <summary>The title of the use that it came from.</summary>
    public string? UseTitle { get; init; }

    /// <summary>What that use calls it and cites for it, in place of what its block does.</summary>
    public JToken? Relabelling { get; init; }

    /// <summary>Whether a printed calculation leaves it out.</summary>
    public bool IsBookkeeping { get; init; }

    /// <summary>Set if an overlay wrote this rule.</summary>
    public Amendment? Amendment { get; init; }

    /// <summary>Read in order; the first that does not come out as expected makes it not applicable.</summary>
    public IReadOnlyList<Gate> Gates { get; set; } = [];

    /// <summary>Exactly one must apply. For an input, its default formula.</summary>
    public IReadOnlyList<Branch> Branches { get; set; } = [];

    /// <summary>The input that governs whenever the case gives it.</summary>
    public Reference? Given { get; set; }

    /// <summary>
    /// What it is computed from without a formula: a check's sides, the checks of an id, a call's arguments, an
    /// output's call.
    /// </summary>
    public IReadOnlyList<Quantity> Operands { get; set; } = [];

    public InputRule? Input { get; set; }

    public CheckRule? Check { get; set; }

    public MessageRule? Message { get; set; }

    public SolverCall? Call { get; set; }

    /// <summary>The name under which the result lists it.</summary>
    public string? ResultName { get; init; }

    /// <summary>Whether it can change from one load to the next.</summary>
    public bool PerLoad { get; set; }

    public Place Place => Place.Of(Source) with { Field = Id };

    /// <summary>For an argument or side whose formula is just a name, that name. A trace passes through it.</summary>
    public Reference? Alias =>
        Role is Role.Argument or Role.Side && Branches is [{ Formula: Reference name }] ? name : null;

    /// <summary>Whether a check or requirement is the rule set's own, and not the guideline's.</summary>
    public bool IsBeyondText => Role is Role.Check or Role.Requirement && Source.Flag("beyondText");

    /// <summary>Whether a result can state it, so that it must be evaluated.</summary>
    public bool IsOutcome => Role is Role.Check or Role.Requirement or Role.Note || ResultName is not null;

    /// <summary>
    /// Only a value may inherit "not applicable" from its formula. Anywhere else that would skip a proof silently.
    /// </summary>
    public bool IsStrict => Role is not (Role.Value or Role.Argument or Role.Input);

    /// <summary>Everything that its value can depend on.</summary>
    public IEnumerable<Quantity> Reads =>
        Conditions
            .Concat(Branches.SelectMany(branch => branch.Formula?.Reads() ?? []))
            .Concat(Given is null ? Operands : [Given.Target]);

    public IEnumerable<Quantity> Conditions =>
        Gates.Select(gate => gate.Condition.Target)
            .Concat(Branches.Select(branch => branch.When?.Target).OfType<Quantity>());

    /// <summary>What it cites itself, and for its cases and waivers.</summary>
    public IEnumerable<Citation> Citations =>
        Branches.Select(branch => branch.Citation)
            .Concat(Gates.Select(gate => gate.Citation).OfType<Citation>())
            .Prepend(Citation);

    /// <summary>What a result shows beside it, without its value depending on them.</summary>
    public IEnumerable<Quantity> Shows =>
        Texts.SelectMany(text => text.References)
            .Concat(Check?.References ?? [])
            .Append(Message?.AcceptedIf)
            .OfType<Reference>()
            .Select(reference => reference.Target);

    private IEnumerable<Template> Texts => Gates.Select(gate => gate.Reason).Append(Message?.Text).OfType<Template>();

    /// <summary>What it means that a true-or-false rule has this value; null if the rule does not say.</summary>
    public string? SentenceFor(bool value)
    {
        if (Role != Role.Value) return null;
        return Source.Text(value ? "ifTrue" : "ifFalse");
    }

    public override string ToString() => Id;
}
