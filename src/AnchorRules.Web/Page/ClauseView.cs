using AnchorRules.Inspection;
using AnchorRules.Reports;

namespace AnchorRules.Web.Page;

/// <summary>The rules of a rule set, typeset, under their clauses and in the order of the document.</summary>
internal static class ClauseView
{
    public static object Of(RuleSetReference rules, CancellationToken cancel)
    {
        var titles = rules.GetClauseTitles();
        return rules.Describe()
            .GroupBy(rule => ClauseOf(rule, titles))
            .OrderBy(clause => clause.Key.Length == 0)
            .ThenBy(clause => SortKey(clause.Key), StringComparer.Ordinal)
            .Select(clause => new
            {
                Clause = clause.Key,
                Title = TitleOf(clause, titles),
                Rules = clause.OrderBy(rule => rule.Kind == "input").Select(rule => Rule(rule, cancel)),
            });
    }

    /// <summary>A paragraph such as "1.2 c)" stands under its clause.</summary>
    private static string ClauseOf(RuleDescription rule, IReadOnlyDictionary<string, string> titles)
    {
        var number = rule.Clause.Split(' ')[0];
        return titles.ContainsKey(number) ? number : rule.Clause;
    }

    private static string? TitleOf(
        IGrouping<string, RuleDescription> clause, IReadOnlyDictionary<string, string> titles)
    {
        if (clause.Key.Length == 0) return "Inputs without a clause";
        return titles.GetValueOrDefault(clause.Key) ?? clause.First().FileTitle;
    }

    private static object Rule(RuleDescription rule, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        return new
        {
            rule.Id,
            rule.Kind,
            rule.Title,
            Context = rule.UseTitle,
            rule.Clause,
            Equation = rule.Equation is null ? null : Display.Equation(rule.Equation),
            Unit = rule.Unit is null ? "" : Display.UnitName(rule.Unit),
            Place = FormattableString.Invariant($"{rule.File}:{rule.Line}"),
            Statements = rule.StructuredLines.Select(Typesetter.Line),
            rule.Readings,
        };
    }

    private static string SortKey(string clause) =>
        string.Join('.', clause.Split('.').Select(part => part.PadLeft(4, '0')));
}
