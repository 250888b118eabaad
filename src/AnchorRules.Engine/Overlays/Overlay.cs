using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine;

/// <summary>
/// Puts the entries of an overlay among those of its base. A replacement takes the very place of the old entry, in the old
/// file, so it keeps that file's <c>when</c> and its turn among the checks. Neither source is changed.
/// </summary>
internal sealed class Overlay(RuleSetSource source, RuleSet basis, ProblemList problems)
{
    /// <summary>Keys whose loss changes what a rule means without making it invalid.</summary>
    private static readonly string[] EasilyLost = ["when", "given", "unless", "result"];

    private readonly RuleBook book = new([.. basis.Book.Collections], [.. basis.Book.Inputs], [.. basis.Book.Blocks], [.. basis.Book.Rules])
    {
        Changes = [.. basis.Book.Changes],
    };

    private string Name => source.Info.Name;

    public RuleBook Merge()
    {
        var own = RuleBook.OfOwnFiles(source);
        book.Collections.AddRange(own.Collections);
        foreach (var rule in own.Blocks.SelectMany(block => block.Json.Objects("rules"))) RuleBook.RefuseOverlayKeys(rule, problems);
        foreach (var input in own.Inputs) Put(input, book.Inputs);
        foreach (var block in own.Blocks) Put(block, book.Blocks);
        foreach (var rule in own.Rules)
        {
            if (rule.Json["in"] is null) Put(rule, book.Rules);
            else PutInBlock(rule);
        }

        problems.ThrowIfAny();
        return book;
    }

    private static Place PlaceOf(Entry entry) => Place.Of(entry.Json) with { Field = entry.Key };

    /// <summary>A copy that carries the clause of its own file into another.</summary>
    private static JObject Moved(Entry entry)
    {
        var copy = (JObject)entry.Json.DeepClone();
        if (entry.Clause.Length > 0) copy["clause"] = entry.Clause;
        return copy;
    }

    private void Put(Entry entry, List<Entry> section)
    {
        var position = section.FindIndex(known => known.Key == entry.Key);
        var old = position < 0 ? null : section[position];
        if (Amend(entry, entry.Key, old, section.Select(known => known.Key)) is not { } amendment) return;
        if (old is null) section.Add(entry with { Amendment = amendment });
        else section[position] = new Entry(Moved(entry), old.File, amendment);
    }

    private void PutInBlock(Entry entry)
    {
        var name = entry.Json.Text("in")!;
        var position = book.Blocks.FindIndex(known => known.Key == name);
        if (position < 0)
        {
            problems.Add(
                Codes.UnknownName, PlaceOf(entry), $"{basis.Info.Name} has no block {name}", Spelling.Mend(name, book.Blocks.Select(known => known.Key)));
            return;
        }

        var block = book.Blocks[position];
        if (IsSealed(block.Json, entry)) return;
        var copy = (JObject)block.Json.DeepClone();
        var rules = copy.Objects("rules").ToList();
        var rule = rules.Find(known => Entry.KeyOf(known) == entry.Key);
        var old = rule is null ? null : new Entry(rule, copy["clause"] is null ? block.File : copy, rule.Annotation<Amendment>() ?? block.Amendment);
        if (Amend(entry, $"{name}.{entry.Key}", old, rules.Select(Entry.KeyOf)) is not { } amendment) return;

        var moved = Moved(entry);
        moved.AddAnnotation(amendment);
        if (rule is null) ((JArray)copy["rules"]!).Add(moved);
        else rule.Replace(moved);
        book.Blocks[position] = block with { Json = copy };
    }

    /// <summary>The mark for an entry that may be added, or may replace <paramref name="old"/>; null if it may not.</summary>
    private Amendment? Amend(Entry entry, string id, Entry? old, IEnumerable<string> known)
    {
        var (place, before) = (PlaceOf(entry), problems.Count);
        var (replaces, isInput) = (entry.Json.Flag("replaces"), entry.Json["path"] is not null);
        if (old is null && replaces)
            problems.Add(
                Codes.UnknownName,
                place,
                $"{basis.Info.Name} has no {id} to replace",
                Spelling.Mend(entry.Key, known, "see rules show for the ids; for a rule of a block, name the block as in"));
        else if (old?.Amendment?.Overlay == Name)
            problems.Add(Codes.Duplicate, place, $"the overlay already has {id}", "keep one of the two");
        else if (old is not null && !replaces)
            problems.Add(Codes.Duplicate, place, $"{basis.Info.Name} already has {id}", "add \"replaces\": true, or choose another id");
        else if (old is not null && !IsSealed(old.Json, entry) && !old.Json.Objects("rules").Any(inner => IsSealed(inner, entry)))
            CheckKept(entry, old);

        if (old is not null || entry.Json["in"] is not null)
        {
            if (!isInput && entry.Clause.Length == 0)
                problems.Add(Codes.MissingClause, place, "the rule cites no clause of the overlay", "add a clause to it or its file");
            if (!isInput && entry.File["when"] is not null)
                problems.Add(
                    Codes.WrongScope,
                    place,
                    "the when of this file would take the rule away wherever it is false",
                    "move the rule to a file without one, and use cases");
        }

        if (problems.Count > before) return null;
        var amendment = new Amendment(
            Name, old is null ? null : $"{old.Amendment?.Overlay ?? Root().Name}{(old.Clause.Length == 0 ? "" : $", clause {old.Clause}")}");
        if (old is not null || entry.Json.Text("kind") is "check" or "requirement") book.Changes.Add(new(id, entry.Clause, amendment));
        return amendment;
    }

    private void CheckKept(Entry entry, Entry old)
    {
        foreach (var key in EasilyLost.Where(key => old.Json[key] is not null && entry.Json[key] is null).Except(entry.Json.Texts("drops")))
        {
            var kept = old.Json[key]!.ToString(Newtonsoft.Json.Formatting.None);
            problems.Add(
                Codes.Mismatch, PlaceOf(entry), $"the replaced rule has \"{key}\": {kept}", $"repeat it, or write \"drops\": [\"{key}\"] if it is to go");
        }

        if (old.Json.Text("path") is { } path && path != entry.Json.Text("path"))
            problems.Add(Codes.Mismatch, PlaceOf(entry), $"the replaced input stands at {path}", "keep that path, so that cases stay valid");
    }

    private bool IsSealed(JObject old, Entry entry)
    {
        if (old.Text("sealed") is not { } reason) return false;
        problems.Add(Codes.Sealed, PlaceOf(entry), $"{Entry.KeyOf(old)} is sealed: {reason}", "leave it as it is");
        return true;
    }

    private RuleSetInfo Root()
    {
        var root = basis.Info;
        while (root.Extends is { } below) root = below;
        return root;
    }
}
