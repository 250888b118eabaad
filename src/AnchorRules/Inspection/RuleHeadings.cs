using AnchorRules.Engine.Documents;

namespace AnchorRules.Inspection;

/// <summary>The headings that rules stand under, for a program that lists them.</summary>
public static class RuleHeadings
{
    /// <summary>The titles of the clauses that the rule set lists, by their numbers.</summary>
    /// <exception cref="InputException">The rule set cannot be used.</exception>
    public static IReadOnlyDictionary<string, string> GetClauseTitles(this RuleSetReference rules)
    {
        ArgumentNullException.ThrowIfNull(rules);
        var titles = new Dictionary<string, string>();
        for (var source = rules.Rules.Source; source is not null; source = source.Base)
        {
            foreach (var item in source.Manifest.Objects("coverage"))
                titles.TryAdd(item.Text("item")!, item.Text("title")!);
        }

        return titles;
    }

    extension(RuleDescription rule)
    {
        /// <summary>The title of the file that holds it.</summary>
        public string? FileTitle => rule.Quantity.Entry.File.Text("title");

        /// <summary>For a rule of a block, the title of the use that it belongs to.</summary>
        public string? UseTitle => rule.Quantity.UseTitle;
    }
}
