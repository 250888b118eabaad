using System.Text.Json.Nodes;
using AnchorRules.Forms;
using AnchorRules.Inspection;
using AnchorRules.Reports;

namespace AnchorRules.Web.Page;

/// <summary>
/// Lays the inputs of a rule set out as a form: sections by their key in the case, and within them the declared groups.
/// </summary>
internal static class FormLayout
{
    private const string Head = "Case";

    public static object Of(RuleSetReference rules)
    {
        var form = rules.GetForm();
        var sections = form.Inputs
            .GroupBy(input => input.Variable.Group)
            .GroupBy(group => SectionOf(group.First()))
            .OrderBy(section => section.Key != Head);
        return new
        {
            rules.Info.Name,
            Project = ProjectFields(),
            form.Links,
            TakesProduct = form.Inputs.Any(input => input.Variable.DependsOnLoad),
            Sections = sections.Select(section => new
            {
                Title = section.Key,
                Groups = section.Select(group => new { Title = group.Key, Items = Items(group, form) }),
            }),
        };
    }

    private static string Capital(string key) => char.ToUpperInvariant(key[0]) + key[1..];

    private static string SectionOf(InputDeclaration input) => input.Section is { } key ? Capital(key) : Head;

    /// <summary>A table stands where its first column is declared.</summary>
    private static IEnumerable<FormItem> Items(IEnumerable<InputDeclaration> group, FormDefinition form)
    {
        foreach (var input in group)
        {
            if (input.ListPath is not { } list)
            {
                yield return new FormItem([.. Fields(input)]);
                continue;
            }

            var columns = form.Inputs.Where(other => other.ListPath == list).ToList();
            if (columns[0] == input) yield return Table(list, columns);
        }
    }

    private static FormItem Table(string list, List<InputDeclaration> columns)
    {
        var fields = new List<Field>();
        if (columns[0].Variable.DependsOnLoad) fields.Add(new Field(".name", "Name") { Member = "Name" });
        foreach (var field in columns.SelectMany(Fields))
        {
            var pathInRow = field.Path[$"{list}[]".Length..];
            fields.Add(field with { Path = pathInRow, Member = pathInRow.TrimStart('.') });
        }

        return new FormItem(fields, list, columns[0].ItemName);
    }

    private static IEnumerable<Field> Fields(InputDeclaration input)
    {
        var variable = input.Variable;
        return input.Fields.Select(field => new Field(field.Path, variable.Title, variable.Kind)
        {
            Member = field.Member,
            Symbol = SymbolOf(input),
            Unit = Display.UnitName(variable.Unit),
            Choices = input.Choices.Count > 0 ? input.Choices : null,
            Word = input.NotApplicable,
            Default = input.Default,
            Required = input.IsRequired,
            Help = string.Join(' ', Help(input)),
        });
    }

    /// <summary>An id of one or two letters serves as a symbol.</summary>
    private static string? SymbolOf(InputDeclaration input)
    {
        var variable = input.Variable;
        if (variable.Kind != VariableKind.Number) return null;
        return input.HasSymbol || variable.Symbol.Length <= 2 ? Typesetter.Symbol(variable.Symbol) : null;
    }

    private static IEnumerable<string> Help(InputDeclaration input)
    {
        var variable = input.Variable;
        if (input.Help is { } help) yield return help;
        if (input.Source is { } source) yield return $"From {source}.";
        if (input.NotApplicable is { } word) yield return $"A number, or “{word}”.";
        if (input.Prefix is { } prefix) yield return $"May be written as {prefix}5.";
        if (variable.Kind == VariableKind.List)
        {
            yield return "One number a line, or with semicolons between them.";
            yield return "A column from a spreadsheet can be pasted.";
        }

        if (input.Minimum is { } minimum) yield return $"At least {Display.Number(minimum, variable.Unit)}.";
        if (input.Maximum is { } maximum) yield return $"At most {Display.Number(maximum, variable.Unit)}.";
        if (input.DefaultFormula is { } formula) yield return $"Default: {formula}.";
        if (variable.Clause.Length > 0) yield return $"Clause {variable.Clause}.";
    }

    private static IEnumerable<Field> ProjectFields()
    {
        var project = JsonNode.Parse(SchemaFiles.Text("case"))!["properties"]!["project"]!;
        foreach (var (key, schema) in project["properties"]!.AsObject())
            yield return new Field($"project.{key}", Capital(key)) { Help = (string)schema!["description"]! };
    }

    /// <summary>One input with a field for each of its members, or a table with a field for each column.</summary>
    private sealed record FormItem(IReadOnlyList<Field> Fields, string? Table = null, string? Noun = null);
}
