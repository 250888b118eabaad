using AnchorRules.Testing;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests;

/// <summary>One invented anchor in a wall of solid bricks, and changed copies of the rules for it.</summary>
internal static class Wall
{
    public const string Old = "etag029-c@2013";
    public const string New = "tr054@2016";

    private const string Basis = """
        { "formatVersion": 1, "ruleSet": "tr054@2016",
          "anchor": { "d": 10, "dnom": 10, "d0": 12, "hef": 80, "hnom": 80, "As": 58, "fuk": 500, "fyk": 400,
            "M0Rks": 37, "NRkp": 3, "NRkb": 3, "VRkb": 3.5, "cmin": 80, "hmin": 115 },
          "member": { "material": "clay", "hollow": false, "brick": { "l": 240, "b": 115, "h": 71 }, "fb": 12,
            "mortar": "M5", "h": 240, "joints": { "visible": true, "filled": true } },
          "fixture": { "size": [100, 100], "thickness": 10, "anchors": [{ "x": 0, "y": 0 }] },
          "loads": [{ "name": "LC1", "N": 0.6 }] }
        """;

    /// <param name="change">Merged into the case; lists are replaced.</param>
    public static string Text(string change = "{}")
    {
        var document = JObject.Parse(Basis);
        document.Merge(
            JObject.Parse(change),
            new JsonMergeSettings { MergeArrayHandling = MergeArrayHandling.Replace });
        return document.ToString();
    }

    public static CaseFile Case(string change = "{}") => CaseFile.Parse(Text(change));

    /// <summary>The newer rules, copied into a scratch folder with some of their text replaced.</summary>
    public static RuleSetReference Copy(Scratch scratch, params (string Old, string New)[] edits) =>
        new RuleLibrary(RuleCopy.Write(scratch, New, edits)).GetRuleSet(New);
}
