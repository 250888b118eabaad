using System.Xml.Linq;
using AnchorRules.Testing;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Reports.Tests;

/// <summary>The examples of the checkout, changed as a test needs, and their reports as trees.</summary>
internal static class Cases
{
    public static RuleLibrary Library { get; } = new(Repository.PathOf("rules"));

    public static CaseResult Example(string name) => Library.Check(CaseFile.Load(Repository.PathOf("examples", name)));

    public static JObject Json(string example, string change = "{}") => Merged(File.ReadAllText(Repository.PathOf("examples", example)), change);

    public static JObject Starter(string ruleSet, string change = "{}") => Merged(Library.NewCase(ruleSet), change);

    public static CaseResult BasePlate(string change = "{}") => Check(Json("base-plate.json", change));

    public static CaseResult Check(JObject json, RuleLibrary? library = null) => (library ?? Library).Check(CaseFile.Parse(json.ToString()));

    /// <summary>The body of a report, or a fragment. It parses as XML once the few void elements are closed, so no tag is left open.</summary>
    public static XElement Tree(string html)
    {
        var body = html.Contains("<body>", StringComparison.Ordinal) ? html[html.IndexOf("<body>", StringComparison.Ordinal)..html.LastIndexOf("</html>", StringComparison.Ordinal)] : $"<body>{html}</body>";
        foreach (var (from, to) in new[] { ("<br>", "<br/>"), ("<col>", "<col/>"), ("&nbsp;", " ") }) body = body.Replace(from, to, StringComparison.Ordinal);
        return XElement.Parse(body, LoadOptions.PreserveWhitespace);
    }

    public static XElement Tree(CaseResult result) => Tree(Report.Html(result));

    public static List<XElement> Named(this XElement tree, string name) => [.. tree.Descendants().Where(element => element.Name.LocalName == name)];

    public static List<XElement> Styled(this XElement tree, string style) =>
        [.. tree.Descendants().Where(element => ((string?)element.Attribute("class"))?.Split(' ').Contains(style) == true)];

    public static XElement Section(this XElement tree, string title) => tree.Named("section").Single(section => section.Element("h2")!.Value.EndsWith(title, StringComparison.Ordinal));

    /// <summary>A copy of the rules for concrete with one text replaced.</summary>
    public static RuleLibrary Edited(Scratch scratch, string from, string to) =>
        new(RuleCopy.Write(scratch, "etag001-c@2010", (from, to)));

    private static JObject Merged(string text, string change)
    {
        var json = JObject.Parse(text);
        json.Merge(JObject.Parse(change), new JsonMergeSettings { MergeArrayHandling = MergeArrayHandling.Replace, MergeNullValueHandling = MergeNullValueHandling.Merge });
        foreach (var removed in json.Descendants().OfType<JProperty>().Where(key => key.Value.Type == JTokenType.Null).ToList()) removed.Remove();
        return json;
    }
}
