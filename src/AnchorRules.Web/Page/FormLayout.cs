using System.Text.Json.Nodes;
using AnchorRules.Cases;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Inspection;
using AnchorRules.Reports;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Web.Page;

/// <summary>One control of the form, as its input is declared.</summary>
/// <param name="Path">Its key in the case; for a column of a table, what follows the number of the row.</param>
/// <param name="Label">The input in words.</param>
/// <param name="Kind">What it takes.</param>
internal sealed record Field(string Path, string Label, DataKind Kind = DataKind.Text)
{
    /// <summary>The short name of a column, or of one member of a named collection.</summary>
    public string? Member { get; init; }

    public string? Symbol { get; init; }

    public string Unit { get; init; } = "";

    public IReadOnlyList<string>? Choices { get; init; }

    /// <summary>What may stand in place of a number.</summary>
    public string? Word { get; init; }

    public JToken? Default { get; init; }

    public bool Required { get; init; }

    public string Help { get; init; } = "";
}

/// <summary>One input with a field for each of its members, or a table with a field for each column.</summary>
internal sealed record FormItem(IReadOnlyList<Field> Fields, string? Table = null, string? Noun = null);

/// <summary>Lays the inputs of a rule set out as a form: sections by their key in the case, and within them the declared groups.</summary>
internal static class FormLayout
{
    private const string Head = "Case";

    public static object Of(RuleSet rules)
    {
        var links = Link.Of(rules.Source).ToList();
        var groups = rules.Inputs.Where(input => !links.Exists(link => link.Key == input.Input!.Path.Steps[0].Text)).GroupBy(input => new Variable(input).Group);
        var sections = groups.GroupBy(group => SectionOf(group.First().Input!.Path)).OrderBy(section => section.Key != Head);
        return new
        {
            rules.Info.Name,
            Project = ProjectFields(),
            Links = links,
            TakesProduct = rules.LoadInputs.Count > 0,
            Sections = sections.Select(section => new
            {
                Title = section.Key,
                Groups = section.Select(group => new { Title = group.Key, Items = Items(group, rules) }),
            }),
        };
    }

    private static string Capital(string key) => char.ToUpperInvariant(key[0]) + key[1..];

    private static string SectionOf(CasePath path) => path.Steps.Count == 1 ? Head : Capital(path.Steps[0].Text);

    private static IEnumerable<FormItem> Items(IEnumerable<Quantity> inputs, RuleSet rules)
    {
        foreach (var input in inputs)
        {
            if (TableOf(input) is not { } table)
            {
                yield return new([.. Fields(input, rules)]);
            }
            else if (rules.Inputs.Where(other => TableOf(other) == table).ToList() is var columns && columns[0] == input)
            {
                var fields = columns.SelectMany(column => Fields(column, rules))
                    .Select(field => field with { Path = field.Path[(table.Length + 2)..], Member = field.Path[(table.Length + 2)..].TrimStart('.') });
                yield return input.PerLoad
                    ? new([new(".name", "Name") { Member = "Name" }, .. fields], table, "load")
                    : new([.. fields], table, input.Scope[0].Collection.Id);
            }
        }
    }

    private static string? TableOf(Quantity input) => input.Input!.Path.Text.Split("[]") is [var list, _, ..] ? list : null;

    /// <summary>One field, or one for each name that the path ranges over.</summary>
    private static IEnumerable<Field> Fields(Quantity input, RuleSet rules)
    {
        var rule = input.Input!;
        IEnumerable<Field> fields =
        [
            new(rule.Path.Text, input.Title, input.Type.Kind)
            {
                Symbol = input.Type.Kind is DataKind.Number && (input.Source["symbol"] is not null || input.Symbol.Length <= 2)
                    ? Typesetter.Symbol(input.Symbol)
                    : null,
                Unit = input.Unit.Display,
                Choices = input.Type.Choices,
                Word = rule.NotApplicable,
                Default = rule.Default,
                Required = rule.AlwaysRequired,
                Help = string.Join(' ', Help(input)),
            },
        ];
        foreach (var step in rule.Path.Steps.Where(step => step.Kind == StepKind.EachName))
        {
            fields =
                from field in fields
                from name in rules.Indices.First(index => index.Name == step.Text).Collection.Names!
                select field with
                {
                    Path = field.Path.Replace($"{{{step.Text}}}", name, StringComparison.Ordinal),
                    Member = field.Member is null ? name : $"{field.Member}, {name}",
                };
        }

        return fields;
    }

    private static IEnumerable<string> Help(Quantity input)
    {
        var rule = input.Input!;
        if (rule.Help is { } help) yield return help;
        if (rule.Source is { } source) yield return $"From {source.Name}.";
        if (rule.NotApplicable is { } word) yield return $"A number, or “{word}”.";
        if (rule.Prefix is { } prefix) yield return $"May be written as {prefix}5.";
        if (input.Type.Kind == DataKind.List) yield return "One number a line, or with semicolons between them. A column from a spreadsheet can be pasted.";
        if (rule.Min is { } min) yield return $"At least {input.Unit.Format(input.Unit.ToBase(min))}.";
        if (rule.Max is { } max) yield return $"At most {input.Unit.Format(input.Unit.ToBase(max))}.";
        if (input.Branches is [{ Formula: { } formula }]) yield return $"Default: {TermText.Of(Terms.Symbolic(formula))}.";
        if (input.Citation.Clause.Length > 0) yield return $"Clause {input.Citation.Clause}.";
    }

    private static IEnumerable<Field> ProjectFields() => JsonNode.Parse(Schema.TextOf("case"))!["properties"]!["project"]!["properties"]!.AsObject()
        .Select(key => new Field($"project.{key.Key}", Capital(key.Key)) { Help = (string)key.Value!["description"]! });
}
