using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>One case under two rule sets: both verdicts, the outcomes side by side, and the numbered causes of their differences.</summary>
internal sealed class ComparisonReport(Comparison comparison)
{
    private (string Letter, ComparedSide Side)[] Sides => [("A", comparison.A), ("B", comparison.B)];

    public Markup Write()
    {
        var (document, title) = (new Document(), Cover.TitleOf(comparison.Case));
        Markup[] parts =
        [
            $"<header><p class=\"kind\">Comparison of rule sets</p><h1>{title}</h1></header>\n<div class=\"sides\">"
            + $"{Markup.Each(Sides, side => Side(side.Letter, side.Side))}</div>\n",
            Markup.If(comparison.Verdict is not null && !comparison.Differs, $"<p><b>No check, requirement or result differs.</b></p>\n"),
            (comparison.A.Result ?? comparison.B.Result) is { } result ? Cover.Project(result) : Markup.None,
            Cover.Unreviewed,
            document.Section("Checks", _ => Table("Check", comparison.Checks, ["Clause", "Load", "Utilisation"], Cells)),
            document.Section("Results", _ => Table("Result", comparison.Results, ["Clause", "Value"], (step, _) => Cells(step))),
            document.Section(
                "Requirements that are broken", _ => Table("Requirement", comparison.Requirements, ["Clause", "Outcome"], (message, _) => Cells(message))),
            document.Section("Causes of the differences", _ => Markup.Each(comparison.Causes.Index(), cause => Cause(cause.Index + 1, cause.Item))),
        ];
        var verdicts = Sides.Select(side => $"{side.Letter}: {(side.Side.Result is { } made ? made.Verdict.InCapitals() : "REFUSED")}");
        return Document.Page(title, string.Join(" · ", verdicts), [comparison.A.RuleSet, comparison.B.RuleSet], Markup.Join(parts));
    }

    private static Markup Side(string letter, ComparedSide side)
    {
        var problems = Markup.Each(
            side.Problems, problem => $"<p class=\"alert fail\">{(problem with { File = Path.GetFileName(problem.File) }).ToString()}</p>");
        var outcome = side.Result is { } result
            ? (Markup)$"{Cover.Banner(result)}{Cover.Alerts(result)}"
            : $"<div class=\"verdict fail\"><strong>REFUSED</strong><div><p>This rule set cannot use the case, "
                + $"so there is nothing to compare.</p></div></div>{problems}";
        return $"<div><p><b>{letter}: {side.RuleSet.Name}</b>, revision {side.RuleSet.Revision}</p>{outcome}<p class=\"small\">{side.RuleSet.Title}</p></div>";
    }

    private static Markup Cells(GoverningCheck? worst, CaseResult result)
    {
        Markup outcome = worst?.Check switch
        {
            null => $"no such check",
            { Status: CheckStatus.NotComputed } => $"<span class=\"out-of-scope\">not computed</span>",
            { Status: CheckStatus.NotRequired } => $"not required",
            var check =>
                $"{Wording.Percent(check.Utilisation)}"
                + $"{Markup.If(check.Status == CheckStatus.Fail || result.Verdict == Verdict.OutOfScope, $" {Overview.Status(result, check)}")}",
        };
        return $"<td class=\"second nowrap\">{worst?.Check.Clause}</td><td>{(worst is not null && worst.Check.IsMade ? worst.Load?.Name : "")}</td>"
            + $"<td class=\"n\">{outcome}</td>";
    }

    private static Markup Cells(TraceStep? step) =>
        $"<td class=\"second nowrap\">{step?.Clause}</td><td class=\"n\">{(step is null ? "–" : Wording.ValueOf(step))}</td>";

    private static Markup Cells(Message? message) => message is null
        ? (Markup)$"<td class=\"second\"></td><td class=\"n\">not broken</td>"
        : $"<td class=\"second nowrap\">{message.Clause}</td>"
            + $"<td class=\"n {message.Kind.Word()}\">{(message.Kind == MessageKind.Fail ? "FAILS" : "OUT OF SCOPE")}</td>";

    private static Markup Cause(int number, RootCause cause)
    {
        var where = string.Join(
            " · ", new[] { cause.IsDecisive ? "decisive" : null, cause.Scope, cause.Load is null ? null : $"load {cause.Load}" }.OfType<string>());
        return $"""
            <div class="keep"><h3 id="cause-{number}"><span>{number}</span>{cause.Title}<small>{where}</small></h3>
            {Worksheet.Table($"{Step("A", cause.A)}{Step("B", cause.B)}")}</div>

            """;
    }

    private static Markup Step(string letter, TraceStep? step)
    {
        if (step is null) return $"<tr><td class=\"line\"><b>{letter}</b></td><td></td><td>This rule set has no such rule.</td></tr>";
        var remarks = string.Join(". ", StepMath.Remarks(step));
        var cited = step.Equation is { } equation ? $"<br>{Citation.Label(equation)}" : Markup.None;
        var remark = Markup.If(remarks.Length > 0, $"<span class=\"remark\">{remarks}.</span>");
        var reading = Markup.If(step.Reading is not null, $"<div class=\"remark\">Reading: {step.Reading}</div>");
        return $"""
            <tr><td class="line"><b>{letter}</b></td><td class="cite">{step.Clause}{cited}</td>
            <td><div class="formula">{StepMath.Of(step)}</div>{StepMath.Marks(step)} {remark}{reading}</td></tr>
            """;
    }

    private Markup Table<T>(string subject, IReadOnlyList<Compared<T>> rows, string[] columns, Func<T?, CaseResult, Markup> cells)
        where T : class
    {
        var heads = Markup.Each(Sides, side => Markup.Each(columns, column =>
            $"<th class=\"{(column == columns[0] ? "second" : column == columns[^1] ? "n" : "")}\">{column} {side.Letter}</th>"));
        var body = Markup.Each(rows, row =>
        {
            var causes = comparison.CausesOf(row).Select(Markup (position) => $"<a href=\"#cause-{position + 1}\">{position + 1}</a>");
            return $"<tr class=\"{(row.Differs ? "differs" : "")}\"><td>{row.Title}</td>{cells(row.A, comparison.A.Result!)}"
                + $"{cells(row.B, comparison.B.Result!)}<td class=\"second\">{Markup.Join(causes, ", ")}</td></tr>\n";
        });
        return Markup.If(rows.Count > 0, $"<table><thead><tr><th>{subject}</th>{heads}<th class=\"second\">Cause</th></tr></thead>\n{body}</table>\n");
    }
}
