using System.Text.RegularExpressions;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine;

/// <summary>Binds the formulas of one quantity, once every name of the rule set is declared.</summary>
/// <param name="declared">The rule set being loaded.</param>
/// <param name="names">What names mean where the formulas stand.</param>
/// <param name="quantity">The quantity whose scope the formulas have.</param>
internal sealed partial class Definer(Declarations declared, Names names, Quantity quantity)
{
    /// <summary>The definitions of a value: one formula or table, or several cases.</summary>
    public List<Branch> Branches(JObject rule)
    {
        ExpectOne(rule, "formula", "table", "cases");
        if (rule["ifTrue"] is { } sentence && quantity.Type.Kind != DataKind.Boolean)
            throw At(sentence).Refusal(Codes.WrongType, "the rule is not true or false", "remove ifTrue and ifFalse");

        if (rule["cases"] is null) return [new(null, Body(rule, rule), quantity.Citation, null, rule)];

        var branches = new List<Branch>();
        foreach (var option in rule.Objects("cases"))
        {
            ExpectOne(option, "formula", "table", "notApplicable");
            ExpectOne(option, "when", "otherwise");
            if (branches.Exists(earlier => earlier.When is null))
                throw At(option).Refusal(Codes.Overlap, "a case follows the one marked otherwise", "move that one to the end");
            var when = option["when"] is { } condition ? Condition(condition) : null;
            var body = option["notApplicable"] is null ? Body(option, rule) : null;
            branches.Add(new(when, body, quantity.Citation.With(option).With(quantity.Label), option.Text("label"), option));
        }

        return branches;
    }

    /// <summary>A single formula as the only definition.</summary>
    public List<Branch> Only(JToken formula) => [new(null, Formula(formula, quantity.Type), quantity.Citation, null, formula)];

    public Node Formula(JToken formula, DataType? expected, IReadOnlyDictionary<string, Unit>? takes = null)
    {
        declared.CountText(((string)formula!).Length, formula);
        var place = At(formula);
        var node = new FormulaBinder(names, quantity.Scope, formula, place, takes).Bind(declared.Parser.Parse((string)formula!, place));
        if (expected is not null) new TypeRules(place).Expect(node, expected);
        return node;
    }

    /// <summary>A condition as a quantity of its own, ranging over just the indices that it reads.</summary>
    public Reference Condition(JToken formula)
    {
        var node = Formula(formula, DataType.Boolean);
        var nodes = node.Walk();
        var references = nodes.OfType<Reference>().ToList();
        var used = references.SelectMany(reference => reference.Indices).Concat(nodes.OfType<Member>().Select(member => member.Index)).ToHashSet();
        var scope = quantity.Scope.Where(used.Contains).ToList();
        var key = $"{(string?)formula}|{string.Join(',', references.Select(r => r.Target.Id))}|{string.Join(',', scope.Select(index => index.Name))}";
        if (declared.KeepsConditionsApart) key += Place.Of(formula);
        if (!declared.Conditions.TryGetValue(key, out var condition))
        {
            condition = declared.Conditions[key] = declared.Add(new Quantity(declared.NextNumber, quantity.Id, Role.Condition, formula)
            {
                Entry = quantity.Entry,
                Title = (string)formula!,
                Symbol = "",
                Citation = quantity.Citation,
                Type = DataType.Boolean,
                Scope = scope,
                Branches = [new(null, node, quantity.Citation, null, formula)],
            });
        }

        return new Reference(condition, scope);
    }

    public Reference Name(JToken token, string? name = null, Index? extra = null)
    {
        name ??= (string)token!;
        var scope = extra is null ? quantity.Scope : [.. quantity.Scope, extra];
        return new FormulaBinder(names, scope, token, At(token)).Name(name) as Reference
            ?? throw At(token).Refusal(Codes.WrongType, $"{name} is a collection", "name an input or a rule");
    }

    public Reference Name(JToken token, DataType expected)
    {
        var reference = Name(token);
        new TypeRules(At(token)).Expect(reference, expected);
        return reference;
    }

    public Reference InputNamed(JToken token) => Name(token) is { Target.Role: Role.Input } input
        ? input
        : throw At(token).Refusal(Codes.WrongType, $"{token} is not an input", "name one that is declared under inputs");

    /// <summary>An input that a case can lack, because it has no default.</summary>
    public Reference Omissible(JToken token) => InputNamed(token) is var input
        && input.Target.Input!.Default is null && input.Target.Source["defaultFrom"] is null
        ? input
        : throw At(token).Refusal(Codes.Overlap, $"{token} has a default, so it is never missing", "remove the default, or take it off the list");

    /// <summary>The condition that the case lacks one of the inputs in a list.</summary>
    public Node AnyMissing(JToken inputs)
    {
        var formula = new JValue($"not ({string.Join(" and ", inputs.Select(input => $"Given({input})"))})");
        formula.AddAnnotation(Place.Of(inputs));
        return Formula(formula, DataType.Boolean);
    }

    /// <summary>The input that governs a value whenever the case gives it.</summary>
    public Reference Given(JToken token)
    {
        var input = InputNamed(token);
        new TypeRules(At(token)).Expect(input, quantity.Type);
        return input.Target.Input!.Default is null && input.Target.Source["defaultFrom"] is null
            ? input
            : throw At(token).Refusal(Codes.Overlap, $"{token} has a default, so the formula would never apply", "remove the default");
    }

    /// <summary>A true-or-false quantity with one index more than the check that it describes.</summary>
    public Involvement Involvement(JToken token)
    {
        var target = names.Resolve((string)token!, At(token)).Target;
        return target.Type.Kind == DataKind.Boolean && target.Scope.Except(quantity.Scope).ToList() is [var index]
            ? new(index, Name(token, extra: index))
            : throw At(token).Refusal(
                Codes.WrongScope, $"{token} does not pick members of a collection", "name a true-or-false rule that has one more each than the check");
    }

    public Template Template(JToken text)
    {
        declared.CountText(((string)text!).Length, text);
        var parts = Placeholder().Split((string)text!);
        return new([.. parts.Where((_, i) => i % 2 == 0)], [.. parts.Where((_, i) => i % 2 == 1).Select(name => Name(text, name))]);
    }

    private Node Body(JObject owner, JObject rule)
    {
        if (owner["table"] is { } table)
        {
            declared.CountText(table["rows"]!.ToString(Newtonsoft.Json.Formatting.None).Length, table);
            return TableBinder.Bind(table, Formula(table["by"]!, null), quantity, names);
        }

        var empirical = owner["takes"] is null ? rule : owner;
        if ((empirical["takes"] is null) != (empirical["gives"] is null))
            throw At(empirical).Refusal(Codes.Missing, "an empirical formula needs both takes and gives", "add the other");
        if (empirical["takes"] is not JObject takes) return Formula(owner["formula"]!, quantity.Type);

        var units = takes.Properties().ToDictionary(taken => taken.Name, taken => Declarations.UnitNamed((string)taken.Value!, At(taken.Value)));
        var gives = At(empirical["gives"]!);
        var node = new Empirical(Formula(owner["formula"]!, DataType.Plain, units), Declarations.UnitNamed(empirical.Text("gives")!, gives));
        new TypeRules(gives).Expect(node, quantity.Type);
        return node;
    }

    private void ExpectOne(JObject owner, params string[] keys)
    {
        var count = keys.Count(owner.ContainsKey);
        if (count != 1)
            throw At(owner).Refusal(count == 0 ? Codes.Missing : Codes.Overlap, $"found {count} of {string.Join(", ", keys)}", "write exactly one of them");
    }

    /// <summary>A fault is named by the id that the file has, so that one in a block is reported once for all its uses.</summary>
    private Place At(JToken token) =>
        Place.Of(token) with
        {
            Field = token.AncestorsAndSelf().OfType<JObject>().Select(owner => owner["id"]).OfType<JValue>().FirstOrDefault()?.ToString(null, null)
                ?? quantity.Entry.File.Text("title") ?? "when",
        };

    [GeneratedRegex(@"\{([A-Za-z][\w.]*)\}")]
    private static partial Regex Placeholder();
}
