using System.Collections.Immutable;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine;

/// <summary>A <c>when</c> with the names that hold where it was written.</summary>
internal sealed record PendingGate(JToken Formula, Names Names);

/// <summary>What a rule inherits from the file and the uses around it.</summary>
internal sealed record Setting(Entry Entry, Names Names, Citation Citation)
{
    public IReadOnlyList<Index> Scope { get; init; } = [];

    public IReadOnlyList<PendingGate> Gates { get; init; } = [];

    public string? Context { get; init; }

    public Amendment? Amendment { get; init; } = Entry.Amendment;

    public int Depth { get; init; }

    /// <summary>How the uses around it relabel the rules of their blocks, by the full id.</summary>
    public ImmutableDictionary<string, JToken> Labels { get; init; } = [];

    /// <summary>Whether the rule, or a use around it, only keeps the books of a calculation.</summary>
    public bool IsBookkeeping { get; init; }

    /// <summary>This setting with the clause, <c>each</c> and <c>when</c> of a file or rule added.</summary>
    public Setting Within(JObject owner, Declarations declared)
    {
        var place = Place.Of(owner["each"] ?? owner) with { Field = owner.Text("id") ?? "each" };
        var setting = this with
        {
            Citation = Citation.Inherited.With(owner),
            IsBookkeeping = IsBookkeeping || owner.Flag("bookkeeping"),
            Gates = [.. Gates, .. owner.Items("when").Select(formula => new PendingGate(formula, Names))],
        };
        return owner.Texts("each").Aggregate(setting, (wider, name) => wider.Over(declared.IndexNamed(name, place), place));
    }

    public Setting Over(Index index, Place place)
    {
        if (Scope.Contains(index))
            throw place.Refusal(Codes.WrongScope, $"the rule ranges over {index.Name} twice", "use an alias of the collection for one of the two");
        if (Scope.Count >= Limits.Indices - 1)
            throw place.Refusal(Codes.Limit, $"the rule ranges over more than {Limits.Indices - 1} indices", "fold one away");
        return this with { Scope = [.. Scope, index] };
    }

    public Quantity Declare(
        Declarations declared, string id, Role role, JToken source, (DataType Type, Unit Unit) type, string? title = null, string? symbol = null)
    {
        var own = source as JObject;
        var label = Labels.GetValueOrDefault(Names.Prefix + id);
        return declared.Add(new Quantity(declared.NextNumber, Names.Declare(id), role, source)
        {
            Entry = Entry,
            Title = label?.Text("title") ?? title ?? own?.Text("title") ?? own?.Text("label") ?? id,
            Symbol = label?.Text("symbol") ?? symbol ?? own?.Text("symbol") ?? id[(id.LastIndexOf('.') + 1)..],
            Citation = Citation.With(label),
            Label = label,
            IsBookkeeping = IsBookkeeping,
            Type = type.Type,
            Unit = type.Unit,
            Scope = Scope,
            Context = Context,
            Amendment = Amendment,
            ResultName = role == Role.Value ? own?.Text("result") : null,
        });
    }

    public List<Gate> BindGates(Declarations declared, Quantity quantity) =>
        [.. Gates.Select(gate => new Gate(new Definer(declared, gate.Names, quantity).Condition(gate.Formula)))];
}
