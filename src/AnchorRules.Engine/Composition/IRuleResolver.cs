using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Composition;

/// <summary>
/// Finds what an edition builds on. What it returns has passed its schema, and is the caller's to change.
/// </summary>
internal interface IRuleResolver
{
    /// <summary>The file of a module, named as <c>module@version/file</c>.</summary>
    JObject Module(JToken name);

    /// <summary>The resolved files of the edition that a manifest's <c>derivesFrom</c> names.</summary>
    Dictionary<string, JObject> Edition(JToken derivesFrom);
}
