using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Rules;
using AnchorRules.RuleSets;

namespace AnchorRules.Results;

/// <summary>What every result must say about its rules and about keys that went unused.</summary>
internal static class Caveats
{
    public static IEnumerable<Message> Of(CaseResult result)
    {
        var rules = result.RuleSet;
        if (!rules.Shipped) yield return Warning("Not the shipped rules", NotShipped(rules));

        for (var set = rules; set is not null; set = set.Extends)
        {
            if (set.Extends is { } basis) yield return Warning("Overlay", Overlay(result, set, basis));
            if (set.Status == "superseded") yield return Warning("Superseded", Superseded(set));
            if (Corrected(set) is { } corrections) yield return Warning("Corrected revision", corrections);
            if (set.Status == "draft") yield return Warning("Draft", $"{set.Name} is a draft, and not for design.");
        }

        if (result.Unused.Count > 0)
            yield return Warning("Unused keys", $"Unused by {rules.Name}: {string.Join(", ", result.Unused)}.");

        if (result.Verdict != Verdict.OutOfScope && result.UnusedValues.Count > 0)
        {
            var keys = string.Join(", ", result.UnusedValues);
            yield return Note("Unused values", $"Values of the ETA unused here: {keys}.");
        }

        if (result.WorstChecks.Any(worst => worst.Check.BeyondText))
        {
            var mark = CheckRule.BeyondTextLabel;
            yield return Note("Our checks", $"What is marked \"{mark}\" goes beyond the guideline's text.");
        }
    }

    public static string NotShipped(RuleSetInfo rules) =>
        $"These are not the shipped rules: {rules.Name} was changed or added locally (SHA-256 {rules.ShortHash}).";

    private static string Superseded(RuleSetInfo set) => set.Successor is null
        ? $"{set.Name} is superseded, and may be less safe than its successor."
        : $"{set.Name} is superseded by {set.Successor}, and may be less safe than it.";

    /// <summary>What the shipped revisions after this one correct; null if there are none.</summary>
    private static string? Corrected(RuleSetInfo set)
    {
        if (!Version.TryParse(set.Revision, out var used)) return null;
        var later = (ShippedRules.Manifest(set.Id, set.Edition)?.Objects("corrections") ?? [])
            .Where(correction => Version.Parse(correction.Text("revision")!) > used)
            .Select(correction => $" Revision {correction.Text("revision")} corrects: {correction.Text("text")}");
        var text = string.Concat(later);
        return text.Length == 0 ? null : $"Revision {used} of {set.Name} has since been corrected.{text}";
    }

    private static string Overlay(CaseResult result, RuleSetInfo overlay, RuleSetInfo basis)
    {
        var changes =
            from change in result.Prepared.Plan.Rules.Book.Changes
            where change.Amendment.Overlay == overlay.Name
            let subject = change.Clause.Length == 0 ? "It" : $"Its clause {change.Clause}"
            let effect = change.Amendment.Replaces is { } old ? $"replaces {change.Id} of {old}" : $"adds {change.Id}"
            select $" {subject} {effect}.";
        return $"{overlay.Name} is an overlay, which changes rules of {basis.Name}.{string.Concat(changes)}";
    }

    private static Message Note(string title, string text) => new(MessageKind.Note, "", text) { Title = title };

    private static Message Warning(string title, string text) => new(MessageKind.Warning, "", text) { Title = title };
}
