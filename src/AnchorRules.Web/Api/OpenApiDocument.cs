using System.Text.Json.Nodes;
using AnchorRules.Engine.Documents;
using AnchorRules.Results;
using AnchorRules.Web.Hosting;

namespace AnchorRules.Web.Api;

/// <summary>
/// The OpenAPI document: the routes of openapi.json, with the published schemas put in as components. Bodies are files in
/// those formats and no C# types, so nothing could be learnt by reflection.
/// </summary>
internal static class OpenApiDocument
{
    private static readonly Lazy<string> Built = new(Build);

    public static string Text => Built.Value;

    private static string Build()
    {
        var document = JsonNode.Parse(WebFiles.Read("openapi.json"))!;
        document["info"]!["version"] = RuleLibrary.Version;
        var components = document["components"]!["schemas"]!;
        foreach (var name in new[] { "case", "product", "result", "record" })
        {
            var schema = JsonNode.Parse(Schema.TextOf(name).Replace("\"#/$defs/", $"\"#/components/schemas/{name}.", StringComparison.Ordinal))!.AsObject();
            schema.Remove("$schema");
            schema.Remove("title");
            schema.Remove("$defs", out var parts);
            components[name] = schema;
            foreach (var (part, definition) in parts?.AsObject() ?? []) components[$"{name}.{part}"] = definition!.DeepClone();
        }

        return JsonOutput.Text(writer => document.WriteTo(writer));
    }
}
