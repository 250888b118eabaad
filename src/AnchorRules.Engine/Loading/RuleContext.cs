using System.Collections.Immutable;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Loading;

/// <summary>A <c>when</c> with the names that hold where it was written.</summary>
internal sealed record UnboundGate(JToken Formula, NameScope Names);

/// <summary>What a rule inherits from the file and the uses around it.</summary>
internal sealed record RuleContext(Entry Entry, NameScope Names, Citation Citation)
{
    /// <summary>One index is left for an aggregate.</summary>
    private const int MaxScope = Limits.Indices - 1;

    public IReadOnlyList<IndexVariable> Scope { get; init; } = [];

    public IReadOnlyList<UnboundGate> Gates { get; init; } = [];

    /// <summary>The title of the outermost use of a block around it.</summary>
    public string? UseTitle { get; init; }

    public Amendment? Amendment { get; init; } = Entry.Amendment;

    /// <summary>How many uses lie around it.</summary>
    public int Depth { get; init; }

    /// <summary>How the uses around it relabel the rules of their blocks, by the full id.</summary>
    public ImmutableDictionary<string, JToken> Labels { get; init; } = [];

    /// <summary>Whether the rule, or a use around it, only keeps the books of a calculation.</summary>
    public bool IsBookkeeping { get; init; }

    /// <summary>This context with the clause, <c>each</c> and <c>when</c> of a file or rule added.</summary>
    public RuleContext Within(JObject owner, SymbolTable declared)
    {
        var place = Place.Of(owner["each"] ?? owner) with { Field = owner.Text("id") ?? "each" };
        var inner = this with
        {
            Citation = Citation.Inherited.With(owner),
            IsBookkeeping = IsBookkeeping || owner.Flag("bookkeeping"),
            Gates = [.. Gates, .. owner.Items("when").Select(formula => new UnboundGate(formula, Names))],
        };
        foreach (var name in owner.Texts("each")) inner = inner.Over(declared.IndexNamed(name, place), place);
        return inner;
    }

    public RuleContext Over(IndexVariable index, Place place)
    {
        if (Scope.Contains(index))
        {
            throw place.Refusal(
                Codes.WrongScope,
                $"the rule ranges over {index.Name} twice",
                "use an alias of the collection for one of the two");
        }

        if (Scope.Count >= MaxScope)
            throw place.Refusal(Codes.Limit, $"the rule ranges over more than {MaxScope} indices", "fold one away");

        return this with { Scope = [.. Scope, index] };
    }

    public Quantity Declare(
        SymbolTable declared,
        string id,
        Role role,
        JToken source,
        DeclaredType type,
        string? title = null,
        string? symbol = null)
    {
        var rule = source as JObject;
        var fullId = Names.Declare(id);
        var label = Labels.GetValueOrDefault(fullId);
        var lastPartOfId = id[(id.LastIndexOf('.') + 1)..];
        var quantity = new Quantity(declared.NextNumber, fullId, role, source)
        {
            Entry = Entry,
            Title = label?.Text("title") ?? title ?? rule?.Text("title") ?? rule?.Text("label") ?? id,
            Symbol = label?.Text("symbol") ?? symbol ?? rule?.Text("symbol") ?? lastPartOfId,
            Citation = Citation.With(label),
            Relabelling = label,
            IsBookkeeping = IsBookkeeping,
            Type = type.Type,
            Unit = type.Unit,
            Scope = Scope,
            UseTitle = UseTitle,
            Amendment = Amendment,
            ResultName = role == Role.Value ? rule?.Text("result") : null,
        };
        declared.Add(quantity);
        return quantity;
    }
}
