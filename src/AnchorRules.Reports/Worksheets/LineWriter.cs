using AnchorRules.Inspection;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Worksheets;

/// <summary>Writes the steps of one variable, for one or several anchors, edges or sets, as a single line.</summary>
internal sealed class LineWriter(Calculation calculation, IReadOnlyList<TraceStep> steps)
{
    private const string ScopeSeparator = ", ";

    /// <summary>The parts of the scope that all the steps have in common.</summary>
    private readonly string[] sharedScope = steps
        .Select(step => step.Scope?.Split(ScopeSeparator) ?? [])
        .Aggregate((shared, next) => [.. shared.Intersect(next)]);

    /// <summary>The result of a solver that a step only renames, and so stands for; null for any other step.</summary>
    public static TraceStep? SolverResultBehind(Calculation calculation, TraceStep step)
    {
        if (step.Uses is not [var only] || !calculation[only].Variable.IsSolverResult) return null;
        return step.SymbolicFormula is SymbolFormula ? calculation[only] : null;
    }

    public LineContent Write()
    {
        if (steps is [var only])
        {
            var formula = StepMath.Of(only, HasOwnFormula(only));
            return new LineContent(only.FullTitle, Work(RemarksOn(only), formula));
        }

        // Members may fall under different cases, each with its own formula.
        var cases = steps.GroupBy(step => (step.Formula, step.Origin));
        var title = Wording.WithAside(steps[0].Title, string.Join(ScopeSeparator, sharedScope));
        return new LineContent(title, Markup.Each(cases, members => Case([.. members])));
    }

    private static Markup Work(string remarks, Markup formula) =>
        $"{StepMath.Remark(remarks)}<div class=\"formula\">{formula}</div>";

    private static Markup Member(Markup content) => $"<span class=\"member\">{content}</span>";

    /// <summary>The formula once, and then the numbers of the members. Those with the same share them.</summary>
    private Markup Case(List<TraceStep> members)
    {
        var first = members[0];
        var shareRemarks = members.DistinctBy(RemarksOn).Count() == 1;
        var values = members
            .GroupBy(step => (step.Substituted, step.Display, RemarksOn(step)))
            .Select(alike => Numbers([.. alike], withRemarks: !shareRemarks));
        var definition = Member(StepMath.Definition(first, HasOwnFormula(first)));
        return Work(shareRemarks ? RemarksOn(first) : "", Markup.Join(values.Prepend(definition), " "));
    }

    private Markup Numbers(List<TraceStep> alike, bool withRemarks)
    {
        var step = alike[0];
        var members = Wording.Listed(alike.ConvertAll(OwnScope));
        var numbers = step.NumericFormula is OperationFormula operation ? $"{MathMl.Of(operation)} = " : Markup.None;
        var remark = StepMath.Remark(withRemarks ? RemarksOn(step) : "");
        return Member($"<span class=\"scope\">{members}:</span> {numbers}<b>{ReportText.Value(step)}</b> {remark}");
    }

    private string OwnScope(TraceStep step)
    {
        var parts = step.Scope?.Split(ScopeSeparator) ?? ["all"];
        return string.Join(ScopeSeparator, parts.Except(sharedScope));
    }

    private bool HasOwnFormula(TraceStep step) => SolverResultBehind(calculation, step) is null;

    /// <summary>Led by its equation, if the steps of the line do not all have that one.</summary>
    private string RemarksOn(TraceStep step)
    {
        var remarks = (SolverResultBehind(calculation, step) ?? step).Remarks;
        if (step.Equation is { } equation && steps.Any(other => other.Equation != equation))
        {
            remarks = [Display.Equation(equation), .. remarks];
        }

        return string.Join(". ", remarks);
    }
}
