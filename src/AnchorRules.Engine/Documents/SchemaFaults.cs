using AnchorRules.Engine.Problems;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Documents;

/// <summary>Says in the user's terms what a failed schema keyword means.</summary>
internal static class SchemaFaults
{
    public static void Reword(string keyword, JToken? rule, JToken value, ProblemList problems)
    {
        if (rule is not JObject)
        {
            if (keyword.Length == 0 && value.Parent is JProperty key) problems.Add(UnknownKey(key, rule));
            return;
        }

        if (keyword == "required") problems.AddRange(MissingKeys(rule, value));
        else if (BadValue(keyword, rule, value) is { } problem) problems.Add(problem);
    }

    private static Problem UnknownKey(JProperty key, JToken? rule)
    {
        var siblings = rule?.Parent?.Parent?["properties"] as JObject;
        var known = siblings?.Properties().Select(property => property.Name) ?? [];
        var mend = Spelling.Mend(key.Name, known, "remove it");
        return Place.Of(key.Value).Problem(Codes.UnknownKey, "unknown key", mend);
    }

    private static IEnumerable<Problem> MissingKeys(JToken rule, JToken value)
    {
        foreach (var name in rule.Texts("required").Where(name => value[name] is null))
        {
            var about = Description(rule["properties"]?[name] as JObject);
            var mend = about is null ? "add it" : $"add it ({about})";
            yield return Place.Of(value).Child(name).Problem(Codes.Missing, "missing", mend);
        }
    }

    private static Problem? BadValue(string keyword, JToken rule, JToken value)
    {
        var place = Place.Of(value);
        return keyword switch
        {
            "type" => place.Problem(Codes.WrongType, $"found {value.Describe()}", $"write {TypeNames(rule)}"),
            "enum" or "const" =>
                place.Problem(Codes.BadValue, $"{value.Describe()} is not allowed", Choices(keyword, rule, value)),
            "pattern" or "minLength" =>
                place.Problem(Codes.BadValue, $"{value.Describe()} has the wrong form", Form(keyword, rule)),
            "minItems" or "minProperties" or "minimum" =>
                place.Problem(Codes.BadValue, "too few or too small", $"give at least {rule[keyword]}"),
            "exclusiveMinimum" =>
                place.Problem(Codes.BadValue, "too few or too small", $"give more than {rule[keyword]}"),
            "maxItems" or "maxLength" or "maximum" =>
                place.Problem(Codes.Limit, "too many or too large", $"give at most {rule[keyword]}"),
            "uniqueItems" => place.Problem(Codes.Duplicate, "an item stands twice", "keep one of the two"),
            _ => null,
        };
    }

    private static string Choices(string keyword, JToken rule, JToken value)
    {
        var allowed = rule.Items(keyword).Select(item => item.ToString()).ToList();
        return allowed.Count == 1 ? $"write {allowed[0]}" : Spelling.Mend(value.ToString(), allowed);
    }

    private static string Form(string keyword, JToken rule) =>
        Description(rule) is { } help ? $"see: {help}" : $"match {rule[keyword]}";

    private static string? Description(JToken? rule) => rule?.Text("description")?.TrimEnd('.');

    private static string TypeNames(JToken rule) => string.Join(" or ", rule.Texts("type").Select(TypeName));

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
