using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Composition;

/// <summary>Makes the changes that an edition asks for in what it imports or inherits.</summary>
/// <param name="files">The files to change.</param>
/// <param name="origin">Those files in words.</param>
/// <param name="problems">Takes the ids that the files lack.</param>
internal sealed class RulePatch(IEnumerable<JObject> files, string origin, ProblemList problems)
{
    private const string Amend = "amend";
    private const string Omit = "omit";

    /// <summary>A value has one definition, so a new one takes away all of the old.</summary>
    private static readonly string[] Definitions = ["formula", "table", "cases"];

    public static bool IsIn(JObject owner) => owner.ContainsKey(Amend) || owner.ContainsKey(Omit);

    /// <param name="owner">The import or file that asks for the changes. Those keys are removed from it.</param>
    public void Apply(JObject owner)
    {
        if (!IsIn(owner)) return;

        var entries = EntriesById();
        foreach (var (id, changes) in owner[Amend] as JObject ?? [])
        {
            if (entries.TryGetValue(id, out var entry)) Change(entry, (JObject)changes!);
            else ReportUnknown(id, changes!, entries.Keys);
        }

        foreach (var omitted in owner.Items(Omit))
        {
            var id = (string)omitted!;
            if (entries.TryGetValue(id, out var entry)) entry.Remove();
            else ReportUnknown(id, omitted, entries.Keys);
            entries.Remove(id);
        }

        owner.Remove(Amend);
        owner.Remove(Omit);
    }

    private static void Change(JObject entry, JObject changes)
    {
        if (Definitions.Any(changes.ContainsKey))
        {
            foreach (var key in Definitions) entry.Remove(key);
            entry.Remove("takes");
            entry.Remove("gives");
        }

        foreach (var (key, value) in changes)
        {
            if (value!.Type == JTokenType.Null) entry.Remove(key);
            else entry[key] = value;
        }
    }

    private Dictionary<string, JObject> EntriesById()
    {
        var entries = new Dictionary<string, JObject>();
        foreach (var entry in files.SelectMany(file => Composer.Sections.SelectMany(file.Objects)))
        {
            var key = Entry.KeyOf(entry);
            entries[key] = entry;
            foreach (var inner in entry.Objects("parameters").Concat(entry.Objects("rules")))
                entries[$"{key}.{Entry.KeyOf(inner)}"] = inner;
        }

        return entries;
    }

    private void ReportUnknown(string id, JToken source, IEnumerable<string> known) => problems.Add(
        Codes.UnknownName,
        Place.Of(source) with { Field = id },
        $"{origin} has no {id}",
        Spelling.Mend(id, known, "write Block.id for the rule of a block, and id#part for a check"));
}
