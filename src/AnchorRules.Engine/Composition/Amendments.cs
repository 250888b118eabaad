using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine;

/// <summary>Makes the changes that an edition asks for in what it imports or inherits.</summary>
internal static class Amendments
{
    public const string Amend = "amend";
    public const string Omit = "omit";

    /// <summary>A value has one definition, so a new one takes away all of the old.</summary>
    private static readonly string[] Definitions = ["formula", "table", "cases"];

    /// <param name="asking">The import or file that has the keys. They are removed from it.</param>
    /// <param name="files">The files to change.</param>
    /// <param name="origin">Those files in words.</param>
    /// <param name="problems">Takes the ids that the files lack.</param>
    public static void Apply(JObject asking, IEnumerable<JObject> files, string origin, ProblemList problems)
    {
        if (!asking.ContainsKey(Amend) && !asking.ContainsKey(Omit)) return;
        var entries = ById(files);
        foreach (var (id, keys) in asking[Amend] as JObject ?? [])
        {
            if (Find(id, keys!) is { } entry) Change(entry, (JObject)keys!);
        }

        foreach (var id in asking.Items(Omit))
        {
            Find((string)id!, id)?.Remove();
            entries.Remove((string)id!);
        }

        asking.Remove(Amend);
        asking.Remove(Omit);

        JObject? Find(string id, JToken where)
        {
            if (entries.TryGetValue(id, out var entry)) return entry;
            var mend = Spelling.Mend(id, entries.Keys, "write Block.id for the rule of a block, and id#part for a check");
            problems.Add(Codes.UnknownName, Place.Of(where) with { Field = id }, $"{origin} has no {id}", mend);
            return null;
        }
    }

    private static Dictionary<string, JObject> ById(IEnumerable<JObject> files)
    {
        var entries = new Dictionary<string, JObject>();
        foreach (var entry in files.SelectMany(file => Composer.Sections.SelectMany(file.Objects)))
        {
            entries[Entry.KeyOf(entry)] = entry;
            foreach (var inner in entry.Objects("parameters").Concat(entry.Objects("rules")))
                entries[$"{Entry.KeyOf(entry)}.{Entry.KeyOf(inner)}"] = inner;
        }

        return entries;
    }

    private static void Change(JObject entry, JObject keys)
    {
        if (Definitions.Any(keys.ContainsKey))
        {
            foreach (var key in Definitions.Append("takes").Append("gives")) entry.Remove(key);
        }

        foreach (var (key, value) in keys)
        {
            if (value!.Type == JTokenType.Null) entry.Remove(key);
            else entry[key] = value;
        }
    }
}
