using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Overlays;

/// <summary>
/// What an overlay may not do to its base, as far as it shows only once blocks are written out and formulas are bound.
/// </summary>
internal static class OverlayChecks
{
    /// <summary>
    /// Runs before formulas are bound, since the base's own would otherwise be blamed for reading something else.
    /// </summary>
    public static void CheckTypes(RuleSet basis, SymbolTable declared, ProblemList problems)
    {
        foreach (var replacement in Replacements(basis, declared)) CheckType(replacement, problems);
        problems.ThrowIfAny();
    }

    /// <summary>Runs on rules that are known to be free of cycles.</summary>
    public static void CheckReads(string overlay, RuleSet basis, SymbolTable declared, ProblemList problems)
    {
        var replacements = Replacements(basis, declared)
            .Where(each => each.New.Role is not (Role.Side or Role.Worst))
            .Where(each => each.New.Amendment!.Overlay == overlay)
            .ToList();
        foreach (var quantity in basis.Quantities)
        {
            if (quantity.Role is not (Role.Input or Role.Value or Role.Output or Role.Check)) continue;
            if (SealOf(quantity) is { } reason) CheckSealIsRead(quantity.Id, reason, replacements, problems);
        }

        CheckAddedValuesAreRead(overlay, basis, declared, problems);
        problems.ThrowIfAny();
    }

    private static IEnumerable<Replacement> Replacements(RuleSet basis, SymbolTable declared) =>
        from quantity in declared.ById.Values
        let old = basis.Find(quantity.Id)
        where old is not null && quantity.Amendment is not null
        select new Replacement(old, quantity);

    private static void CheckType(Replacement replacement, ProblemList problems)
    {
        var oldType = DescribeType(replacement.Old);
        var newType = DescribeType(replacement.New);
        if (oldType != newType)
        {
            problems.Add(
                Codes.Mismatch,
                PlaceOf(replacement.New),
                $"it is {newType}, but what it replaces is {oldType}",
                "keep the kind, type, unit and each of the replaced rule");
            return;
        }

        if (replacement.New.Type.Choices is not { } choices) return;
        if (replacement.Old.Type.Choices?.Except(choices).FirstOrDefault() is not { } lost) return;
        problems.Add(
            Codes.Mismatch,
            PlaceOf(replacement.New),
            $"what it replaces can be '{lost}'",
            "keep all its choices, and rule one out by a requirement");
    }

    private static void CheckSealIsRead(string id, string reason, List<Replacement> replacements, ProblemList problems)
    {
        var inSomeCase = new DependencySearch(id, inEveryCase: false);
        var inEveryCase = new DependencySearch(id, inEveryCase: true);
        foreach (var replacement in replacements)
        {
            if (!inSomeCase.IsLostBy(replacement) && !inEveryCase.IsLostBy(replacement)) continue;
            problems.Add(
                Codes.Sealed,
                PlaceOf(replacement.New),
                $"the replaced rule rests on {id}, which is sealed: {reason}",
                $"keep {id} in every case of the formula");
        }
    }

    private static void CheckAddedValuesAreRead(
        string overlay,
        RuleSet basis,
        SymbolTable declared,
        ProblemList problems)
    {
        var readSources = declared.Quantities
            .SelectMany(quantity => quantity.Reads.Concat(quantity.Shows))
            .Select(quantity => quantity.Source)
            .ToHashSet(ReferenceEqualityComparer.Instance);
        var addition = new Amendment(overlay, Replaces: null);
        foreach (var value in declared.Quantities.Where(quantity => quantity is { Role: Role.Value, ResultName: null }))
        {
            if (value.Amendment != addition || readSources.Contains(value.Source)) continue;

            // A new use of one of the base's blocks need not read all that the block gives.
            var isWrittenByItself = value.Source == value.Entry.Json || value.Source["in"] is not null;
            if (!isWrittenByItself) continue;

            var nearest = Spelling.Nearest(value.Id, basis.Quantities.Select(quantity => quantity.Id));
            problems.Add(
                Codes.Unused,
                PlaceOf(value),
                "the overlay adds this value, but nothing reads it",
                nearest is null ? "use it in a rule, or remove it" : $"did you mean to replace {nearest}?");
        }
    }

    private static string DescribeType(Quantity quantity)
    {
        var kind = quantity switch
        {
            { Role: Role.Worst or Role.Check } => "a check",
            { Role: Role.Requirement } => "a requirement",
            { Role: Role.Note } => "a note",
            { Role: Role.Call } => "a solver",
            { Type.Kind: DataKind.Number } => $"a number in the unit {quantity.Unit.Name}",
            { Type.Kind: DataKind.Choice } => "a choice",
            _ => quantity.Type.ToString(),
        };
        if (quantity.Scope.Count == 0) return kind;
        return $"{kind} for each {string.Join(" and ", quantity.Scope.Select(index => index.Name))}";
    }

    /// <summary>By the id as written, so that a fault in a block is reported once for all its uses.</summary>
    private static Place PlaceOf(Quantity quantity)
    {
        var rule = quantity.Source.AncestorsAndSelf().OfType<JObject>().First(owner => owner["id"] is not null);
        return Place.Of(quantity.Source) with { Field = Entry.KeyOf(rule) };
    }

    /// <summary>The seal of the rule itself, of its block, or of the use that it came from.</summary>
    private static string? SealOf(Quantity quantity) =>
        quantity.Source.AncestorsAndSelf()
            .OfType<JObject>()
            .Append(quantity.Entry.Json)
            .Select(owner => owner.Text("sealed"))
            .FirstOrDefault(reason => reason is not null);

    private sealed record Replacement(Quantity Old, Quantity New);

    /// <summary>Tells whether quantities depend on the one with an id, through any number of others.</summary>
    private sealed class DependencySearch(string id, bool inEveryCase)
    {
        private readonly Dictionary<Quantity, bool> known = [];

        public bool IsLostBy(Replacement replacement) => Depends(replacement.Old) && !Depends(replacement.New);

        private bool Depends(Quantity quantity)
        {
            if (known.TryGetValue(quantity, out var depends)) return depends;

            depends = quantity.Id == id || DependsThroughReads(quantity);
            known[quantity] = depends;
            return depends;
        }

        private bool DependsThroughReads(Quantity quantity)
        {
            if (!inEveryCase) return quantity.Reads.Any(Depends);

            var formulas = quantity.Branches.Select(branch => branch.Formula).OfType<Node>().ToList();
            if (formulas.Count == 0) return quantity.Operands.Any(Depends);
            return formulas.TrueForAll(formula => formula.Reads().Any(Depends));
        }
    }
}
