using AnchorRules.Authoring.Examples;
using AnchorRules.Cases;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using AnchorRules.RuleSets;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests;

/// <summary>Markdown tables made from the shipped rules and their examples.</summary>
internal static class DocTables
{
    public static IEnumerable<string> Inputs(RuleSetEntry entry)
    {
        var links = Link.Of(entry.Source).ToList();
        var inputs = entry.Rules.Shape.Inputs.Where(input => !links.Exists(link => link.Key == input.Input!.Path.Steps[0].Text));
        return
        [
            .. Heading(entry, "Key", "Meaning", "Unit or choices", "If left out"),
            .. inputs.Select(input => Row(Keys(input), Meaning(input), Form(input), IfLeftOut(input))),
            .. links.Select(link => Row($"`{link.Key}`", link.Label, $"a case for `{link.RuleSet}`, or its file", "")),
        ];
    }

    public static IEnumerable<string> Readings(RuleSetEntry entry) =>
    [
        .. Heading(entry, "Clause", "Id", "Reading"),
        .. entry.Rules.Quantities.Where(quantity => quantity.Role != Role.Condition)
            .SelectMany(RuleDescriber.ReadingsOf, (rule, cited) => (rule.IsBeyondText, cited.Clause, Reading: cited.Reading!))
            .DistinctBy(row => row.Reading)
            .OrderBy(row => row.Clause, StringComparer.Ordinal)
            .Select(row => Row(
                row.Clause, $"`{row.Reading.Id}`", $"{(row.IsBeyondText ? "**Beyond the text.** " : "")}{row.Reading.Text}")),
    ];

    /// <summary>Every number of the examples in <c>published.json</c>, beside what the rules give.</summary>
    public static IEnumerable<string> Published(IEnumerable<RuleSetEntry> entries)
    {
        foreach (var entry in entries)
        {
            foreach (var example in WorkedExample.Of(entry).Where(example => Path.GetFileName(example.Case.Name) == "published.json"))
            {
                var result = Shipped.Library.Check(example.Case, entry.Name);
                var rows = example.Expect.Objects("loads").Zip(result.Loads).SelectMany(pair => Numbers(pair.First, pair.Second, result.Loads.Count > 1));
                foreach (var line in (string[])["", $"### {example.Title}", "", example.Source, "", .. Header("Quantity", "Published", "Ours", "Difference"), .. rows]) yield return line;
            }
        }
    }

    private static IEnumerable<string> Numbers(JObject expected, LoadResult load, bool named)
    {
        var lead = named ? $"{load.Name}: " : "";
        foreach (var (id, values) in expected["values"] as JObject ?? [])
        {
            foreach (var (value, step) in values!.Zip(load.Trace.Where(step => step.Quantity == id).OrderBy(step => step.Instance.Members[0])))
                yield return Compared($"{lead}{step.Title}, {step.Scope}, {step.Unit}", (double)value, (double)step.Value!);
        }

        foreach (var (id, numbers) in expected["checks"] as JObject ?? [])
        {
            var check = load.Checks.Where(made => made.Id == id).MaxBy(made => made.Severity)!;
            yield return Compared($"{lead}{check.Title}: design resistance, {check.Unit}", (double)numbers!["resistance"]!, check.Resistance!.Value);
        }
    }

    private static string Compared(string name, double published, double ours) =>
        Row(name, NumberText.Format(published, 5), NumberText.Format(ours, 5), FormattableString.Invariant($"{(published == ours ? 0 : (ours / published) - 1) * 100:+0.00;-0.00;0.00} %"));

    private static string Keys(Quantity input) =>
        string.Join(" or ", input.Input!.Spellings.Prepend(KeyOf(input)).Select(key => $"`{key}`"));

    private static string KeyOf(Quantity input) => input.Scope.Where(index => index.Collection.Names is not null)
        .Aggregate(input.Input!.Path.Text, (path, index) => path.Replace($"{{{index.Name}}}", $"{{{string.Join(", ", index.Collection.Names!)}}}", StringComparison.Ordinal));

    private static string Meaning(Quantity input) => $"{input.Title}{(input.Input!.Source is not null ? " (ETA)" : "")}.{(input.Input.Help is { } help ? $" {help}" : "")}";

    private static string Form(Quantity input) => input.Type.Kind switch
    {
        DataKind.Choice => string.Join(", ", input.Type.Choices!.Select(choice => $"`{choice}`")),
        DataKind.Boolean => "true, false",
        DataKind.Text => "text",
        DataKind.List => $"list in {input.Unit.Display}, or a CSV file",
        _ => string.Join(", or ", new[] { input.Input!.Prefix is { } prefix ? $"`{prefix}5`" : input.Unit.Display, input.Input.NotApplicable is { } word ? $"`{word}`" : "" }.Where(part => part.Length > 0)),
    };

    private static string IfLeftOut(Quantity input) => input.Input! switch
    {
        { AlwaysRequired: true } => "**required**",
        { RequiredWhen: { } when } => $"required if `{when.Target.Title}`",
        { Default: { } fallback } => $"`{fallback.ToString(Newtonsoft.Json.Formatting.None).Trim('"')}`",
        _ => input.Source.Text("defaultFrom") is { } formula ? $"`{formula}`" : "",
    };

    private static string[] Heading(RuleSetEntry entry, params string[] columns) => ["", $"## {entry.Name}", "", $"{entry.Rules.Info.Title}.", "", .. Header(columns)];

    private static string[] Header(params string[] columns) => [Row(columns), $"|{string.Concat(columns.Select(_ => "---|"))}"];

    private static string Row(params string[] cells) => $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal)))} |";
}
