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

/// <summary>Writes a case to start from: the manifest's starter values, and every other input as a comment.</summary>
internal sealed class CaseTemplate
{
    private const int CommentColumn = 42;

    private readonly StringBuilder text = new();

    public static string Write(RuleSet rules)
    {
        var starter = new CaseTemplate();
        var values = rules.Source.Template;
        starter.text.Append("// A starter case for ").AppendLine(PlainText.OneLine(rules.Info.Title) + ".");
        if (!rules.Info.Shipped) starter.text.Append("// ").AppendLine(PlainText.OneLine(Caveats.NotShipped(rules.Info)));
        starter.text.AppendLine("// Its values are invented: replace them with those of your anchorage and of the anchor's ETA.")
            .AppendLine("// A number may be written as text with another unit, such as \"12,5 cm\". To use a key, remove the // before it,")
            .AppendLine("// and before the { and } of its group.")
            .AppendLine("{");
        starter.Line(1, "\"formatVersion\": 1,");
        starter.Line(1, $"\"title\": {Inline(values?["title"] ?? "")},");
        starter.Line(1, $"\"ruleSet\": \"{rules.Info.Name}\",");
        starter.Line(1, "// \"project\": { \"name\": \"\", \"number\": \"\", \"position\": \"\", \"author\": \"\", \"checker\": \"\", \"date\": \"\" },");
        var links = Link.Of(rules.Source).ToList();
        foreach (var link in links) starter.Line(1, $"// \"{link.Key}\": \"\",", $"{link.Label}: the file of a case for {link.RuleSet}");
        starter.Members(rules.Shape.Keys.Where(key => !links.Exists(link => link.Key == key.Key)), values, 1, true);
        return starter.text.AppendLine("}").ToString().ReplaceLineEndings("\n");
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

    private static string Placeholder(Quantity input) => input.Input!.Default is { } fallback ? Inline(fallback) : input.Type.Kind switch
    {
        DataKind.Boolean => "false",
        DataKind.Choice => JsonConvert.ToString(input.Type.Choices![0]),
        DataKind.Text => "\"\"",
        DataKind.List => "[]",
        _ => "0",
    };

    private void Members(IEnumerable<(string Key, CaseShape Shape, int Member)> keys, JToken? values, int depth, bool active)
    {
        foreach (var (key, child, member) in keys)
        {
            var value = (values as JObject)?[key];
            var name = $"{JsonConvert.ToString(key)}: ";
            if (child.Input is { } input)
            {
                Line(depth, $"{(value is null ? "// " : "")}{name}{(value is null ? Placeholder(input) : Inline(value))},", member == 0 ? About(input) : null);
            }
            else if (child.IsList)
            {
                List(name, child, value as JArray, depth);
            }
            else
            {
                var off = active && value is not null ? "" : "// ";
                Line(depth, $"{off}{name}{{");
                Members(child.Keys, value, depth + 1, off.Length == 0);
                Line(depth, $"{off}}},");
            }
        }
    }

    private void List(string name, CaseShape shape, JArray? items, int depth)
    {
        var off = items is null ? "// " : "";
        if (shape.Children[0].Step.Kind == StepKind.Position)
        {
            Line(
                depth,
                $"{off}{name}{(items is null ? $"[{string.Join(", ", shape.Inputs.Select(Placeholder))}]" : Inline(items))},",
                string.Join("; ", shape.Inputs.Select(About)));
            return;
        }

        Line(depth, $"{off}{name}[");
        foreach (var input in shape.Inputs) Line(depth + 1, $"// {input.Input!.Path.Name}: {PlainText.OneLine(About(input))}");
        foreach (var item in items ?? []) Line(depth + 1, $"{Inline(item)},");
        Line(depth, $"{off}],");
    }

    private void Line(int depth, string content, string? comment = null)
    {
        var line = new string(' ', 2 * depth) + content;
        text.AppendLine(comment is null ? line : $"{line.PadRight(CommentColumn - 1)} // {PlainText.OneLine(comment)}");
    }
}
