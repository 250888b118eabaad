using AnchorRules.Inspection;
using AnchorRules.Reports.Templates;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Sections;

/// <summary>Tables of results and checks at a glance.</summary>
internal static class Overview
{
    public static Markup Of(ResultDetails details)
    {
        var result = details.Result;
        var required = result.WorstChecks.Where(worst => worst.Check.Status != CheckStatus.NotRequired);
        return $"{Results(result)}{Checks(result, required, withLoads: details.Result.LoadCount > 1)}";
    }

    public static Markup Checks(CaseResult result, IEnumerable<GoverningCheck> checks, bool withLoads)
    {
        var governing = result.Governing;
        var rows = checks.Select(row => new
        {
            Governs = row == governing,
            Title = row.Check.FullTitle,
            row.Check.Clause,
            Load = row.Load?.Name,
            row.Check.IsMade,
            Action = ReportText.Action(row.Check),
            Resistance = ReportText.Resistance(row.Check),
            Utilisation = ReportText.Utilisation(row.Check.Utilisation),
            Bar = Bar(result, row.Check),
            Status = Status(result, row.Check),
        }).ToList();
        if (rows.Count == 0) return Markup.None;
        return HtmlTemplate.Render("checks", new { WithLoads = withLoads, Rows = rows });
    }

    public static Markup Status(CaseResult result, CheckResult check) => VerdictOf(result, check) switch
    {
        Verdict.Fail => $"<b class=\"fail\">FAILS</b>",
        Verdict.OutOfScope => $"<span class=\"out-of-scope nowrap\">no proof</span>",
        _ => $"<span class=\"pass\">passes</span>",
    };

    /// <summary>Outside the scope of the guideline, no check is called passed.</summary>
    public static Verdict VerdictOf(CaseResult result, CheckResult check)
    {
        if (check.Status == CheckStatus.Fail) return Verdict.Fail;
        return result.Verdict == Verdict.OutOfScope ? Verdict.OutOfScope : Verdict.Pass;
    }

    private static Markup Results(CaseResult result)
    {
        var rows = result.Results.Values.Select(step => new
        {
            step.Title,
            Mark = StepMath.OverlayMark(step),
            step.Clause,
            Symbol = MathMl.Symbol(step.Symbol),
            Value = ReportText.Value(step),
        }).ToList();
        return rows.Count == 0 ? Markup.None : HtmlTemplate.Render("results", new { Rows = rows });
    }

    private static Markup Bar(CaseResult result, CheckResult check)
    {
        var style = Wording.StyleOf(VerdictOf(result, check));
        var percent = 100 * Math.Clamp(check.Severity, 0, 1);
        return $"<span class=\"bar {style}\"><span style=\"width:{percent}%\"></span></span>";
    }
}
