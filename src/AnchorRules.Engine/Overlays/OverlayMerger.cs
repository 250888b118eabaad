using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Overlays;

/// <summary>
/// Puts the entries of an overlay among those of its base. A replacement takes the very place of the old entry, in the
/// old file, so it keeps that file's <c>when</c> and its turn among the checks. Neither source is changed.
/// </summary>
internal sealed class OverlayMerger(RuleSetSource source, RuleSet basis, ProblemList problems)
{
    private readonly RuleBook book = Copy(basis.Book);
    private readonly OverlayEntryChecks checks = new(source.Info.Name, basis.Info.Name, problems);

    public RuleBook Merge()
    {
        var own = RuleBook.OfOwnFiles(source);
        book.Collections.AddRange(own.Collections);
        foreach (var rule in own.BlockRules) RuleBook.RefuseOverlayKeys(rule, problems);
        foreach (var input in own.Inputs) Put(input, book.Inputs);
        foreach (var block in own.Blocks) Put(block, book.Blocks);
        foreach (var rule in own.Rules)
        {
            if (rule.Json.Text("in") is { } block) PutInBlock(rule, block);
            else Put(rule, book.Rules);
        }

        problems.ThrowIfAny();
        return book;
    }

    private static RuleBook Copy(RuleBook book) =>
        new([.. book.Collections], [.. book.Inputs], [.. book.Blocks], [.. book.Rules]) { Changes = [.. book.Changes] };

    /// <summary>A copy that carries the clause of its own file into another.</summary>
    private static JObject CopyWithClause(Entry entry)
    {
        var copy = (JObject)entry.Json.DeepClone();
        if (entry.Clause.Length > 0) copy["clause"] = entry.Clause;
        return copy;
    }

    /// <summary>A rule of a block as an entry. The block lends it a clause if it has one, and else its file.</summary>
    private static Entry AsEntry(JObject rule, Entry block)
    {
        var lender = block.Json["clause"] is null ? block.File : block.Json;
        return new Entry(rule, lender, rule.Annotation<Amendment>() ?? block.Amendment);
    }

    private void Put(Entry entry, List<Entry> section)
    {
        var position = section.FindIndex(known => known.Key == entry.Key);
        var old = position < 0 ? null : section[position];
        if (!checks.Allows(entry, entry.Key, old, section.Select(known => known.Key))) return;

        var amendment = Record(entry, entry.Key, old);
        if (old is null) section.Add(entry with { Amendment = amendment });
        else section[position] = new Entry(CopyWithClause(entry), old.File, amendment);
    }

    private void PutInBlock(Entry entry, string name)
    {
        var position = book.Blocks.FindIndex(known => known.Key == name);
        if (position < 0)
        {
            checks.ReportUnknownBlock(entry, name, book.Blocks.Select(known => known.Key));
            return;
        }

        var original = book.Blocks[position];
        if (!checks.AllowsChangeOf(original.Json, entry)) return;

        var block = original with { Json = (JObject)original.Json.DeepClone() };
        var rules = block.Json.Objects("rules").ToList();
        var oldRule = rules.Find(known => Entry.KeyOf(known) == entry.Key);
        var old = oldRule is null ? null : AsEntry(oldRule, block);
        var id = $"{name}.{entry.Key}";
        if (!checks.Allows(entry, id, old, rules.Select(Entry.KeyOf))) return;

        var newRule = CopyWithClause(entry);
        newRule.AddAnnotation(Record(entry, id, old));
        if (oldRule is null) ((JArray)block.Json["rules"]!).Add(newRule);
        else oldRule.Replace(newRule);
        book.Blocks[position] = block;
    }

    /// <summary>Notes the change in the book, and gives the mark for the entry.</summary>
    private Amendment Record(Entry entry, string id, Entry? old)
    {
        var amendment = new Amendment(source.Info.Name, old is null ? null : Cite(old));
        var affectsVerdict = old is not null || entry.Json.Text("kind") is "check" or "requirement";
        if (affectsVerdict) book.Changes.Add(new OverlayChange(id, entry.Clause, amendment));
        return amendment;
    }

    /// <summary>The rule set that wrote an entry, with its clause.</summary>
    private string Cite(Entry old)
    {
        var author = old.Amendment?.Overlay ?? Root().Name;
        return old.Clause.Length == 0 ? author : $"{author}, clause {old.Clause}";
    }

    private RuleSetInfo Root()
    {
        var root = basis.Info;
        while (root.Extends is { } below) root = below;
        return root;
    }
}
