using AnchorRules.Engine.Documents;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Records;

/// <summary>Compares a recorded result with a new one. Keys and steps that only the new one has are what a later version added.</summary>
internal sealed class ResultDifference
{
    /// <summary>Far above what processors and their maths libraries differ by, and far below what matters to a design.</summary>
    public const double Tolerance = 1e-9;

    /// <summary>Keys that a later version may word otherwise. Only the hash guards them.</summary>
    private static readonly HashSet<string> Wording =
    [
        "text", "title", "display", "formula", "substituted", "branch",
        "limit", "reason", "source", "symbol", "uses", "conditions", "notApplied",
        "sentence", "unusedValues",
    ];

    /// <summary>Causes before their effects.</summary>
    private static readonly string[] Order = ["inputs", "trace", "anchors", "loads", "checks"];

    public ResultDifference(JObject recorded, JObject fresh, bool sameRules)
    {
        foreach (var part in Ordered(recorded).Where(part => sameRules || part.Name is not ("ruleSet" or "inputs" or "trace" or "unused")))
            Compare(part, fresh, "", sameRules);
    }

    /// <summary>The first value that differs, or null.</summary>
    public string? First { get; private set; }

    /// <summary>The first text that is worded otherwise, or null.</summary>
    public string? FirstWording { get; private set; }

    private static IEnumerable<JProperty> Ordered(JObject owner) =>
        owner.Properties().OrderBy(part => Array.IndexOf(Order, part.Name) is >= 0 and var rank ? rank : Order.Length);

    private static string Show(JToken? value) => value is null ? "nothing" : value is JValue ? value.ToString(Formatting.None) : value.Describe();

    private static string? NameOf(JToken item) =>
        item is JObject members && (members["id"] ?? members["name"] ?? members["step"]) is JValue name ? name.ToString(null, null) : null;

    /// <summary>Messages without a clause are the tool's own, and depend on what is shipped today.</summary>
    private static bool IsTheRules(JToken message) =>
        message is not JObject || (message["clause"] as JValue)?.Value is not "";

    private void Compare(JProperty recorded, JObject fresh, string path, bool traced)
    {
        var (key, value) = (recorded.Name, fresh[recorded.Name]);
        if (key == "shipped" || (key is "trace" or "step" && !traced)) return;
        path = path.Length == 0 ? key : $"{path}.{key}";
        if (Wording.Contains(key)) FirstWording ??= JToken.DeepEquals(recorded.Value, value) ? null : path;
        else if (recorded.Value is JArray items && value is JArray freshItems) CompareLists(key, items, freshItems, path, traced);
        else Compare(recorded.Value, value, path, traced);
    }

    private void CompareLists(string key, JArray recorded, JArray fresh, string path, bool traced)
    {
        if (key is "trace" or "inputs")
        {
            var byId = fresh.ToLookup(NameOf);
            foreach (var step in recorded) Compare(step, byId[NameOf(step)].FirstOrDefault(), $"{path}[{NameOf(step)}]", traced);
            return;
        }

        var (old, now) = (
            recorded.Where(item => key != "messages" || IsTheRules(item)).ToList(),
            fresh.Where(item => key != "messages" || IsTheRules(item)).ToList());
        for (var i = 0; i < Math.Max(old.Count, now.Count); i++)
            Compare(
                old.ElementAtOrDefault(i),
                now.ElementAtOrDefault(i),
                FormattableString.Invariant($"{path}[{NameOf(old.ElementAtOrDefault(i) ?? now[i]) ?? (object)i}]"),
                traced);
    }

    private void Compare(JToken? recorded, JToken? fresh, string path, bool traced)
    {
        if (recorded is JObject members && fresh is JObject freshMembers)
        {
            foreach (var member in Ordered(members)) Compare(member, freshMembers, path, traced);
        }
        else if (!(recorded is not null && fresh is not null && recorded.IsNumber() && fresh.IsNumber()
            ? Math.Abs((double)recorded - (double)fresh) <= Tolerance * Math.Max(Math.Abs((double)fresh), 1e-3)
            : JToken.DeepEquals(recorded, fresh)))
        {
            First ??= $"{path} is {Show(recorded)} in the record, and {Show(fresh)} when recalculated";
        }
    }
}
