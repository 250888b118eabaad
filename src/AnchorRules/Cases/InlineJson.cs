using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Cases;

/// <summary>JSON on one line, with spaces as people type them.</summary>
internal static class InlineJson
{
    public static string Inline(JToken token) => token switch
    {
        JProperty property => $"{JsonConvert.ToString(property.Name)}: {Inline(property.Value)}",
        JObject members => $"{{ {string.Join(", ", members.Properties().Select(Inline))} }}",
        JArray items => $"[{string.Join(", ", items.Select(Inline))}]",
        _ => token.ToString(Formatting.None),
    };
}
