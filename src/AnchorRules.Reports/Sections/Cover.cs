using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>What a reader must see first: the verdict, whatever qualifies it, the project, and the lines to sign.</summary>
internal static class Cover
{
    public static Markup Of(CaseResult result, string kind) => $"""
        <header><p class="kind">{kind}</p><h1>{TitleOf(result.Case)}</h1>
        <p>{result.RuleSet.Title} ({result.RuleSet.Name})</p></header>
        {Banner(result)}{Alerts(result)}{Project(result)}{Unreviewed}
        """;

    public static Markup Absent => $"<span class=\"absent\">not stated</span>";

    public static Markup Unreviewed =>
        $"<p class=\"small\">The encoding of the guideline has not been reviewed by an engineer. Whoever signs must check this calculation against the "
        + $"guideline and the ETA.</p>\n";

    /// <summary>Without the folder, so that a report is the same wherever its case lies.</summary>
    public static string TitleOf(CaseFile anchorage) => anchorage.Title ?? Path.GetFileName(anchorage.Name);

    public static Markup Banner(CaseResult result)
    {
        var broken = result.Broken;
        var lines = new List<Markup>();
        if (broken is not null) lines.Add($"<b>{broken.Title}</b>, clause {broken.Clause}");
        if (result.Governing is var (load, check))
        {
            var lead = broken is null ? "Utilisation" : "Highest utilisation";
            var amount = check.Utilisation is null ? "No resistance" : $"{lead} {NumberText.Percent(check.Utilisation)}";
            lines.Add(
                $"{(broken is null ? $"<b>{amount}</b><br>" : (Markup)$"{amount}: ")}{check.FullTitle}, clause {check.Clause}"
                + $"{(load is null ? "" : $", load {load.Name}")}");
        }
        else if (result.Derived is { } derived)
        {
            lines.Add($"<b>{derived.Text}</b>");
        }
        else if (broken is null)
        {
            lines.Add(result.Results.Count > 0 ? $"<b>All requirements hold</b>" : (Markup)$"<b>No check is required:</b> the anchors carry no load");
        }

        if (result.Verdict == Verdict.OutOfScope) lines.Add($"The guideline does not cover this case. The figures in this report prove nothing.");
        var style = result.Derived is null ? result.Verdict.Word() : "derived";
        return $"<div class=\"verdict {style}\"><strong>{result.Headline}</strong>"
            + $"<div>{Markup.Each(lines, line => $"<p>{line}</p>")}</div></div>\n";
    }

    public static Markup Alerts(CaseResult result) => Markup.Each(result.Messages.Where(message => message.Kind <= MessageKind.Warning), message =>
    {
        var lead = message.Kind switch { MessageKind.OutOfScope => "Out of scope", MessageKind.Fail => "Fails", _ => message.Title ?? "Warning" };
        var where = string.Join(", ", new[] { message.Clause, message.Load is null ? "" : $"load {message.Load}" }.Where(part => part.Length > 0));
        return $"<p class=\"alert {message.Kind.Word()}\"><b>{lead}{(where.Length == 0 ? "" : $" ({where})")}.</b> {message.Text}</p>\n";
    });

    public static Markup Project(CaseResult result)
    {
        var project = result.Case.Document["project"];
        return $"""
            <table class="project"><colgroup><col><col><col><col></colgroup>
            <tr><th>Project</th><td>{project?.Text("name")}</td><th>Number</th><td>{project?.Text("number")}</td></tr>
            <tr><th>Position</th><td>{project?.Text("position")}</td><th>Date</th><td>{project?.Text("date")}</td></tr>
            <tr><th>Product</th><td>{Text("anchor.name")}</td><th>ETA</th><td>{Text("anchor.eta")}</td></tr>
            <tr class="sign"><th>Author</th><td>{project?.Text("author")}</td><th>Signed, date</th><td></td></tr>
            <tr class="sign"><th>Checker</th><td>{project?.Text("checker")}</td><th>Signed, date</th><td></td></tr>
            </table>

            """;

        Markup Text(string path) =>
            result.Inputs.FirstOrDefault(input => input.Instance.Quantity.Input!.Path.Text == path) is { } step ? $"{step.Display}" : Absent;
    }
}
