using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Loading;

/// <summary>Something that an overlay added or replaced, with the overlay's own clause for it.</summary>
internal sealed record OverlayChange(string Id, string Clause, Amendment Amendment);

/// <summary>The entries of all files of a rule set in one place.</summary>
internal sealed record RuleBook(List<Entry> Collections, List<Entry> Inputs, List<Entry> Blocks, List<Entry> Rules)
{
    /// <summary>What overlays replaced, and the checks and requirements that they added.</summary>
    public List<OverlayChange> Changes { get; init; } = [];

    /// <summary>The rules inside all blocks.</summary>
    public IEnumerable<JObject> BlockRules => Blocks.SelectMany(block => block.Json.Objects("rules"));

    /// <summary>The book of a rule set that extends no other.</summary>
    public static RuleBook Of(RuleSetSource source, ProblemList problems)
    {
        var book = OfOwnFiles(source);
        var topLevel = book.Inputs.Concat(book.Blocks).Concat(book.Rules).Select(entry => entry.Json);
        foreach (var item in topLevel.Concat(book.BlockRules)) RefuseOverlayKeys(item, problems);
        problems.ThrowIfAny();
        return book;
    }

    public static RuleBook OfOwnFiles(RuleSetSource source)
    {
        return new RuleBook(Section("collections"), Section("inputs"), Section("blocks"), Section("rules"));

        List<Entry> Section(string name) =>
            [.. source.RuleFiles.SelectMany(file => file.Objects(name).Select(json => new Entry(json, file)))];
    }

    public static void RefuseOverlayKeys(JObject item, ProblemList problems)
    {
        foreach (var key in item.Properties().Where(key => key.Name is "replaces" or "in" or "drops"))
        {
            problems.Add(
                Codes.Forbidden,
                Place.Of(key.Value) with { Field = Entry.KeyOf(item) },
                $"{key.Name} is only for the top level of an overlay's files",
                "remove it, or put the rule there");
        }
    }
}
