using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Overlays;

/// <summary>What an overlay may not do to its base, as far as it shows in the entries as they are written.</summary>
/// <param name="overlay">The overlay, as id@edition.</param>
/// <param name="basis">Its base, as id@edition.</param>
/// <param name="problems">Takes the faults.</param>
internal sealed class OverlayEntryChecks(string overlay, string basis, ProblemList problems)
{
    /// <summary>Keys whose loss changes what a rule means without making it invalid.</summary>
    private static readonly string[] EasilyLost = ["when", "given", "unless", "result"];

    /// <summary>Whether an entry may be added, or may replace another. If not, that is reported.</summary>
    /// <param name="entry">The entry of the overlay.</param>
    /// <param name="id">Its id, after that of its block.</param>
    /// <param name="old">The entry that has this id so far.</param>
    /// <param name="known">The ids of those beside it.</param>
    public bool Allows(Entry entry, string id, Entry? old, IEnumerable<string> known)
    {
        var before = problems.Count;
        if (old is null) CheckAddition(entry, id, known);
        else CheckReplacement(entry, id, old);

        var leavesItsFile = old is not null || entry.Json["in"] is not null;
        var isInput = entry.Json["path"] is not null;
        if (leavesItsFile && !isInput) CheckMove(entry);
        return problems.Count == before;
    }

    /// <summary>Whether a rule or block is free of a seal. If not, the entry that changes it is reported.</summary>
    public bool AllowsChangeOf(JObject old, Entry entry)
    {
        if (IsSealed(old)) ReportSealed(old, entry);
        return !IsSealed(old);
    }

    public void ReportUnknownBlock(Entry entry, string name, IEnumerable<string> known) =>
        Report(entry, Codes.UnknownName, $"{basis} has no block {name}", Spelling.Mend(name, known));

    private static bool IsSealed(JObject rule) => rule.Text("sealed") is not null;

    private void CheckAddition(Entry entry, string id, IEnumerable<string> known)
    {
        if (!entry.Json.Flag("replaces")) return;
        Report(
            entry,
            Codes.UnknownName,
            $"{basis} has no {id} to replace",
            Spelling.Mend(entry.Key, known, "see rules show for the ids; for a rule of a block, name the block as in"));
    }

    private void CheckReplacement(Entry entry, string id, Entry old)
    {
        if (old.Amendment?.Overlay == overlay)
        {
            Report(entry, Codes.Duplicate, $"the overlay already has {id}", "keep one of the two");
            return;
        }

        if (!entry.Json.Flag("replaces"))
        {
            var cause = $"{basis} already has {id}";
            Report(entry, Codes.Duplicate, cause, "add \"replaces\": true, or choose another id");
            return;
        }

        var sealedPart = old.Json.Objects("rules").Prepend(old.Json).FirstOrDefault(IsSealed);
        if (sealedPart is null) CheckNothingLost(entry, old);
        else ReportSealed(sealedPart, entry);
    }

    private void CheckNothingLost(Entry entry, Entry old)
    {
        var lost = EasilyLost.Where(key => old.Json[key] is not null && entry.Json[key] is null);
        foreach (var key in lost.Except(entry.Json.Texts("drops")))
        {
            Report(
                entry,
                Codes.Mismatch,
                $"the replaced rule has \"{key}\": {old.Json[key]!.ToString(Formatting.None)}",
                $"repeat it, or write \"drops\": [\"{key}\"] if it is to go");
        }

        if (old.Json.Text("path") is { } path && path != entry.Json.Text("path"))
        {
            var cause = $"the replaced input stands at {path}";
            Report(entry, Codes.Mismatch, cause, "keep that path, so that cases stay valid");
        }
    }

    /// <summary>A rule that goes into a file of the base takes its clause along, but no condition.</summary>
    private void CheckMove(Entry entry)
    {
        if (entry.Clause.Length == 0)
        {
            Report(
                entry,
                Codes.MissingClause,
                "the rule cites no clause of the overlay",
                "add a clause to it or its file");
        }

        if (entry.File["when"] is not null)
        {
            Report(
                entry,
                Codes.WrongScope,
                "the when of this file would take the rule away wherever it is false",
                "move the rule to a file without one, and use cases");
        }
    }

    private void ReportSealed(JObject old, Entry entry) =>
        Report(entry, Codes.Sealed, $"{Entry.KeyOf(old)} is sealed: {old.Text("sealed")}", "leave it as it is");

    private void Report(Entry entry, string code, string cause, string mend) =>
        problems.Add(code, Place.Of(entry.Json) with { Field = entry.Key }, cause, mend);
}
