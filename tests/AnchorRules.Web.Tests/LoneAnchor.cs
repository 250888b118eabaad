using System.Text.Json.Nodes;

namespace AnchorRules.Web.Tests;

/// <summary>
/// One anchor far from any edge, in cracked C20/25, whose cone governs. Worked out step by step:
/// 7.2 · √25 · 100^1.5 = 36 kN, which over γMc = 1.5 is 24 kN. So 12 kN is 50 %.
/// </summary>
internal static class LoneAnchor
{
    public static JsonObject Case(double tension = 12) => JsonNode.Parse(FormattableString.Invariant($$"""
        {
          "formatVersion": 1, "title": "Lone anchor", "ruleSet": "etag001-c@2010",
          "anchor": {
            "d": 16, "dnom": 16, "hef": 100, "As": 157, "fuk": 800, "fyk": 640, "gamma2": 1,
            "NRkpCracked": "not-decisive", "scrSp": 300, "ccrSp": 150, "smin": 80, "cmin": 80, "hmin": 200
          },
          "member": { "material": "concrete", "class": "C20/25", "h": 300, "crackControl": true },
          "fixture": { "size": [100, 100], "thickness": 10, "anchors": [{ "x": 0, "y": 0 }] },
          "loads": [{ "name": "Pull", "N": {{tension}} }]
        }
        """))!.AsObject();
}
