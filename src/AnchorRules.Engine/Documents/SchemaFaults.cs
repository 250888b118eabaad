using AnchorRules.Engine.Problems;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Documents;

/// <summary>Says in the user's terms what a failed schema keyword means.</summary>
internal static class SchemaFaults
{
    public static void Reword(string keyword, JToken? rule, JToken value, ProblemList problems)
    {
        var place = Place.Of(value);
        if (rule is not JObject)
        {
            if (keyword.Length == 0 && value.Parent is JProperty key)
            {
                var known = (rule?.Parent?.Parent?["properties"] as JObject)?.Properties().Select(property => property.Name) ?? [];
                problems.Add(Codes.UnknownKey, place, "unknown key", Spelling.Mend(key.Name, known, "remove it"));
            }

            return;
        }

        var help = rule.Text("description")?.TrimEnd('.');
        switch (keyword)
        {
            case "required":
                foreach (var name in rule.Texts("required").Where(name => value[name] is null))
                {
                    var about = (rule["properties"]?[name] as JObject)?.Text("description")?.TrimEnd('.');
                    problems.Add(Codes.Missing, place.Child(name), "missing", about is null ? "add it" : $"add it ({about})");
                }

                break;
            case "type":
                problems.Add(Codes.WrongType, place, $"found {value.Describe()}", $"write {string.Join(" or ", rule.Texts("type").Select(TypeName))}");
                break;
            case "enum" or "const":
                var allowed = rule.Items(keyword).Select(item => item.ToString()).ToList();
                var mend = allowed.Count == 1 ? $"write {allowed[0]}" : Spelling.Mend(value.ToString(), allowed);
                problems.Add(Codes.BadValue, place, $"{value.Describe()} is not allowed", mend);
                break;
            case "pattern" or "minLength":
                problems.Add(Codes.BadValue, place, $"{value.Describe()} has the wrong form", help is null ? $"match {rule[keyword]}" : $"see: {help}");
                break;
            case "minItems" or "minProperties" or "minimum" or "exclusiveMinimum":
                problems.Add(
                    Codes.BadValue, place, "too few or too small", $"give {(keyword == "exclusiveMinimum" ? "more than" : "at least")} {rule[keyword]}");
                break;
            case "maxItems" or "maxLength" or "maximum":
                problems.Add(Codes.Limit, place, "too many or too large", $"give at most {rule[keyword]}");
                break;
            case "uniqueItems":
                problems.Add(Codes.Duplicate, place, "an item stands twice", "keep one of the two");
                break;
        }
    }

    private static string TypeName(string type) => type switch
    {
        "object" => "an object in { }",
        "array" => "a list in [ ]",
        "string" => "text in quotes",
        "boolean" => "true or false",
        "integer" => "a whole number",
        _ => "a number",
    };
}
