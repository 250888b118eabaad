using AnchorRules.Engine.Documents;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Loading;

/// <summary>
/// What holds where a manifest is silent. Its schema states that, so that rule sets of every release keep their
/// meaning.
/// </summary>
internal static class ManifestDefaults
{
    private static readonly Lazy<JObject> ManifestSchema = new(() => JObject.Parse(Schema.TextOf("ruleset")));

    /// <param name="keys">The way to a key of the manifest.</param>
    public static JToken Of(params string[] keys) =>
        keys.Aggregate<string, JToken>(ManifestSchema.Value, (schema, key) => schema["properties"]![key]!)["default"]!;
}
