using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>Tables of results and checks at a glance.</summary>
internal static class Overview
{
    public static Markup Of(CaseResult result)
    {
        var results = Markup.Each(result.Results.Values, step =>
            $"<tr><td>{step.Title} {StepMath.Marks(step with { Origin = null })}</td><td>{step.Clause}</td><td>{MathMl.Symbol(step.Symbol)}</td>"
            + $"<td class=\"n\"><b>{Wording.ValueOf(step)}</b></td></tr>\n");
        var table = Markup.If(
            !results.IsEmpty,
            $"<table class=\"keep\"><thead><tr><th>Result</th><th>Clause</th><th>Symbol</th><th class=\"n\">Value</th></tr></thead>{results}</table>");
        var checks = Checks(result, result.WorstChecks.Where(worst => worst.Check.Status != CheckStatus.NotRequired), withLoads: result.Sweep.Count > 1);
        return $"""
            {table}{checks}
            """;
    }

    public static Markup Checks(CaseResult result, IEnumerable<GoverningCheck> checks, bool withLoads)
    {
        var rows = Markup.Each(checks, worst =>
        {
            var (check, (action, resistance)) = (worst.Check, Wording.Sides(worst.Check));
            var figures = check.IsMade
                ? (Markup)($"<td class=\"n\">{TermText.Of(action)}</td><td class=\"n\">{TermText.Of(resistance)}</td>"
                    + $"<td class=\"n\">{Wording.Percent(check.Utilisation)}</td><td class=\"gauge\">{Bar(result, check)}</td>"
                    + $"<td>{Status(result, check)}</td>")
                : $"<td colspan=\"5\" class=\"n\"><b class=\"out-of-scope\">not computed</b></td>";
            return $"<tr class=\"{(worst == result.Governing ? "governs" : "")}\"><td>{check.FullTitle}</td>"
                + $"<td class=\"nowrap\">{check.Clause}</td>{Markup.If(withLoads, $"<td>{worst.Load?.Name}</td>")}{figures}</tr>\n";
        });
        return Markup.If(!rows.IsEmpty, $"""
            <table class="keep"><thead><tr><th>Check</th><th>Clause</th>{Markup.If(withLoads, $"<th>Load</th>")}<th class="n">Action</th><th class="n">Resistance</th><th class="n">Utilisation</th><th></th><th></th></tr></thead>
            {rows}</table>

            """);
    }

    /// <summary>Outside the scope of the guideline, no check is called passed.</summary>
    public static Markup Status(CaseResult result, CheckResult check) =>
        check.Status == CheckStatus.Fail ? $"<b class=\"fail\">FAILS</b>"
        : result.Verdict == Verdict.OutOfScope ? $"<span class=\"out-of-scope nowrap\">no proof</span>"
        : (Markup)$"<span class=\"pass\">passes</span>";

    private static Markup Bar(CaseResult result, CheckResult check)
    {
        var ink = check.Status == CheckStatus.Fail ? "fail" : result.Verdict == Verdict.OutOfScope ? "out-of-scope" : "pass";
        return $"<span class=\"bar {ink}\"><span style=\"width:{100 * Math.Clamp(check.Severity, 0, 1)}%\"></span></span>";
    }
}
