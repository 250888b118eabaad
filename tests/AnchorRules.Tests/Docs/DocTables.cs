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
        var inputs = entry.Rules.Shape.Inputs
            .Where(input => !links.Exists(link => link.Key == input.Input!.Path.Steps[0].Text));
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
            .SelectMany(
                RuleDescriber.ReadingsOf,
                (rule, cited) => (rule.IsBeyondText, cited.Clause, Reading: cited.Reading!))
            .DistinctBy(row => row.Reading)
            .OrderBy(row => row.Clause, StringComparer.Ordinal)
            .Select(row => Row(
                row.Clause,
                $"`{row.Reading.Id}`",
                $"{(row.IsBeyondText ? "**Beyond the text.** " : "")}{row.Reading.Text}")),
    ];

    /// <summary>Every number of the examples in <c>published.json</c>, beside what the rules give.</summary>
    public static IEnumerable<string> Published(IEnumerable<RuleSetEntry> entries) =>
        from entry in entries
        from example in WorkedExample.Of(entry)
        where Path.GetFileName(example.Case.Name) == "published.json"
        from line in Section(example, entry.Name)
        select line;

    private static string[] Section(WorkedExample example, string ruleSet)
    {
        var result = Shipped.Library.Check(example.Case, ruleSet);
        var rows = example.Expect.Objects("loads")
            .Zip(result.Loads)
            .SelectMany(pair => Numbers(pair.First, pair.Second, named: result.Loads.Count > 1));
        var header = Header("Quantity", "Published", "Ours", "Difference");
        return ["", $"### {example.Title}", "", example.Source, "", .. header, .. rows];
    }

    private static IEnumerable<string> Numbers(JObject expected, LoadResult load, bool named)
    {
        var lead = named ? $"{load.Name}: " : "";
        foreach (var (id, values) in expected["values"] as JObject ?? [])
        {
            var steps = load.Trace.Where(step => step.Quantity == id).OrderBy(step => step.Instance.Members[0]);
            foreach (var (value, step) in values!.Zip(steps))
            {
                var name = $"{lead}{step.Title}, {step.Scope}, {step.Unit}";
                yield return Compared(name, (double)value, (double)step.Value!);
            }
        }

        foreach (var (id, numbers) in expected["checks"] as JObject ?? [])
        {
            var check = load.Checks.Where(made => made.Id == id).MaxBy(made => made.Severity)!;
            var name = $"{lead}{check.Title}: design resistance, {check.Unit}";
            yield return Compared(name, (double)numbers!["resistance"]!, check.Resistance!.Value);
        }
    }

    private static string Compared(string name, double published, double ours)
    {
        var difference = published == ours ? 0 : (ours / published) - 1;
        var percent = FormattableString.Invariant($"{difference * 100:+0.00;-0.00;0.00} %");
        return Row(name, NumberText.Format(published, 5), NumberText.Format(ours, 5), percent);
    }

    private static string Keys(Quantity input) =>
        string.Join(" or ", input.Input!.Spellings.Prepend(KeyOf(input)).Select(key => $"`{key}`"));

    private static string KeyOf(Quantity input)
    {
        var path = input.Input!.Path.Text;
        foreach (var index in input.Scope)
        {
            if (index.Collection.Names is not { } names) continue;
            path = path.Replace($"{{{index.Name}}}", $"{{{string.Join(", ", names)}}}", StringComparison.Ordinal);
        }

        return path;
    }

    private static string Meaning(Quantity input)
    {
        var source = input.Input!.Source is not null ? " (ETA)" : "";
        var help = input.Input.Help is { } text ? $" {text}" : "";
        return $"{input.Title}{source}.{help}";
    }

    private static string Form(Quantity input) => input.Type.Kind switch
    {
        DataKind.Choice => string.Join(", ", input.Type.Choices!.Select(choice => $"`{choice}`")),
        DataKind.Boolean => "true, false",
        DataKind.Text => "text",
        DataKind.List => $"list in {input.Unit.Display}, or a CSV file",
        _ => NumberForm(input),
    };

    private static string NumberForm(Quantity input)
    {
        var number = input.Input!.Prefix is { } prefix ? $"`{prefix}5`" : input.Unit.Display;
        var notApplicable = input.Input.NotApplicable is { } word ? $"`{word}`" : "";
        return string.Join(", or ", new[] { number, notApplicable }.Where(part => part.Length > 0));
    }

    private static string IfLeftOut(Quantity input) => input.Input! switch
    {
        { AlwaysRequired: true } => "**required**",
        { RequiredWhen: { } when } => $"required if `{when.Target.Title}`",
        { Default: { } fallback } => $"`{fallback.ToString(Newtonsoft.Json.Formatting.None).Trim('"')}`",
        _ => input.Source.Text("defaultFrom") is { } formula ? $"`{formula}`" : "",
    };

    private static string[] Heading(RuleSetEntry entry, params string[] columns) =>
        ["", $"## {entry.Name}", "", $"{entry.Rules.Info.Title}.", "", .. Header(columns)];

    private static string[] Header(params string[] columns) =>
        [Row(columns), $"|{string.Concat(columns.Select(_ => "---|"))}"];

    private static string Row(params string[] cells) =>
        $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal)))} |";
}
