using System.Text;
using AnchorRules.Engine.Loading;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using static AnchorRules.Cases.InlineJson;

namespace AnchorRules.Authoring.Exporting;

/// <summary>
/// Sets a resolved rule file as people write one: a rule or a case to a line, broken between its keys.
/// </summary>
internal sealed class RuleFileText
{
    private const int Width = 120;
    private const int Indent = 2;

    private readonly StringBuilder text = new();
    private int lineStart;

    public static string Of(string name, JObject file)
    {
        var schema = name == RuleSetSource.ManifestName ? "ruleset" : "rules";
        var writer = new RuleFileText();
        writer.text.Append("{\n  \"$schema\": \"").Append(schema).Append(".schema.json\"");
        foreach (var property in file.Properties())
        {
            writer.text.Append(',');
            writer.NewLine(Indent);
            writer.Write(property, Indent);
        }

        return writer.text.Append("\n}\n").ToString();
    }

    private bool Fits(JToken token) => text.Length - lineStart + Inline(token).Length + ", }".Length <= Width;

    private void NewLine(int indent)
    {
        text.Append('\n');
        lineStart = text.Length;
        text.Append(' ', indent);
    }

    private void Write(JToken token, int indent)
    {
        if (token is JValue || Fits(token))
        {
            text.Append(Inline(token));
        }
        else if (token is JProperty property)
        {
            text.Append(JsonConvert.ToString(property.Name)).Append(": ");
            Write(property.Value, indent);
        }
        else if (token is JArray { First: JObject } list)
        {
            WriteList(list, indent);
        }
        else
        {
            text.Append(token is JObject ? "{ " : "[");
            WritePacked(token, indent + Indent);
            text.Append(token is JObject ? " }" : "]");
        }
    }

    private void WriteList(JArray list, int indent)
    {
        text.Append('[');
        foreach (var item in list)
        {
            NewLine(indent + Indent);
            Write(item, indent + Indent);
            if (item != list.Last) text.Append(',');
        }

        NewLine(indent);
        text.Append(']');
    }

    private void WritePacked(JToken owner, int indent)
    {
        foreach (var part in owner.Children())
        {
            if (part != owner.First)
            {
                text.Append(',');
                if (Fits(part)) text.Append(' ');
                else NewLine(indent);
            }

            Write(part, indent);
        }
    }
}
