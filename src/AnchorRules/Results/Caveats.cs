namespace AnchorRules;

/// <summary>What every result must say about its rules and about keys that went unused.</summary>
internal static class Caveats
{
    public static IEnumerable<Message> Of(CaseResult result)
    {
        var rules = result.RuleSet;
        if (!rules.Shipped) yield return Warning("Not the shipped rules", NotShipped(rules));

        for (var set = rules; set is not null; set = set.Extends)
        {
            if (set.Extends is { } basis)
                yield return Warning("Overlay", $"{set.Name} is an overlay, which changes rules of {basis.Name}.{Changes(result, set)}");
            if (set.Status == "superseded")
                yield return Warning("Superseded", $"{set.Name} is superseded{(set.Successor is null ? "" : $" by {set.Successor}")}.");
            if (set.Status == "draft") yield return Warning("Draft", $"{set.Name} is a draft, and not for design.");
        }

        if (result.Unused.Count > 0) yield return Warning("Unused keys", $"Unused by {rules.Name}: {string.Join(", ", result.Unused)}.");
    }

    public static string NotShipped(RuleSetInfo rules) =>
        $"These are not the shipped rules: {rules.Name} was changed or added locally (SHA-256 {rules.ShortHash}).";

    private static string Changes(CaseResult result, RuleSetInfo overlay) => string.Concat(
        result.Prepared.Plan.Rules.Book.Changes.Where(change => change.Amendment.Overlay == overlay.Name).Select(change =>
            $" {(change.Clause.Length == 0 ? "It" : $"Its clause {change.Clause}")} "
            + $"{(change.Amendment.Replaces is { } old ? $"replaces {change.Id} of {old}" : $"adds {change.Id}")}."));

    private static Message Warning(string title, string text) => new(MessageKind.Warning, "", text) { Title = title };
}
