using AnchorRules.Reports;
using AnchorRules.Results;

namespace AnchorRules.Web.Page;

/// <summary>A comparison in the words of its report.</summary>
internal static class ComparisonView
{
    public static object Of(Comparison comparison) => new
    {
        Sides = new[] { comparison.A, comparison.B }.Select(side => new
        {
            side.RuleSet,
            Heading = side.Result is null ? null : ResultView.Heading(side.Result),
            side.Problems,
        }),
        comparison.Differs,
        Rows = Rows(
            comparison,
            comparison.Requirements,
            message => new(message.Clause, message.Kind == MessageKind.Fail ? "not kept" : "out of scope", true),
            "not broken")
            .Concat(Rows(comparison, comparison.Checks, worst => Of(worst.Check), "no such check"))
            .Concat(Rows(comparison, comparison.Results, step => new(step.Clause, ReportText.Value(step), false), "–")),
        Causes = comparison.Causes.Select(cause => new
        {
            cause.Title,
            cause.Scope,
            cause.Load,
            cause.IsDecisive,
            Steps = new[] { cause.A, cause.B }.Select(step => step is null ? null : TraceView.Step(step)),
        }),
    };

    private static Cell Of(CheckResult check) =>
        new(check.Clause, check.IsMade ? ReportText.Utilisation(check.Utilisation) : check.Status.InWords(), check.Status == CheckStatus.Fail);

    private static IEnumerable<object> Rows<T>(Comparison comparison, IEnumerable<Compared<T>> rows, Func<T, Cell> cell, string absent)
        where T : class => rows.Select(row => new
        {
            row.Title,
            row.Differs,
            Cells = new[] { row.A, row.B }.Select(side => side is null ? new Cell("", absent, false) : cell(side)),
            Causes = comparison.CausesOf(row).Select(position => position + 1),
        });

    private sealed record Cell(string Clause, string Text, bool Fails);
}
