using System.Text.Json.Nodes;
using AnchorRules.Web.Hosting;

namespace AnchorRules.Web.Api;

/// <summary>
/// The OpenAPI document: the routes of openapi.json, with the published schemas put in as components. Bodies are files
/// in those formats and no C# types, so nothing could be learnt by reflection.
/// </summary>
internal static class OpenApiDocument
{
    private static readonly string[] SchemaNames = ["case", "product", "result", "record"];
    private static readonly Lazy<string> Built = new(Build);

    public static string Text => Built.Value;

    private static string Build()
    {
        var document = JsonNode.Parse(WebFiles.Read("openapi.json"))!;
        document["info"]!["version"] = RuleLibrary.Version;
        foreach (var name in SchemaNames) AddSchema(document["components"]!["schemas"]!, name);
        return JsonFormat.Text(writer => document.WriteTo(writer));
    }

    private static void AddSchema(JsonNode components, string name)
    {
        var text = SchemaFiles.Text(name)
            .Replace("\"#/$defs/", $"\"#/components/schemas/{name}.", StringComparison.Ordinal);
        var schema = JsonNode.Parse(text)!.AsObject();
        schema.Remove("$schema");
        schema.Remove("title");
        schema.Remove("$defs", out var parts);
        components[name] = schema;
        foreach (var (part, definition) in parts?.AsObject() ?? [])
            components[$"{name}.{part}"] = definition!.DeepClone();
    }
}
