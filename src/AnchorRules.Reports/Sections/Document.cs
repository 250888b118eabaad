namespace AnchorRules.Reports;

/// <summary>The frame of a report: a file that needs nothing else, numbered sections and figures, and the margins of its pages.</summary>
internal sealed class Document
{
    private int sections;
    private int figures;

    public static Markup Page(string title, string flag, IReadOnlyList<RuleSetInfo> ruleSets, Markup body)
    {
        var identity = ruleSets.Select(rules =>
            $"{rules.Name}, revision {rules.Revision}{(rules.Status == "current" ? "" : $", {rules.Status}")}"
            + $"{(rules.Shipped ? "" : ", NOT THE SHIPPED RULES")} · SHA-256 {rules.Sha256}")
                .ToList();
        return $$"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="generator" content="{{Tool}}">
            <title>{{title}}</title>
            <style>
            {{Css.Document}}{{Css.Formulas}}{{Css.Figures}}
            @page {
              @top-left { content: {{Css.Quote(Wording.Cut(title, 80))}}; }
              @top-right { content: {{Css.Quote(flag)}}; }
              @bottom-left { content: {{Markup.Each(identity, line => $"{Css.Quote(line)} \"\\a\" ")}}{{Css.Quote(Tool)}}; }
            }
            </style>
            </head>
            <body>
            {{body}}
            <footer>{{Markup.Each(identity, line => $"{line}<br>")}}{{Tool}}</footer>
            </body>
            </html>

            """;
    }

    private static string Tool => $"AnchorRules {RuleLibrary.Version}";

    /// <summary>Nothing, and no number spent, if there is no content.</summary>
    public Markup Section(string title, Func<int, Markup> content)
    {
        var body = content(sections + 1);
        return body.IsEmpty ? body : $"<section>\n<h2><span>{++sections}</span>{title}</h2>\n{body}</section>\n";
    }

    public int NextFigure => figures + 1;

    public Markup Figure(Drawing? drawing, string? lead = null) => drawing is null
        ? Markup.None
        : $"<figure class=\"{(drawing.IsWide ? "wide" : "")}\">{drawing.Svg}<figcaption><b>Figure {++figures}.</b> {(lead is null ? "" : $"{lead}. ")}"
            + $"{drawing.Caption}</figcaption></figure>\n";
}
