using AnchorRules.Authoring;

namespace AnchorRules.Cli.Terminal;

/// <summary>The test of a rule set: each total, and under it what falls short.</summary>
internal sealed class TestText(Page page, bool mutating)
{
    private const int MostFaultsShown = 3;

    public void Write(TestReport report)
    {
        RuleSetText.Heading(page, report.RuleSet);
        var holding = report.ExampleCount - report.Failed.Count;
        Total($"{holding} of {report.ExampleCount} examples hold", report.Failed.Count == 0);
        foreach (var example in report.Failed) Write(example);

        var reached = report.BranchCount - report.Unreached.Count;
        Total($"{reached} of {report.BranchCount} rules and branches are reached", report.Unreached.Count == 0);
        foreach (var branch in report.Unreached)
            RuleSetText.Finding(page, branch.File, branch.Line, $"{branch.Rule}: no example in which {branch.Needs}");

        if (report.Mutation is { } score) Write(score);
        else if (mutating) Total("No changes were tried: the examples must hold first", false);
        page.Line();
    }

    private void Write(FailedExample example)
    {
        RuleSetText.Finding(page, example.File, example.Line, $"fails: {example.Title}");
        foreach (var fault in example.Faults.Take(MostFaultsShown)) page.Line($"      {fault}");
        var more = example.Faults.Count - MostFaultsShown;
        if (more > 0) page.Line(new Cell($"      and {more} more, which --format json lists", Style.Faint));
    }

    private void Write(MutationScore score)
    {
        var share = Display.Number(Math.Floor(score.Percent * 10) / 10);
        var least = Display.Number(score.MinimumPercent);
        Total(
            $"{score.Noticed} of {score.Count} changes are noticed: {share} % (at least {least} % must be)",
            score.IsEnough);
        foreach (var change in score.Unnoticed)
            RuleSetText.Finding(page, change.File, change.Line, $"{change.Rule}: {change.Before}  →  {change.After}");
    }

    private void Total(string text, bool isGood) => page.Line(new Cell(text, isGood ? Style.Green : Style.Red));
}
