using System.Text;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using AnchorRules.Results;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using static AnchorRules.Cases.InlineJson;

namespace AnchorRules.Cases;

/// <summary>Writes a case to start from: the manifest's template values, and every other input as a comment.</summary>
internal sealed class CaseTemplate
{
    private const int CommentColumn = 42;

    private const string EmptyProject =
        """{ "name": "", "number": "", "position": "", "author": "", "checker": "", "date": "" }""";

    private readonly StringBuilder text = new();

    public static string Write(RuleSet rules)
    {
        var template = new CaseTemplate();
        template.Introduction(rules.Info);
        template.Case(rules);
        return template.text.ToString().ReplaceLineEndings("\n");
    }

    public static string About(Quantity input)
    {
        var rule = input.Input!;
        var about = new StringBuilder(input.Title);
        if (input.Unit != Unit.One) about.Append(" [").Append(input.Unit.Name).Append(']');
        if (input.Type.Choices is { Count: <= 8 } choices) about.Append(": ").AppendJoin(", ", choices);
        if (rule.NotApplicable is { } word) about.Append(", or \"").Append(word).Append('"');
        if (rule.Spellings.Length > 0) about.Append(", also ").AppendJoin(" or ", rule.Spellings);
        if (input is { PerLoad: true, Type.Kind: not DataKind.Number })
            about.Append("; default ").Append(Inline(rule.Default!));
        if (rule.Source is { } source) about.Append(", from ").Append(source.Name);
        if (input.Source.Text("defaultFrom") is { } formula) about.Append("; default ").Append(formula);
        return rule.Help is null ? about.ToString() : $"{about}. {rule.Help}";
    }

    private static string Placeholder(Quantity input)
    {
        if (input.Input!.Default is { } fallback) return Inline(fallback);
        return input.Type.Kind switch
        {
            DataKind.Boolean => "false",
            DataKind.Choice => JsonConvert.ToString(input.Type.Choices![0]),
            DataKind.Text => "\"\"",
            DataKind.List => "[]",
            _ => "0",
        };
    }

    private void Introduction(RuleSetInfo rules)
    {
        Comment($"A starter case for {PlainText.OneLine(rules.Title)}.");
        if (!rules.Shipped) Comment(PlainText.OneLine(Caveats.NotShipped(rules)));
        Comment("Its values are invented: replace them with those of your anchorage and of the anchor's ETA.");
        Comment(
            "A number may be written as text with another unit, such as \"12,5 cm\". "
            + "To use a key, remove the // before it,");
        Comment("and before the { and } of its group.");
    }

    private void Case(RuleSet rules)
    {
        var values = rules.Source.Template;
        Line(0, "{");
        Line(1, "\"formatVersion\": 1,");
        Line(1, $"\"title\": {Inline(values?["title"] ?? "")},");
        Line(1, $"\"ruleSet\": \"{rules.Info.Name}\",");
        Line(1, $"// \"project\": {EmptyProject},");

        var links = Link.Of(rules.Source).ToList();
        foreach (var link in links)
            Line(1, $"// \"{link.Key}\": \"\",", $"{link.Label}: the file of a case for {link.RuleSet}");

        var keys = rules.Shape.Keys.Where(key => !links.Exists(link => link.Key == key.Key));
        Members(keys, values, 1, isActive: true);
        Line(0, "}");
    }

    private void Members(
        IEnumerable<(string Key, CaseShape Shape, int Member)> keys, JToken? values, int depth, bool isActive)
    {
        foreach (var (key, child, member) in keys)
        {
            var value = (values as JObject)?[key];
            var name = $"{JsonConvert.ToString(key)}: ";
            if (child.Input is { } input) Value(name, input, value, depth, isExplained: member == 0);
            else if (child.IsList) List(name, child, value as JArray, depth);
            else Group(name, child, value, depth, isActive && value is not null);
        }
    }

    private void Value(string name, Quantity input, JToken? value, int depth, bool isExplained)
    {
        var content = value is null ? $"// {name}{Placeholder(input)}," : $"{name}{Inline(value)},";
        Line(depth, content, isExplained ? About(input) : null);
    }

    private void Group(string name, CaseShape shape, JToken? values, int depth, bool isActive)
    {
        var prefix = isActive ? "" : "// ";
        Line(depth, $"{prefix}{name}{{");
        Members(shape.Keys, values, depth + 1, isActive);
        Line(depth, $"{prefix}}},");
    }

    private void List(string name, CaseShape shape, JArray? items, int depth)
    {
        var prefix = items is null ? "// " : "";
        if (shape.Children[0].Step.Kind == StepKind.Position)
        {
            var list = items is null ? $"[{string.Join(", ", shape.Inputs.Select(Placeholder))}]" : Inline(items);
            Line(depth, $"{prefix}{name}{list},", string.Join("; ", shape.Inputs.Select(About)));
            return;
        }

        Line(depth, $"{prefix}{name}[");
        foreach (var input in shape.Inputs)
            Line(depth + 1, $"// {input.Input!.Path.Name}: {PlainText.OneLine(About(input))}");
        foreach (var item in items ?? []) Line(depth + 1, $"{Inline(item)},");
        Line(depth, $"{prefix}],");
    }

    private void Comment(string words) => Line(0, $"// {words}");

    private void Line(int depth, string content, string? comment = null)
    {
        var line = new string(' ', 2 * depth) + content;
        if (comment is not null) line = $"{line.PadRight(CommentColumn - 1)} // {PlainText.OneLine(comment)}";
        text.AppendLine(line);
    }
}
