using AnchorRules.Engine.Documents;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Rules;

/// <summary>An interpretation of a guideline.</summary>
/// <param name="Text">The interpretation in words.</param>
/// <param name="Id">A name that outlasts rewording and renumbering, if it has one.</param>
internal sealed record Reading(string Text, string? Id = null)
{
    /// <summary>The reading that a rule, case or waiver states.</summary>
    public static Reading? Of(JToken owner) => owner["reading"] switch
    {
        null => null,
        JObject named => new(named.Text("text")!, named.Text("id")),
        var text => new((string)text!),
    };
}
