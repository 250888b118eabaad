using AnchorRules.Inspection;
using AnchorRules.Reports.Templates;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Sections;

/// <summary>What a reader must see first: the verdict, what qualifies it, the project, and the lines to sign.</summary>
internal static class Cover
{
    public static Markup NotStated => $"<span class=\"absent\">not stated</span>";

    public static Markup Of(ResultDetails details) => HtmlTemplate.Render("cover", new
    {
        Kind = details.DocumentTitle ?? (details.NeedsLoads ? "Design calculation" : "Evaluation of tests"),
        Title = TitleOf(details.Result.Case),
        details.Result.RuleSet,
        Verdict = Banner(details),
        Signatures = Signatures(details),
    });

    /// <summary>Without the folder, so that a report is the same wherever its case lies.</summary>
    public static string TitleOf(CaseFile anchorage) => anchorage.Title ?? Path.GetFileName(anchorage.Name);

    /// <summary>The verdict, followed by the broken requirements and the warnings.</summary>
    public static Markup Banner(ResultDetails details)
    {
        var result = details.Result;
        return HtmlTemplate.Render("verdict", new
        {
            Style = details.Result.Derived is null ? Wording.StyleOf(result.Verdict) : "derived",
            details.Result.Headline,
            Broken = details.Result.Broken,
            Governing = GoverningOf(details),
            details.Result.Derived,
            HasResults = result.Results.Count > 0,
            IsOutOfScope = result.Verdict == Verdict.OutOfScope,
            Alerts = result.Messages.Where(message => message.Kind <= MessageKind.Warning).Select(AlertOf).ToList(),
        });
    }

    /// <summary>The project and the lines to sign, if there is a result, and what signing means.</summary>
    public static Markup Signatures(ResultDetails? details) => HtmlTemplate.Render("signatures", new
    {
        details?.Project,
        Product = Stated(details?.ProductName),
        Approval = Stated(details?.Approval),
    });

    private static Markup Stated(string? text) => text is null ? NotStated : $"{text}";

    private static Governing? GoverningOf(ResultDetails details)
    {
        if (details.Result.Governing is not var (load, check)) return null;

        var lead = details.Result.Broken is null ? "Utilisation" : "Highest utilisation";
        var amount = check.Utilisation is null ? "No resistance" : $"{lead} {Display.Percent(check.Utilisation)}";
        var where = Wording.Joined(", ", check.FullTitle, $"clause {check.Clause}", Wording.Load(load?.Name));
        return new Governing(amount, where);
    }

    private static Alert AlertOf(Message message)
    {
        var where = Wording.Joined(", ", message.Clause, Wording.Load(message.Load));
        return message.Kind switch
        {
            MessageKind.OutOfScope => new Alert("out-of-scope", Wording.WithAside("Out of scope", where), message.Text),
            MessageKind.Fail => new Alert("fail", Wording.WithAside("Fails", where), message.Text),
            _ => new Alert("warning", Wording.WithAside(message.Title ?? "Warning", where), message.Text),
        };
    }

    private sealed record Governing(string Amount, string Check);

    private sealed record Alert(string Style, string Lead, string Text);
}
