using System.Text.RegularExpressions;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Loading;

/// <summary>Binds the formulas of one quantity, once every name of the rule set is declared.</summary>
/// <param name="declared">The rule set being loaded.</param>
/// <param name="names">What names mean where the formulas stand.</param>
/// <param name="quantity">The quantity whose scope the formulas have.</param>
internal sealed partial class QuantityBinder(SymbolTable declared, NameScope names, Quantity quantity)
{
    /// <summary>The definitions of a value: one formula or table, or several cases.</summary>
    public List<Branch> BindBranches(JObject rule)
    {
        ExpectOne(rule, "formula", "table", "cases");
        if (rule["ifTrue"] is { } sentence && quantity.Type.Kind != DataKind.Boolean)
        {
            throw PlaceOf(sentence).Refusal(
                Codes.WrongType,
                "the rule is not true or false",
                "remove ifTrue and ifFalse");
        }

        if (rule["cases"] is null) return [Branch.Unconditional(BindBody(rule, rule), quantity.Citation, rule)];

        var branches = new List<Branch>();
        foreach (var option in rule.Objects("cases"))
        {
            ExpectOne(option, "formula", "table", "notApplicable");
            ExpectOne(option, "when", "otherwise");
            if (branches.Exists(earlier => earlier.When is null))
            {
                throw PlaceOf(option).Refusal(
                    Codes.Overlap,
                    "a case follows the one marked otherwise",
                    "move that one to the end");
            }

            branches.Add(BindCase(option, rule));
        }

        return branches;
    }

    /// <summary>A single formula as the only definition.</summary>
    public List<Branch> BindOnlyBranch(JToken formula) =>
        [Branch.Unconditional(BindFormula(formula, quantity.Type), quantity.Citation, formula)];

    /// <summary>A condition as a quantity of its own, ranging over just the indices that it reads.</summary>
    public Reference BindCondition(JToken formula)
    {
        var node = BindFormula(formula, DataType.Boolean);
        var nodes = node.Walk();
        var references = nodes.OfType<Reference>().ToList();
        var usedIndices = references.SelectMany(reference => reference.Indices)
            .Concat(nodes.OfType<Member>().Select(member => member.Index))
            .ToHashSet();
        var scope = quantity.Scope.Where(usedIndices.Contains).ToList();

        var key = ConditionKey(formula, references, scope);
        if (!declared.Conditions.TryGetValue(key, out var condition))
        {
            condition = DeclareCondition(formula, node, scope);
            declared.Conditions[key] = condition;
        }

        return new Reference(condition, scope);
    }

    public Reference BindName(JToken token, DataType expected)
    {
        var reference = BindName((string)token!, token, quantity.Scope);
        new TypeRules(PlaceOf(token)).Expect(reference, expected);
        return reference;
    }

    public Reference BindInput(JToken token)
    {
        var reference = BindName((string)token!, token, quantity.Scope);
        if (reference.Target.Role == Role.Input) return reference;
        throw PlaceOf(token).Refusal(
            Codes.WrongType,
            $"{token} is not an input",
            "name one that is declared under inputs");
    }

    /// <summary>An input that a case can lack, because it has no default.</summary>
    public Reference BindOptionalInput(JToken token)
    {
        var input = BindInput(token);
        if (!input.Target.Input!.HasAnyDefault) return input;
        throw PlaceOf(token).Refusal(
            Codes.Overlap,
            $"{token} has a default, so it is never missing",
            "remove the default, or take it off the list");
    }

    /// <summary>The input that governs a value whenever the case gives it.</summary>
    public Reference BindGiven(JToken token)
    {
        var input = BindInput(token);
        new TypeRules(PlaceOf(token)).Expect(input, quantity.Type);
        if (!input.Target.Input!.HasAnyDefault) return input;
        throw PlaceOf(token).Refusal(
            Codes.Overlap,
            $"{token} has a default, so the formula would never apply",
            "remove the default");
    }

    /// <summary>The condition that the case lacks one of the inputs in a list.</summary>
    public Node BindAnyMissing(JToken inputs)
    {
        var allGiven = string.Join(" and ", inputs.Select(input => $"Given({input})"));
        var formula = new JValue($"not ({allGiven})");
        formula.AddAnnotation(Place.Of(inputs));
        return BindFormula(formula, DataType.Boolean);
    }

    /// <summary>A true-or-false quantity with one index more than the check that it describes.</summary>
    public Involvement BindInvolvement(JToken token)
    {
        var name = (string)token!;
        var target = names.Resolve(name, PlaceOf(token)).Target;
        var furtherIndices = target.Scope.Except(quantity.Scope).ToList();
        if (target.Type.Kind == DataKind.Boolean && furtherIndices is [var index])
            return new Involvement(index, BindName(name, token, [.. quantity.Scope, index]));

        throw PlaceOf(token).Refusal(
            Codes.WrongScope,
            $"{token} does not pick members of a collection",
            "name a true-or-false rule that has one more each than the check");
    }

    public Template BindTemplate(JToken token)
    {
        var text = (string)token!;
        declared.Budget.CountText(text, token);

        // Pieces of text and the names between them take turns.
        var parts = Placeholder().Split(text);
        var pieces = parts.Where((_, i) => i % 2 == 0);
        var shownNames = parts.Where((_, i) => i % 2 == 1);
        return new Template([.. pieces], [.. shownNames.Select(name => BindName(name, token, quantity.Scope))]);
    }

    private Branch BindCase(JObject option, JObject rule)
    {
        var when = option["when"] is { } condition ? BindCondition(condition) : null;
        var body = option["notApplicable"] is null ? BindBody(option, rule) : null;
        var citation = quantity.Citation.With(option).With(quantity.Relabelling);
        return new Branch(when, body, citation, option.Text("label"), option);
    }

    /// <param name="owner">Has the formula or table: the rule, or one of its cases.</param>
    /// <param name="rule">Has the units of an empirical formula, unless the owner has its own.</param>
    private Node BindBody(JObject owner, JObject rule)
    {
        if (owner["table"] is { } table) return BindTable(table);

        var units = owner["takes"] is null ? rule : owner;
        var takes = units["takes"];
        var gives = units["gives"];
        if (takes is null && gives is null) return BindFormula(owner["formula"]!, quantity.Type);
        if (takes is not null && gives is not null) return BindEmpirical(owner["formula"]!, (JObject)takes, gives);
        throw PlaceOf(units).Refusal(Codes.Missing, "an empirical formula needs both takes and gives", "add the other");
    }

    private Lookup BindTable(JToken table)
    {
        declared.Budget.CountText(table["rows"]!.ToString(Formatting.None), table);
        var key = BindFormula(table["by"]!, expected: null);
        return new TableBinder(names, quantity).Bind(table, key);
    }

    private Empirical BindEmpirical(JToken formula, JObject takes, JToken gives)
    {
        var units = takes.Properties().ToDictionary(taken => taken.Name, taken => UnitOf(taken.Value));
        var node = new Empirical(BindFormula(formula, DataType.Dimensionless, units), UnitOf(gives));
        new TypeRules(PlaceOf(gives)).Expect(node, quantity.Type);
        return node;
    }

    private Node BindFormula(JToken formula, DataType? expected, IReadOnlyDictionary<string, Unit>? takes = null)
    {
        var text = (string)formula!;
        declared.Budget.CountText(text, formula);

        var place = PlaceOf(formula);
        var syntax = declared.Parser.Parse(text, place);
        var node = new FormulaBinder(names, quantity.Scope, formula, place, takes).Bind(syntax);
        if (expected is not null) new TypeRules(place).Expect(node, expected);
        return node;
    }

    private Reference BindName(string name, JToken source, IReadOnlyList<IndexVariable> scope)
    {
        var place = PlaceOf(source);
        if (new FormulaBinder(names, scope, source, place).BindName(name) is Reference reference) return reference;
        throw place.Refusal(Codes.WrongType, $"{name} is a collection", "name an input or a rule");
    }

    /// <summary>Conditions with equal keys say the same of the same quantities.</summary>
    private string ConditionKey(JToken formula, List<Reference> references, List<IndexVariable> scope)
    {
        var targets = string.Join(',', references.Select(reference => reference.Target.Id));
        var indices = string.Join(',', scope.Select(index => index.Name));
        var key = $"{(string?)formula}|{targets}|{indices}";
        return declared.KeepsConditionsApart ? key + Place.Of(formula) : key;
    }

    private Quantity DeclareCondition(JToken formula, Node node, List<IndexVariable> scope)
    {
        var condition = new Quantity(declared.NextNumber, quantity.Id, Role.Condition, formula)
        {
            Entry = quantity.Entry,
            Title = (string)formula!,
            Symbol = "",
            Citation = quantity.Citation,
            Type = DataType.Boolean,
            Scope = scope,
            Branches = [Branch.Unconditional(node, quantity.Citation, formula)],
        };
        declared.Add(condition);
        return condition;
    }

    private Unit UnitOf(JToken name) => Unit.Named((string)name!, PlaceOf(name));

    private void ExpectOne(JObject owner, params string[] keys)
    {
        var count = keys.Count(owner.ContainsKey);
        if (count == 1) return;
        throw PlaceOf(owner).Refusal(
            count == 0 ? Codes.Missing : Codes.Overlap,
            $"found {count} of {string.Join(", ", keys)}",
            "write exactly one of them");
    }

    /// <summary>
    /// A fault is named by the id that the file has, so that one in a block is reported once for all its uses.
    /// </summary>
    private Place PlaceOf(JToken token)
    {
        var nearestId = token.AncestorsAndSelf()
            .OfType<JObject>()
            .Select(owner => owner["id"])
            .OfType<JValue>()
            .FirstOrDefault();
        var field = nearestId?.ToString(null, null) ?? quantity.Entry.File.Text("title") ?? "when";
        return Place.Of(token) with { Field = field };
    }

    [GeneratedRegex(@"\{([A-Za-z][\w.]*)\}")]
    private static partial Regex Placeholder();
}
