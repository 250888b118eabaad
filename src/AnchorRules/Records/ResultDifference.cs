using System.Globalization;
using AnchorRules.Engine.Documents;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Records;

/// <summary>
/// Compares a recorded result with a new one. Keys and steps that only the new one has are what a later version added.
/// </summary>
internal sealed class ResultDifference
{
    /// <summary>
    /// Far above what processors and their maths libraries differ by, and far below what matters to a design.
    /// </summary>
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

    private readonly bool sameRules;

    /// <param name="recorded">The result in the record.</param>
    /// <param name="fresh">The new result.</param>
    /// <param name="sameRules">False to pass over what other rules change anyway, such as the trace.</param>
    public ResultDifference(JObject recorded, JObject fresh, bool sameRules)
    {
        this.sameRules = sameRules;
        foreach (var part in Ordered(recorded))
        {
            var dependsOnRules = part.Name is "ruleSet" or "inputs" or "trace" or "unused";
            if (sameRules || !dependsOnRules) CompareMember(part, fresh, "");
        }
    }

    /// <summary>The first value that differs, or null.</summary>
    public string? First { get; private set; }

    /// <summary>The first text that is worded otherwise, or null.</summary>
    public string? FirstWording { get; private set; }

    private static IEnumerable<JProperty> Ordered(JObject owner) => owner.Properties().OrderBy(RankOf);

    private static int RankOf(JProperty part)
    {
        var rank = Array.IndexOf(Order, part.Name);
        return rank >= 0 ? rank : Order.Length;
    }

    private static string Show(JToken? value) => value switch
    {
        null => "nothing",
        JValue => value.ToString(Formatting.None),
        _ => value.Describe(),
    };

    private static string? NameOf(JToken item)
    {
        if (item is not JObject members) return null;
        var name = members["id"] ?? members["name"] ?? members["step"];
        return (name as JValue)?.ToString(null, null);
    }

    /// <summary>Messages without a clause are the tool's own, and depend on what is shipped today.</summary>
    private static bool IsFromRules(JToken message) =>
        message is not JObject || (message["clause"] as JValue)?.Value is not "";

    private static bool AreEqual(JToken? recorded, JToken? fresh)
    {
        if (recorded?.IsNumber() != true || fresh?.IsNumber() != true) return JToken.DeepEquals(recorded, fresh);
        var difference = Math.Abs((double)recorded - (double)fresh);
        return difference <= Tolerance * Math.Max(Math.Abs((double)fresh), 1e-3);
    }

    private void CompareMember(JProperty recorded, JObject fresh, string ownerPath)
    {
        var key = recorded.Name;
        if (key == "shipped") return;
        if (key is "trace" or "step" && !sameRules) return;

        var value = fresh[key];
        var path = ownerPath.Length == 0 ? key : $"{ownerPath}.{key}";
        if (Wording.Contains(key))
            CompareWording(recorded.Value, value, path);
        else if (recorded.Value is JArray items && value is JArray freshItems)
            CompareLists(key, items, freshItems, path);
        else
            CompareValues(recorded.Value, value, path);
    }

    private void CompareWording(JToken recorded, JToken? fresh, string path)
    {
        if (FirstWording is null && !JToken.DeepEquals(recorded, fresh)) FirstWording = path;
    }

    private void CompareLists(string key, JArray recorded, JArray fresh, string path)
    {
        switch (key)
        {
            case "trace" or "inputs":
                CompareByName(recorded, fresh, path);
                break;
            case "messages":
                CompareInOrder([.. recorded.Where(IsFromRules)], [.. fresh.Where(IsFromRules)], path);
                break;
            default:
                CompareInOrder([.. recorded], [.. fresh], path);
                break;
        }
    }

    private void CompareByName(JArray recorded, JArray fresh, string path)
    {
        var byName = fresh.ToLookup(NameOf);
        foreach (var step in recorded)
        {
            var name = NameOf(step);
            CompareValues(step, byName[name].FirstOrDefault(), $"{path}[{name}]");
        }
    }

    private void CompareInOrder(List<JToken> recorded, List<JToken> fresh, string path)
    {
        for (var i = 0; i < Math.Max(recorded.Count, fresh.Count); i++)
        {
            var item = recorded.ElementAtOrDefault(i);
            var name = NameOf(item ?? fresh[i]) ?? i.ToString(CultureInfo.InvariantCulture);
            CompareValues(item, fresh.ElementAtOrDefault(i), $"{path}[{name}]");
        }
    }

    private void CompareValues(JToken? recorded, JToken? fresh, string path)
    {
        if (recorded is JObject members && fresh is JObject freshMembers)
        {
            foreach (var member in Ordered(members)) CompareMember(member, freshMembers, path);
        }
        else if (!AreEqual(recorded, fresh))
        {
            First ??= $"{path} is {Show(recorded)} in the record, and {Show(fresh)} when recalculated";
        }
    }
}
