using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace AnchorRules.Reports.Tests;

/// <summary>Reports as trees, and ways to find things in them.</summary>
internal static class Html
{
    /// <summary>
    /// The body of a report, or a fragment, without the line breaks of its layout. It parses as XML once the few void
    /// elements are closed, so no tag is left open.
    /// </summary>
    public static XElement Tree(string html)
    {
        var body = Regex.Match(html, "<body>.*</body>", RegexOptions.Singleline);
        var xml = body.Success ? body.Value : $"<body>{html}</body>";
        xml = Regex.Replace(xml, @">\n\s*<", "><");
        xml = Regex.Replace(xml, @"\n\s*|&nbsp;", " ");
        xml = Regex.Replace(xml, "<(br|col)>", "<$1/>");
        return XElement.Parse(xml, LoadOptions.PreserveWhitespace);
    }

    public static XElement Tree(CaseResult result) => Tree(Report.Html(result));

    public static List<XElement> Named(this XElement tree, string name) =>
        [.. tree.Descendants().Where(element => element.Name.LocalName == name)];

    public static List<XElement> Styled(this XElement tree, string style) =>
        [.. tree.Descendants().Where(element => element.HasStyle(style))];

    public static bool HasStyle(this XElement element, string style) =>
        element.Attribute("class")?.Value.Split(' ').Contains(style) == true;

    public static XElement Section(this XElement tree, string title) =>
        tree.Named("section").Single(section => section.Element("h2")!.Value.EndsWith(title, StringComparison.Ordinal));

    public static List<XElement> StartingWith(this IEnumerable<XElement> elements, string text) =>
        [.. elements.Where(element => element.Value.StartsWith(text, StringComparison.Ordinal))];

    public static List<string> Texts(this IEnumerable<XElement> elements) =>
        [.. elements.Select(element => element.Value)];
}
