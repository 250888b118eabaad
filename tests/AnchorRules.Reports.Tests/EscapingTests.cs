using System.Xml.Linq;
using AnchorRules.Reports.Styles;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Reports.Tests;

public sealed class EscapingTests
{
    private const string Odd = "</style><evil a='1'>\"; } \\ &amp; {{ Title }}";

    [Fact]
    public void Html_MarkupInEveryTextOfTheCase_StaysText()
    {
        var json = Cases.Json("base-plate.json");
        json["title"] = Odd;
        json["anchor"]!["name"] = Odd;
        json["anchor"]!["eta"] = Odd;
        json["loads"]![0]!["name"] = Odd;
        json["project"] = new JObject { ["name"] = Odd, ["author"] = Odd, ["date"] = Odd };

        var tree = AssertInert(Report.Html(Cases.Check(json)));
        Assert.Equal(Odd, tree.Named("h1").Single().Value);
        AssertInert(Report.Html(Cases.Library.Compare(CaseFile.Parse(json.ToString()), Cases.Concrete, "tr054@2016")));
    }

    [Fact]
    public void Html_MarkupInTheItemsOfATestReport_StaysText()
    {
        var json = Cases.Json("site-pull-out-tests.json");
        json["report"]!["rig"] = Odd;

        Assert.Contains(Odd, AssertInert(Report.Html(Cases.Check(json))).Named("td").Texts());
    }

    [Theory]
    [InlineData("title")]
    [InlineData("symbol")]
    [InlineData("label")]
    [InlineData("equation")]
    [InlineData("text")]
    [InlineData("ifTrue")]
    [InlineData("successor")]
    public void Html_MarkupInTheRuleFiles_StaysText(string key)
    {
        var result = Cases.BasePlateUnderEdited($"\"{key}\": \"", $"\"{key}\": {JsonConvert.ToString(Odd)[..^1]}");

        Assert.Contains(Odd, AssertInert(Report.Html(result)).Value, StringComparison.Ordinal);
    }

    [Fact]
    public void Quote_TextThatCouldEndAString_IsWrittenInCodes() =>
        Assert.Equal(""" "a\22 \5c \3c \2f ä b" """.Trim(), Css.Quote("a\"\\</ä\nb").ToString());

    private static XElement AssertInert(string html)
    {
        Assert.DoesNotContain("<evil", html, StringComparison.Ordinal);
        Assert.Equal(2, html.Split("</style>").Length);
        return Html.Tree(html);
    }
}
