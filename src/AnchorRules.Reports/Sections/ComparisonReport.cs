using AnchorRules.Inspection;
using AnchorRules.Reports.Templates;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Sections;

/// <summary>One case under two rule sets: both verdicts, the outcomes side by side, and why they differ.</summary>
internal sealed class ComparisonReport(Comparison comparison)
{
    public Markup Write(CancellationToken cancellation)
    {
        var document = new Document(cancellation);
        var tables = new ComparisonTables(comparison);
        document.Add("Checks", tables.Checks());
        document.Add("Results", tables.Results());
        document.Add("Requirements that are broken", tables.Requirements());
        document.Add("Causes of the differences", Markup.Join(comparison.Causes.Select(Cause)));

        var title = Cover.TitleOf(comparison.Case);
        var verdicts = $"A: {VerdictOf(comparison.A)} · B: {VerdictOf(comparison.B)}";
        return document.Write(title, verdicts, [comparison.A.RuleSet, comparison.B.RuleSet], Head(title));
    }

    private static string VerdictOf(ComparedSide side) =>
        side.Result is { } result ? Wording.InCapitals(result.Verdict) : "REFUSED";

    private static object Side(string letter, ComparedSide side) => new
    {
        Letter = letter,
        side.RuleSet,
        Verdict = side.Result is { } result ? Cover.Banner(result.Inspect()) : null,
        Problems = side.Problems.Select(WithoutFolder).ToList(),
    };

    private static string WithoutFolder(Problem problem) =>
        (problem with { File = Path.GetFileName(problem.File) }).ToString();

    private static Markup Cause(RootCause cause, int position) => HtmlTemplate.Render("cause", new
    {
        Number = position + 1,
        cause.Title,
        Facts = Wording.Joined(" · ", cause.IsDecisive ? "decisive" : null, cause.Scope, Wording.Load(cause.Load)),
        Sides = new[] { new { Letter = "A", Step = Step(cause.A) }, new { Letter = "B", Step = Step(cause.B) } },
    });

    private static object? Step(TraceStep? step)
    {
        if (step is null) return null;
        return new
        {
            step.Clause,
            Equation = step.Equation is null ? null : Display.Equation(step.Equation),
            Working = StepMath.Of(step),
            Marks = StepMath.Marks(step),
            Remark = StepMath.Remark(string.Join(". ", step.Remarks)),
            step.Reading,
        };
    }

    private Markup Head(string title) => HtmlTemplate.Render("comparison-cover", new
    {
        Title = title,
        Sides = new[] { Side("A", comparison.A), Side("B", comparison.B) },
        IsSame = !comparison.Differs,
        Signatures = Cover.Signatures((comparison.A.Result ?? comparison.B.Result)?.Inspect()),
    });
}
