using AnchorRules.Inspection;
using AnchorRules.Reports.Templates;
using AnchorRules.Reports.Typesetting;
using AnchorRules.Reports.Worksheets;

namespace AnchorRules.Reports.Sections;

/// <summary>What was not checked, what the result rests on, and what is left to do.</summary>
internal static class Closing
{
    public static Markup NotMade(CaseResult result) => Table(
        from worst in result.WorstChecks
        where !worst.Check.IsMade
        select new Row(worst.Check.Clause, worst.Check.FullTitle, WhyNotMade(worst.Check)));

    public static Markup Readings(ReadingIndex readings)
    {
        // An interpretation is about a condition, whichever way that came out.
        var rows = readings.Steps.ConvertAll(step => new
        {
            step.Clause,
            Title = step.Sentence is null ? step.Heading : step.Title,
            step.Reading,
        });
        return rows.Count == 0 ? Markup.None : HtmlTemplate.Render("readings", new { Rows = rows });
    }

    public static Markup Messages(ResultDetails details, MessageKind kind) => Table(
        from message in details.Result.Messages
        where message.Kind == kind
        select new Row(message.Clause, message.Title, TextOf(message, details.Result.LoadCount)));

    private static Markup WhyNotMade(CheckResult check)
    {
        var lead = Markup.If(check.Status == CheckStatus.NotComputed, $"<b class=\"out-of-scope\">Not computed.</b> ");
        return $"{lead}{Wording.Capital(check.Reason ?? "")}.";
    }

    private static Markup TextOf(Message message, long loadCount)
    {
        var namesLoad = message.Load is not null && loadCount > 1;
        return $"{message.Text}{Markup.If(namesLoad, $" (First under the load {message.Load}.)")}";
    }

    private static Markup Table(IEnumerable<Row> rows)
    {
        var all = rows.ToList();
        return all.Count == 0 ? Markup.None : HtmlTemplate.Render("clauses", new { Rows = all });
    }

    private sealed record Row(string Clause, string? Title, Markup Text);
}
