using AnchorRules.Cases;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Rules;
using AnchorRules.Results;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Authoring.Exporting;

/// <summary>
/// Writes the inputs of a rule set as a JSON Schema, which an editor turns into completion and help for a case.
/// </summary>
internal static class CaseSchemaWriter
{
    public static string Write(RuleSet rules)
    {
        var schema = JObject.Parse(Schema.TextOf("case"));
        var inputs = Of(rules.Shape, "");
        var origin = rules.Info.Shipped ? "" : " (not the shipped rules)";
        schema["title"] = $"A case for {rules.Info.Name}";
        schema["description"] = $"{rules.Info.Title}, revision {rules.Info.Revision}{origin}. "
            + "Conditions between inputs are checked by the tool.";
        schema["properties"]!["ruleSet"]!["examples"] = new JArray(rules.Info.Name);
        foreach (var link in Link.Of(rules.Source))
        {
            inputs["properties"]![link.Key] = new JObject
            {
                ["description"] = $"{link.Label}: a case of {link.RuleSet}, or its file.",
                ["type"] = new JArray("object", "string"),
            };
        }

        schema.Merge(inputs, new JsonMergeSettings { MergeArrayHandling = MergeArrayHandling.Union });
        return JsonOutput.Text(schema);
    }

    private static JObject Of(CaseShape shape, string key)
    {
        if (shape.Input is { } input) return Of(input);
        if (!shape.IsList) return OfObject(shape, isRoot: key.Length == 0);
        return shape.Children[0].Step.Kind == StepKind.Position ? OfPositions(shape) : OfList(shape, key);
    }

    private static JObject OfObject(CaseShape shape, bool isRoot)
    {
        var required = shape.Keys.Where(known => IsRequired(known.Shape)).Select(known => known.Key);
        var properties = shape.Keys.DistinctBy(known => known.Key)
            .SelectMany(known => Properties(known.Key, known.Shape));
        return new()
        {
            ["type"] = "object",
            ["required"] = new JArray(required),
            ["properties"] = new JObject(properties),
            ["additionalProperties"] = false,
        };

        // What stands beside inputs with a source may come from a product file instead.
        bool IsRequired(CaseShape member) =>
            member.Inputs.Any(input => input.Input!.AlwaysRequired) && !HasSource(isRoot ? member : shape);
    }

    private static JObject OfPositions(CaseShape shape)
    {
        var inOrder = shape.Children.OrderBy(child => child.Step.Text, StringComparer.Ordinal);
        var positions = new JArray(inOrder.Select(child => Of(child.Shape, "")));
        return new()
        {
            ["type"] = "array",
            ["description"] = string.Join("; ", shape.Inputs.Select(About)),
            ["prefixItems"] = positions,
            ["minItems"] = positions.Count,
            ["maxItems"] = positions.Count,
        };
    }

    private static JObject OfList(CaseShape shape, string key)
    {
        var item = Of(shape.Children[0].Shape, key);
        if (key == CasePath.Loads)
        {
            item["properties"]!["name"] = new JObject
            {
                ["description"] = "What results call the load.",
                ["type"] = new JArray("string", "integer"),
            };
        }

        return new() { ["type"] = "array", ["items"] = item };
    }

    private static IEnumerable<JProperty> Properties(string key, CaseShape shape) =>
        (shape.Input?.Input!.Spellings ?? []).Prepend(key).Select(spelling => new JProperty(spelling, Of(shape, key)));

    private static bool HasSource(CaseShape shape) => shape.Inputs.Any(input => input.Input!.Source is not null);

    private static JObject Of(Quantity input)
    {
        var rule = input.Input!;
        var schema = input.Type.Kind switch
        {
            DataKind.Number => Number(rule),
            DataKind.List => new() { ["type"] = new JArray("array", "string"), ["items"] = Number(rule) },
            DataKind.Choice => new() { ["enum"] = new JArray(input.Type.Choices!) },
            DataKind.Boolean => new() { ["type"] = "boolean" },
            _ => new JObject { ["type"] = "string" },
        };
        if (rule.NotApplicable is { } word)
            schema = new() { ["anyOf"] = new JArray(schema, new JObject { ["const"] = word }) };
        schema["description"] = About(input);
        if (rule.Default is { } fallback) schema["default"] = fallback;
        return schema;
    }

    /// <summary>Text is allowed too, for a number with its own unit.</summary>
    private static JObject Number(InputRule rule)
    {
        var type = rule.IsWhole ? "integer" : "number";
        var schema = new JObject { ["type"] = new JArray(type, "string"), ["pattern"] = "[0-9]" };
        if (rule.IsPositive) schema["exclusiveMinimum"] = 0;
        if (rule.Min is { } min) schema["minimum"] = min;
        if (rule.Max is { } max) schema["maximum"] = max;
        return schema;
    }

    private static string About(Quantity input)
    {
        var about = CaseTemplate.About(input);
        var clause = input.Citation.Clause;
        return clause.Length == 0 ? about : $"{about.TrimEnd('.')}. Clause {clause}.";
    }
}
