using AnchorRules.Inspection;
using AnchorRules.Reports.Figures;
using AnchorRules.Reports.Templates;
using AnchorRules.Reports.Typesetting;
using AnchorRules.Reports.Worksheets;

namespace AnchorRules.Reports.Sections;

/// <summary>The calculation of each check under its governing load.</summary>
internal sealed class CheckSheets(CaseResult result, Document document, Worksheet sheet)
{
    public Markup Write(string number, Calculation calculation, CheckResult check, IEnumerable<int> figures)
    {
        // An interaction reads other checks under its own load. Those that decide its ratios are worked out, and the
        // rest are listed.
        var combined = ChecksReadBy(calculation, check);
        var unprinted = combined.FindAll(other => !sheet.HasPrinted(calculation, calculation[other.Step!]));
        var deciding = unprinted.FindAll(other => check.Combines.Any(ratio => ratio.Check == other.Id));
        var passages = deciding.Append(check).Select(each => Work(calculation, each)).ToList();

        var elsewhere = calculation.Checks.Where(other => other.Id == check.Id && other != check && other.IsMade);
        var references = figures.Select(figure => $"Figure {ReportText.Number(figure)}");
        string?[] facts = [$"Clause {check.Clause}", Wording.Load(calculation.Load?.Name), .. references];
        return HtmlTemplate.Render("check", new
        {
            Number = number,
            Title = check.FullTitle,
            Facts = Wording.Joined(" · ", facts),
            Combined = unprinted.Count == 0 ? Markup.None : Table(calculation, combined),
            Working = Passage.Table(passages),
            Elsewhere = Table(calculation, elsewhere),
            Diagram = document.Number(InteractionDiagram.Draw(check)),
        });
    }

    private static List<CheckResult> ChecksReadBy(Calculation calculation, CheckResult check)
    {
        var read = calculation.StepsBehind([calculation[check.Step!]], stopsAt: step => step.Role == StepRole.Check)
            .Where(step => step.Role == StepRole.Check && step.Id != check.Step)
            .Select(step => step.Id)
            .ToHashSet();
        return [.. calculation.Checks.Where(other => other.IsMade && read.Contains(other.Step!))];
    }

    private static Markup Outcome(CheckResult check)
    {
        if (check.Utilisation is null) return $"→ <b>no resistance</b>";

        var relation = check.Status == CheckStatus.Fail ? ">" : "≤";
        return $"&nbsp;= <b>{Display.Percent(check.Utilisation)}</b> {relation} 100 %";
    }

    private Markup Table(Calculation calculation, IEnumerable<CheckResult> checks) =>
        Overview.Checks(result, checks.Select(check => new GoverningCheck(calculation.Load, check)), withLoads: false);

    private Passage Work(Calculation calculation, CheckResult check)
    {
        var step = calculation[check.Step!];
        var passage = sheet.Work(calculation, [step]);

        Formula[] sides = [CheckSides.Action(check), CheckSides.Resistance(check)];
        var ratio = new OperationFormula(FormulaOperator.Divide, sides);
        var formulas = MathMl.Chain([new SymbolFormula(step.Symbol), step.SymbolicFormula, ratio]);
        Markup status = $"<span class=\"status\">{Overview.Status(result, check)}</span>";
        var content = new LineContent(
            $"Utilisation: {check.FullTitle}",
            $"<div class=\"formula\">{formulas} {StepMath.Answer(Outcome(check))}{status}</div>");
        var style = check.Status == CheckStatus.Fail ? "outcome broken" : "outcome";
        return passage.EndingWith(sheet.Conclude(calculation, step, content, style));
    }
}
