using AnchorRules.Engine.Documents;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests.Robustness;

/// <summary>A reflection of a case: the coordinate and loads that change sign, and the edges that swap.</summary>
internal sealed record Mirror(string Axis, string[] Components, string LowEdge, string HighEdge)
{
    public void Reflect(JObject anchorage)
    {
        var coordinates = anchorage["fixture"]!.Items("anchors").Select(anchor => anchor[Axis]);
        var loads = anchorage.Items("loads").Append(anchorage["service"]?["loads"]);
        var components = loads.SelectMany(load => Components.Select(key => load?[key]));
        foreach (var value in coordinates.Concat(components).OfType<JValue>().ToList()) value.Value = -(double)value;

        var member = anchorage["member"]!;
        var edges = ((JObject)member["edges"]!).Properties();
        member["edges"] = new JObject(edges.Select(edge => new JProperty(ImageOf(edge.Name), edge.Value)));
    }

    private string ImageOf(string edge)
    {
        if (edge == LowEdge) return HighEdge;
        return edge == HighEdge ? LowEdge : edge;
    }
}
