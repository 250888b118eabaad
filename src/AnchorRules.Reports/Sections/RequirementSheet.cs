using AnchorRules.Inspection;
using AnchorRules.Reports.Typesetting;
using AnchorRules.Reports.Worksheets;

namespace AnchorRules.Reports.Sections;

/// <summary>Each requirement once: where it is broken, or else under the first load that it applies to.</summary>
internal static class RequirementSheet
{
    public static Markup Write(Worksheet sheet, IEnumerable<Calculation> calculations)
    {
        var shown =
            from calculation in calculations
            from requirement in calculation.Requirements
            where requirement.Status != RequirementStatus.Accepted
            group (Calculation: calculation, Requirement: requirement) by requirement.Step.Variable into same
            orderby same.Key.Order
            select same.MinBy(each => each.Requirement.Status == RequirementStatus.Holds);

        var passages = new List<Passage>();
        foreach (var (calculation, requirement) in shown)
        {
            passages.Add(Work(sheet, calculation, requirement));
        }

        return Passage.Table(passages);
    }

    private static Passage Work(Worksheet sheet, Calculation calculation, RequirementResult requirement)
    {
        var step = requirement.Step;
        var passage = sheet.WorkWithoutCarrying(calculation, [step]);

        var load = step.Variable.DependsOnLoad ? calculation.Load!.Name : null;
        var title = Wording.WithAside(step.Heading, Wording.Joined(", ", step.Scope, Wording.Load(load)));
        var answer = StepMath.Answer($"→ {Outcome(requirement.Status)}");
        var content = new LineContent(title, $"<div class=\"formula brief\">{StepMath.Test(step)} {answer}</div>");
        var style = requirement.Status == RequirementStatus.Holds ? "" : "outcome broken";
        return passage.EndingWith(sheet.Conclude(calculation, step, content, style));
    }

    private static Markup Outcome(RequirementStatus status) => status switch
    {
        RequirementStatus.Holds => $"<span class=\"pass\">holds</span>",
        RequirementStatus.Fails => $"<b class=\"fail\">FAILS</b>",
        _ => $"<b class=\"out-of-scope\">OUT OF SCOPE</b>",
    };
}
