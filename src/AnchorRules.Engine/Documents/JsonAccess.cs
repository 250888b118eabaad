using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Documents;

/// <summary>Short ways into JSON that has passed its schema.</summary>
internal static class JsonAccess
{
    public static string? Text(this JToken owner, string key) => (string?)owner[key];

    public static bool Flag(this JToken owner, string key) => (bool?)owner[key] ?? false;

    /// <summary>The items of a list, a single value as a list of one, or nothing if the key is absent.</summary>
    public static IEnumerable<JToken> Items(this JToken owner, string key) => owner[key] switch
    {
        null => [],
        JArray items => items.AsEnumerable(),
        var single => Enumerable.Repeat(single, 1),
    };

    public static IEnumerable<JObject> Objects(this JToken owner, string key) =>
        owner.Items(key).OfType<JObject>();

    public static string[] Texts(this JToken owner, string key) =>
        [.. owner.Items(key).Select(item => (string)item!)];

    public static bool IsNumber(this JToken token) => token.Type is JTokenType.Integer or JTokenType.Float;

    /// <summary>What a token is, for a message.</summary>
    public static string Describe(this JToken token) => token.Type switch
    {
        JTokenType.Object => "an object",
        JTokenType.Array => "a list",
        JTokenType.String => $"the text {PlainText.Quote((string)token!)}",
        _ => token.ToString(Newtonsoft.Json.Formatting.None),
    };
}
