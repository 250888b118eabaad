using AnchorRules.Reports.Figures;
using AnchorRules.Reports.Styles;
using AnchorRules.Reports.Templates;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Sections;

/// <summary>The frame of a report: numbered sections and figures, in a file that needs nothing else.</summary>
internal sealed class Document(CancellationToken cancellation)
{
    private const int LongestRunningTitle = 80;

    private readonly List<Section> sections = [];
    private int figures;

    public int NextSection => sections.Count + 1;

    public int NextFigure => figures + 1;

    private static string Tool => $"AnchorRules {RuleLibrary.Version}";

    /// <summary>A section without content is left out, and spends no number.</summary>
    public void Add(string title, Markup body)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!body.IsEmpty) sections.Add(new Section(title, body));
    }

    /// <summary>Gives a figure the next number.</summary>
    public Markup Number(Figure? figure, string? lead = null)
    {
        if (figure is null) return Markup.None;

        figures++;
        return HtmlTemplate.Render("figure", new { Figure = figure, Number = figures, Lead = lead });
    }

    /// <param name="title">The title of the case.</param>
    /// <param name="verdict">What the top of each page says of the outcome.</param>
    /// <param name="ruleSets">Those that the foot of each page identifies.</param>
    /// <param name="head">What stands before the sections.</param>
    public Markup Write(string title, string verdict, IEnumerable<RuleSetInfo> ruleSets, Markup head)
    {
        var identities = ruleSets.Select(IdentityOf).ToList();
        return HtmlTemplate.Render("page", new
        {
            Tool,
            Title = title,
            StyleSheets = Markup.Join([Css.Document, Css.Formulas, Css.Figures]),
            TopLeft = Css.Quote(Wording.Cut(title, LongestRunningTitle)),
            TopRight = Css.Quote(verdict),
            BottomLeft = identities.Append(Tool).Select(Css.Quote).ToList(),
            Head = head,
            Sections = sections,
            Identities = identities,
        });
    }

    private static string IdentityOf(RuleSetInfo rules)
    {
        var status = rules.Status == "current" ? null : rules.Status;
        var warning = rules.Shipped ? null : "NOT THE SHIPPED RULES";
        var name = Wording.Joined(", ", rules.Name, $"revision {rules.Revision}", status, warning);
        return $"{name} · SHA-256 {rules.Sha256}";
    }

    private sealed record Section(string Title, Markup Body);
}
