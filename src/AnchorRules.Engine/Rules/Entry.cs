using AnchorRules.Engine.Documents;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Rules;

/// <summary>A top-level item of a rule file: an input, a collection, a block or a rule.</summary>
/// <param name="Json">The item.</param>
/// <param name="File">The file it stands in, which lends it a clause and a condition.</param>
/// <param name="Amendment">Set if an overlay wrote it.</param>
internal sealed record Entry(JObject Json, JObject File, Amendment? Amendment = null)
{
    /// <summary>The id, with the part if a check has several. Unique in a rule set.</summary>
    public string Key => KeyOf(Json);

    public string Clause => Json.Text("clause") ?? File.Text("clause") ?? "";

    public static string KeyOf(JToken rule)
    {
        var id = rule.Text("id")!;
        return rule.Text("part") is { } part ? $"{id}#{part}" : id;
    }
}
