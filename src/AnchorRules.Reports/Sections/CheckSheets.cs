using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>The calculation of each check under its governing load, and of the requirements.</summary>
internal sealed class CheckSheets(CaseResult result, Document document, Worksheet sheet)
{
    public Markup Check(string number, LoadView under, CheckResult check, IEnumerable<int> figures)
    {
        var step = under[check.Step!];
        var facts = new[] { $"Clause {check.Clause}", under.Load is null ? null : $"load {under.Load.Name}" }
            .Concat(figures.Select(figure => $"Figure {Wording.Number(figure)}"))
            .OfType<string>();

        // An interaction reads other checks under its own load. Those that decide its ratios are worked out, and the rest listed.
        var read = under.Behind([step], other => other.Role == StepRole.Check)
            .Where(other => other.Role == StepRole.Check && other != step)
            .Select(other => other.Id)
            .ToHashSet();
        var combined = under.Checks.Where(other => other.IsMade && read.Contains(other.Step!)).ToList();
        var allAbove = combined.TrueForAll(other => sheet.LineOf(under, under[other.Step!]) is not null);
        var deciding = combined.Where(other => check.Combines.Any(ratio => ratio.Check == other.Id) && sheet.LineOf(under, under[other.Step!]) is null);
        var rows = Markup.Each(deciding.Append(check).ToList(), each => Rows(under, each));
        var siblings = under.Checks.Where(other => other.Id == check.Id && other != check && other.IsMade).ToList();
        var parts = Markup.If(!allAbove, Others("The checks that it combines, under this load:", under, combined));
        var elsewhere = Others("The same check elsewhere, under this load:", under, siblings);
        return $"""
            <h3><span>{number}</span>{check.FullTitle}<small>{string.Join(" · ", facts)}</small></h3>
            {parts}{Worksheet.Table(rows)}{elsewhere}{document.Figure(InteractionDiagram.Draw(check))}
            """;
    }

    /// <summary>Each requirement once: where it is broken, or else under the first load that it applies to.</summary>
    public Markup Requirements(IEnumerable<LoadView> all)
    {
        var requirements =
            from under in all
            from step in under.Trace
            where step is { Role: StepRole.Requirement, Value: bool }
            where step.Value is true || step.Instance.Acceptance is not { } accepted || under.Frame[accepted] != 1
            group (Under: under, Step: step) by step.Instance.Quantity into same
            orderby same.Key.Number
            select same.MinBy(each => (bool)each.Step.Value!);
        return Worksheet.Table(Markup.Each(requirements.ToList(), requirement =>
        {
            var (under, step) = requirement;
            var kept = step.Value is true;
            var where = string.Join(", ", new[] { step.Scope, step.Instance.Quantity.PerLoad ? $"load {under.Load!.Name}" : null }.OfType<string>());
            var breach = step.Instance.Quantity.Message!.Otherwise;
            var outcome = kept
                ? (Markup)$"<span class=\"pass\">holds</span>"
                : $"<b class=\"{breach.Word()}\">{(breach == Breach.Fail ? "FAILS" : "OUT OF SCOPE")}</b>";
            Markup work = $"<div class=\"formula brief\">{StepMath.Test(step)} <span class=\"answer\">→ {outcome}</span></div>";
            return $"{sheet.Rows(under, [step], carries: false)}"
                + $"{sheet.Row(under, [step], where.Length == 0 ? step.Heading : $"{step.Heading} ({where})", work, kept ? "" : "outcome broken")}";
        }));
    }

    private Markup Others(string lead, LoadView under, List<CheckResult> checks) =>
        Markup.If(
            checks.Count > 0,
            $"<p class=\"lead\">{lead}</p>{Overview.Checks(result, checks.Select(check => new GoverningCheck(under.Load, check)), withLoads: false)}");

    private Markup Rows(LoadView under, CheckResult check)
    {
        var (step, (action, resistance)) = (under[check.Step!], Wording.Sides(check));
        var fails = check.Status == CheckStatus.Fail;
        Term?[] terms = [new SymbolTerm(step.Symbol), step.Symbolic, new OperationTerm(Operator.Divide, [action, resistance])];
        var answer = check.Utilisation is null
            ? (Markup)$"→ <b>no resistance</b>"
            : $"&nbsp;= <b>{NumberText.Percent(check.Utilisation)}</b> {(fails ? ">" : "≤")} 100 %";
        Markup work =
            $"<div class=\"formula\">{MathMl.Chain(terms.OfType<Term>())} <span class=\"answer\">{answer}</span>"
            + $"<span class=\"status\">{Overview.Status(result, check)}</span></div>";
        return $"{sheet.Rows(under, [step])}{sheet.Row(under, [step], $"Utilisation: {check.FullTitle}", work, fails ? "outcome broken" : "outcome")}";
    }
}
