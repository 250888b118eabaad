using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using AnchorRules.Inspection;
using AnchorRules.Reports;
using AnchorRules.RuleSets;

namespace AnchorRules.Web.Page;

/// <summary>The rules of a rule set, typeset, under the clauses that they cite and in the order of the document.</summary>
internal static class ClauseView
{
    public static object Of(RuleSet rules)
    {
        var titles = new Dictionary<string, string>();
        for (var source = rules.Source; source is not null; source = source.Base)
        {
            foreach (var item in source.Manifest.Objects("coverage")) titles.TryAdd(item.Text("item")!, item.Text("title")!);
        }

        // A paragraph such as "1.2 c)" stands under its clause.
        var clauses = RuleDescriber.Describe(rules).GroupBy(rule => titles.ContainsKey(rule.Clause.Split(' ')[0]) ? rule.Clause.Split(' ')[0] : rule.Clause);
        return clauses.OrderBy(clause => clause.Key.Length == 0).ThenBy(clause => SortKey(clause.Key), StringComparer.Ordinal).Select(clause => new
        {
            Clause = clause.Key,
            Title = clause.Key.Length == 0
                ? "Inputs without a clause"
                : titles.GetValueOrDefault(clause.Key) ?? clause.First().Quantity.Entry.File.Text("title"),
            Rules = clause.OrderBy(rule => rule.Kind == "input").Select(rule => new
            {
                rule.Id,
                rule.Kind,
                rule.Title,
                rule.Quantity.UseTitle,
                rule.Clause,
                Equation = rule.Equation is null ? null : Citation.Label(rule.Equation),
                Unit = rule.Unit is null ? "" : Unit.Parse(rule.Unit)?.Display,
                Place = FormattableString.Invariant($"{rule.File}:{rule.Line}"),
                Statements = rule.StructuredLines.Select(Typesetter.Line),
                rule.Readings,
            }),
        });
    }

    private static string SortKey(string clause) => string.Join('.', clause.Split('.').Select(part => part.PadLeft(4, '0')));
}
