using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.RuleSets;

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

    /// <summary>
    /// The files that a rule set's rules are written in, modules too, without those of an overlay's base.
    /// </summary>
    public static HashSet<string> OwnFiles(RuleSetSource source) => [.. source.Files.Values.SelectMany(FilesBehind)];

    /// <summary>The files that the content of a resolved file was written in.</summary>
    public static IEnumerable<string> FilesBehind(JObject file) =>
        file.DescendantsAndSelf().Select(token => token.Annotation<Place>()?.File).OfType<string>().Distinct();

    /// <summary>The name of a file of the rule set's own, or else its path from the rules folder.</summary>
    public static string ShortName(string file, RuleSetSource source)
    {
        for (var set = source; set is not null; set = set.Base)
        {
            var isOwn = Path.GetDirectoryName(file) == Path.GetDirectoryName(Place.Of(set.Manifest).File);
            if (isOwn) return Path.GetFileName(file);
        }

        var parts = file.Split('/', '\\');
        return string.Join('/', parts.TakeLast(parts is [.., ShippedRules.Modules, _, _, _] ? 4 : 3));
    }

    public static List<T> InFileOrder<T>(this IEnumerable<T> items, Func<T, Place> place) =>
        [.. items.OrderBy(item => place(item).File, StringComparer.Ordinal).ThenBy(item => place(item).Line)];
}
