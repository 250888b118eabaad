using AnchorRules.Reports;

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
        Rows = Rows(comparison, comparison.Requirements, RequirementCell, "not broken")
            .Concat(Rows(comparison, comparison.Checks, CheckCell, "no such check"))
            .Concat(Rows(comparison, comparison.Results, ResultCell, "–")),
        Causes = comparison.Causes.Select(cause => new
        {
            cause.Title,
            cause.Scope,
            cause.Load,
            cause.IsDecisive,
            Steps = new[] { cause.A, cause.B }.Select(step => step is null ? null : TraceView.Step(step)),
        }),
    };

    private static Cell RequirementCell(Message broken) =>
        new(broken.Clause, broken.Kind == MessageKind.Fail ? "not kept" : "out of scope", Fails: true);

    private static Cell CheckCell(GoverningCheck worst)
    {
        var check = worst.Check;
        var text = check.IsMade ? ReportText.Utilisation(check.Utilisation) : Display.Words(check.Status);
        return new Cell(check.Clause, text, check.Status == CheckStatus.Fail);
    }

    private static Cell ResultCell(TraceStep step) => new(step.Clause, ReportText.Value(step), Fails: false);

    private static IEnumerable<object> Rows<T>(
        Comparison comparison, IEnumerable<Compared<T>> rows, Func<T, Cell> cellOf, string absent)
        where T : class
    {
        var empty = new Cell("", absent, Fails: false);
        return rows.Select(row => new
        {
            row.Title,
            row.Differs,
            Cells = new[] { row.A, row.B }.Select(side => side is null ? empty : cellOf(side)),
            Causes = comparison.Causes.Index()
                .Where(cause => row.Causes.Contains(cause.Item))
                .Select(cause => cause.Index + 1),
        });
    }

    private sealed record Cell(string Clause, string Text, bool Fails);
}
