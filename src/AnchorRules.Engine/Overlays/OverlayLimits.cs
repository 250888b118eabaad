using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine;

/// <summary>What an overlay may not do to its base, as far as it shows only once blocks are written out and formulas are bound.</summary>
internal static class OverlayLimits
{
    /// <summary>Runs before formulas are bound, since the base's own would otherwise be blamed for reading something else.</summary>
    public static void CheckFit(RuleSet basis, Declarations declared, ProblemList problems)
    {
        foreach (var (old, now) in Amended(basis, declared))
        {
            var (was, @is) = (Form(old), Form(now));
            var lost = old.Type.Choices?.FirstOrDefault(word => now.Type.Choices?.Contains(word) == false);
            if (was != @is)
                problems.Add(
                    Codes.Mismatch, PlaceOf(now), $"it is {@is}, but what it replaces is {was}", "keep the kind, type, unit and each of the replaced rule");
            else if (lost is not null)
                problems.Add(Codes.Mismatch, PlaceOf(now), $"what it replaces can be '{lost}'", "keep all its choices, and rule one out by a requirement");
        }

        problems.ThrowIfAny();
    }

    /// <summary>Runs on rules that are known to be free of cycles.</summary>
    public static void CheckReads(string overlay, RuleSet basis, Declarations declared, ProblemList problems)
    {
        var replaced = Amended(basis, declared)
            .Where(pair => pair.Now.Role is not (Role.Side or Role.Worst) && pair.Now.Amendment!.Overlay == overlay)
            .ToList();
        foreach (var seal in basis.Quantities.Where(quantity =>
            quantity.Role is Role.Input or Role.Value or Role.Output or Role.Check && SealOf(quantity) is not null))
        {
            var (anywhere, always) = (new Dependence(seal.Id, inEveryCase: false), new Dependence(seal.Id, inEveryCase: true));
            foreach (var (_, now) in replaced.Where(pair => (anywhere.Of(pair.Old) && !anywhere.Of(pair.Now)) || (always.Of(pair.Old) && !always.Of(pair.Now))))
                problems.Add(
                    Codes.Sealed,
                    PlaceOf(now),
                    $"the replaced rule rests on {seal.Id}, which is sealed: {SealOf(seal)}",
                    $"keep {seal.Id} in every case of the formula");
        }

        var read = declared.Quantities.SelectMany(quantity => quantity.Reads.Concat(quantity.Shows))
            .Select(quantity => quantity.Source)
            .ToHashSet(ReferenceEqualityComparer.Instance);
        var added = declared.Quantities.Where(quantity =>
            quantity is { Role: Role.Value, ResultName: null, Amendment.Replaces: null } && quantity.Amendment.Overlay == overlay);

        // A new use of one of the base's blocks need not read all that the block gives.
        foreach (var idle in added.Where(value => !read.Contains(value.Source) && (value.Source == value.Entry.Json || value.Source["in"] is not null)))
        {
            var nearest = Spelling.Nearest(idle.Id, basis.Quantities.Select(quantity => quantity.Id));
            problems.Add(
                Codes.Unused,
                PlaceOf(idle),
                "the overlay adds this value, but nothing reads it",
                nearest is null ? "use it in a rule, or remove it" : $"did you mean to replace {nearest}?");
        }

        problems.ThrowIfAny();
    }

    private static IEnumerable<(Quantity Old, Quantity Now)> Amended(RuleSet basis, Declarations declared) =>
        from now in declared.ById.Values
        let old = basis.Find(now.Id)
        where old is not null && now.Amendment is not null
        select (old, now);

    private static string Form(Quantity quantity)
    {
        var kind = quantity.Role switch
        {
            Role.Worst or Role.Check => "a check",
            Role.Requirement => "a requirement",
            Role.Note => "a note",
            Role.Call => "a solver",
            _ => quantity.Type.Kind switch
            {
                DataKind.Number => $"a number in the unit {quantity.Unit.Name}",
                DataKind.Choice => "a choice",
                _ => quantity.Type.ToString(),
            },
        };
        return quantity.Scope.Count == 0 ? kind : $"{kind} for each {string.Join(" and ", quantity.Scope.Select(index => index.Name))}";
    }

    /// <summary>By the id as written, so that a fault in a block is reported once for all its uses.</summary>
    private static Place PlaceOf(Quantity quantity) =>
        Place.Of(quantity.Source) with { Field = Entry.KeyOf(quantity.Source.AncestorsAndSelf().OfType<JObject>().First(owner => owner["id"] is not null)) };

    /// <summary>The seal of the rule itself, of its block, or of the use that it came from.</summary>
    private static string? SealOf(Quantity quantity) =>
        quantity.Source.AncestorsAndSelf()
            .OfType<JObject>()
            .Append(quantity.Entry.Json)
            .Select(owner => owner.Text("sealed"))
            .FirstOrDefault(reason => reason is not null);

    /// <summary>Tells whether quantities rest on one, through any number of others.</summary>
    private sealed class Dependence(string id, bool inEveryCase)
    {
        private readonly Dictionary<Quantity, bool> known = [];

        public bool Of(Quantity quantity)
        {
            if (known.TryGetValue(quantity, out var rests)) return rests;
            var formulas = quantity.Branches.Select(branch => branch.Formula).OfType<Node>().ToList();
            return known[quantity] = quantity.Id == id
                || (!inEveryCase
                    ? quantity.Reads.Any(Of)
                    : formulas.Count == 0 ? quantity.Operands.Any(Of) : formulas.TrueForAll(formula => formula.Reads().Any(Of)));
        }
    }
}
