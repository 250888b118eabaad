using AnchorRules.Reports.Templates;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Sections;

/// <summary>The checks, results and broken requirements of two rule sets, side by side.</summary>
internal sealed class ComparisonTables(Comparison comparison)
{
    public Markup Checks() => Table("Check", "Utilisation", comparison.Checks, CheckCells, withLoads: true);

    public Markup Results() => Table("Result", "Value", comparison.Results, (step, _) => ResultCells(step));

    public Markup Requirements() =>
        Table("Requirement", "Outcome", comparison.Requirements, (broken, _) => RequirementCells(broken));

    private static Cells CheckCells(GoverningCheck? worst, CaseResult result)
    {
        if (worst is not var (load, check)) return new Cells(null, $"no such check");

        var hasLoad = check.Status is CheckStatus.Pass or CheckStatus.Fail;
        return new Cells(check.Clause, Outcome(check, result)) { Load = hasLoad ? load?.Name : null };
    }

    private static Markup Outcome(CheckResult check, CaseResult result)
    {
        if (check.Status == CheckStatus.NotComputed) return $"<span class=\"out-of-scope\">not computed</span>";
        if (check.Status == CheckStatus.NotRequired) return $"not required";

        var passes = Overview.VerdictOf(result, check) == Verdict.Pass;
        return $"{ReportText.Utilisation(check.Utilisation)}{Markup.If(!passes, $" {Overview.Status(result, check)}")}";
    }

    private static Cells ResultCells(TraceStep? step) =>
        step is null ? new Cells(null, $"–") : new Cells(step.Clause, $"{ReportText.Value(step)}");

    private static Cells RequirementCells(Message? broken) => broken switch
    {
        null => new Cells(null, $"not broken") { ClauseStyle = "second" },
        { Kind: MessageKind.Fail } => new Cells(broken.Clause, $"FAILS") { OutcomeStyle = "n fail" },
        _ => new Cells(broken.Clause, $"OUT OF SCOPE") { OutcomeStyle = "n out-of-scope" },
    };

    private Markup Table<T>(
        string subject,
        string outcome,
        IReadOnlyList<Compared<T>> rows,
        Func<T?, CaseResult, Cells> cellsOf,
        bool withLoads = false)
        where T : class
    {
        if (rows.Count == 0) return Markup.None;
        return HtmlTemplate.Render("comparison-table", new
        {
            Subject = subject,
            Outcome = outcome,
            WithLoads = withLoads,
            Letters = new[] { "A", "B" },
            Rows = rows.Select(row => new
            {
                row.Title,
                row.Differs,
                Sides = new[] { cellsOf(row.A, comparison.A.Result!), cellsOf(row.B, comparison.B.Result!) },
                Causes = NumbersOf(row.Causes),
            }).ToList(),
        });
    }

    private List<int> NumbersOf(IReadOnlyList<RootCause> causes) =>
        [.. comparison.Causes.Index().Where(cause => causes.Contains(cause.Item)).Select(cause => cause.Index + 1)];

    /// <summary>What one rule set says in one row.</summary>
    private sealed record Cells(string? Clause, Markup Outcome)
    {
        public string? Load { get; init; }

        public string ClauseStyle { get; init; } = "second nowrap";

        public string OutcomeStyle { get; init; } = "n";
    }
}
