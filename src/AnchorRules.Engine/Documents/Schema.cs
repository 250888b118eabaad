using System.Collections.Concurrent;
using System.Text.Json;
using AnchorRules.Engine.Problems;
using Json.Schema;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Documents;

/// <summary>
/// Validates JSON against one of the embedded schemas and rewords the findings as problems. Thread-safe.
/// </summary>
internal sealed class Schema
{
    private static readonly ConcurrentDictionary<string, Lazy<Schema>> Loaded = new();

    private readonly JObject source;
    private readonly JsonSchema schema;

    private Schema(string text)
    {
        source = JObject.Parse(text);
        schema = JsonSchema.FromText(text, new BuildOptions { SchemaRegistry = new SchemaRegistry() });
    }

    /// <summary>The schema in <c>schemas/NAME.schema.json</c>.</summary>
    public static Schema Named(string name) => Loaded.GetOrAdd(name, key => new(() => new Schema(TextOf(key)))).Value;

    public static string TextOf(string name) =>
        EmbeddedFile.Text(typeof(Schema).Assembly, $"schemas/{name}.schema.json");

    public void Validate(JToken document, ProblemList problems)
    {
        var options = new JsonDocumentOptions { MaxDepth = 4 * Limits.JsonDepth };
        using var json = JsonDocument.Parse(CanonicalJson.Bytes(document), options);
        if (schema.Evaluate(json.RootElement).IsValid) return;

        var before = problems.Count;
        var results = schema.Evaluate(json.RootElement, new EvaluationOptions { OutputFormat = OutputFormat.List });
        foreach (var result in results.Details ?? [])
        {
            if (problems.IsFull) return;

            // A failed "if" only chooses a branch.
            if (result.Errors is null || Steps(result.EvaluationPath.ToString()).Contains("if")) continue;
            if (Follow(document, result.InstanceLocation.ToString()) is not { } value) continue;

            // JsonSchema.Net writes the step into the items of a list twice.
            var path = result.EvaluationPath.ToString().Replace("/items/items", "/items", StringComparison.Ordinal);
            var rule = Steps(path).Aggregate((JToken?)source, Subschema);
            foreach (var keyword in result.Errors.Keys) SchemaFaults.Reword(keyword, rule, value, problems);
        }

        if (problems.Count > before) return;
        var mend = $"compare it with {source.Text("title")}";
        problems.Add(Codes.BadValue, Place.Of(document), "the file does not follow its schema", mend);
    }

    /// <summary>
    /// One step along the way that the evaluation took. It ends at a schema that is just <c>false</c>.
    /// </summary>
    private JToken? Subschema(JToken? at, string step)
    {
        if (at is JValue) return at;
        if (step == "$ref") return Follow(source, at?.Text(step)?.TrimStart('#') ?? "");
        return Child(at, step);
    }

    private static IEnumerable<string> Steps(string pointer) => pointer.Split('/').Skip(1).Select(Unescape);

    private static string Unescape(string step) =>
        step.Replace("~1", "/", StringComparison.Ordinal).Replace("~0", "~", StringComparison.Ordinal);

    private static JToken? Follow(JToken? token, string pointer) => Steps(pointer).Aggregate(token, Child);

    private static JToken? Child(JToken? token, string step) => token switch
    {
        JObject members => members[step],
        JArray items when int.TryParse(step, out var index) && index < items.Count => items[index],
        _ => null,
    };
}
