using System.Text.Json;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Inspection;

namespace AnchorRules.Forms;

/// <summary>An input as its rule set declares it, apart from any case. Immutable.</summary>
public sealed class InputDeclaration
{
    private readonly Quantity input;
    private readonly InputRule rule;
    private readonly RuleSet rules;

    internal InputDeclaration(Quantity input, RuleSet rules)
    {
        this.input = input;
        this.rules = rules;
        rule = input.Input!;
    }

    /// <summary>Its title, symbol, kind, unit, group and clause.</summary>
    public Variable Variable => new(input);

    /// <summary>Whether the rule set gives it a symbol, so that its id does not stand in for one.</summary>
    public bool HasSymbol => input.Source["symbol"] is not null;

    /// <summary>Its key, or one for each named member that it ranges over.</summary>
    public IReadOnlyList<InputField> Fields
    {
        get
        {
            List<InputField> fields = [new(rule.Path.Text, null)];
            foreach (var step in rule.Path.Steps.Where(step => step.Kind == StepKind.EachName))
                fields = [.. fields.SelectMany(each => Expand(each, step.Text))];
            return fields;
        }
    }

    /// <summary>The top-level key that it stands under; null if it is one itself.</summary>
    public string? Section => rule.Path.Steps.Count == 1 ? null : rule.Path.Steps[0].Text;

    /// <summary>The key of the list whose items each have it; null if there is none.</summary>
    public string? ListPath => rule.Path.Text.Split("[]") is [var list, _, ..] ? list : null;

    /// <summary>The word for one item of that list.</summary>
    public string? ItemName
    {
        get
        {
            if (ListPath is null) return null;
            return input.PerLoad ? "load" : input.Scope[0].Collection.Id;
        }
    }

    /// <summary>The words that a choice may be; empty for other kinds.</summary>
    public IReadOnlyList<string> Choices => [.. input.Type.Choices ?? []];

    /// <summary>Whether every case must give it. <see cref="InputState.IsNeeded"/> answers for one case.</summary>
    public bool IsRequired => rule.AlwaysRequired;

    /// <summary>The default as a case would write it; null if there is none, or it is computed.</summary>
    public JsonElement? Default =>
        rule.Default is { } value ? JsonElement.Parse(value.ToString(Newtonsoft.Json.Formatting.None)) : null;

    /// <summary>The formula of a default that is computed.</summary>
    public Formula? DefaultFormula =>
        input.Branches is [{ Formula: { } formula }] ? Formula.Of(Terms.Symbolic(formula)) : null;

    /// <summary>The least number, in its unit, if one is declared.</summary>
    public double? Minimum => rule.Min;

    /// <summary>The greatest number, in its unit, if one is declared.</summary>
    public double? Maximum => rule.Max;

    /// <summary>A word that may stand in place of the number, to say that it does not apply.</summary>
    public string? NotApplicable => rule.NotApplicable;

    /// <summary>Letters that may stand before the number.</summary>
    public string? Prefix => rule.Prefix;

    /// <summary>The document that it is copied from, with its article.</summary>
    public string? Source => rule.Source?.Name;

    /// <summary>What the rule set says of it, for whoever fills it in.</summary>
    public string? Help => rule.Help;

    private IEnumerable<InputField> Expand(InputField pattern, string indexName)
    {
        var names = rules.Indices.First(index => index.Name == indexName).Collection.Names!;
        foreach (var name in names)
        {
            var path = pattern.Path.Replace($"{{{indexName}}}", name, StringComparison.Ordinal);
            yield return new InputField(path, pattern.Member is null ? name : $"{pattern.Member}, {name}");
        }
    }
}
