using AnchorRules.Engine;
using Newtonsoft.Json.Linq;

namespace AnchorRules;

/// <summary>Places in rule files, as a maintainer looks for them.</summary>
internal static class RulePlace
{
    /// <summary>The file and line of a token, with the id of its rule; in a block, after the id of the block.</summary>
    public static Place Of(JToken token)
    {
        var place = Place.Of(token);
        var ids = token.AncestorsAndSelf()
            .OfType<JObject>()
            .Where(owner => owner["id"] is JValue && owner.Parent is not JProperty)
            .Select(Entry.KeyOf)
            .Reverse()
            .ToList();
        return ids.Count == 0 ? place : place with { Field = string.Join('.', ids) };
    }

    /// <summary>The files of a rule set as its places name them, without those of the base that it extends.</summary>
    public static HashSet<string> OwnFiles(RuleSetSource source) => [.. source.Files.Values.Select(file => Place.Of(file).File)];

    public static List<T> InFileOrder<T>(this IEnumerable<T> items, Func<T, Place> place) =>
        [.. items.OrderBy(item => place(item).File, StringComparer.Ordinal).ThenBy(item => place(item).Line)];
}
