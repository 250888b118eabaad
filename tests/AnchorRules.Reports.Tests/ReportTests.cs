using System.Globalization;
using System.Xml.Linq;
using AnchorRules.Testing;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Reports.Tests;

public sealed class ReportTests
{
    // One M12 of 84.3 mm² at 800 N/mm², so deep and strong that steel governs: 67.44 kN / 1.5 = 44.96 kN.
    private const string SteelGoverns = """
        { "anchor": { "hef": 200, "NRkpCracked": 160, "NRkpUncracked": 160 },
          "member": { "h": 500, "edges": null },
          "fixture": { "anchors": [{ "x": 0, "y": 0 }] } }
        """;

    private const string ForeignOrBroken =
        @"<script|<link|<img|src=|url\(|@import|href=""[^#]|NaN|Infinity|&lt;(m|t|span|b&gt;)";

    [Fact]
    public void Html_Concrete_HasItsSectionsInOrder() => Assert.Equal(
        [
            "1Summary", "2Inputs", "3Drawing", "4Load cases and anchor forces", "5Checks", "6Requirements and scope",
            "7Values stated in notes and duties", "8Checks not required", "9Readings relied on", "10Notes",
            "11Duties left to the engineer",
        ],
        Html.Tree(Cases.BasePlate()).Named("h2").Texts());

    [Theory]
    [MemberData(nameof(Cases.RuleSets), MemberType = typeof(Cases))]
    public void Html_StarterOfEachRuleSet_IsWholeAndSelfContained(string ruleSet)
    {
        var result = Cases.Check(Cases.Starter(ruleSet));
        var html = Report.Html(result);
        var tree = Html.Tree(html);
        var ids = tree.Descendants().Attributes("id").Select(id => $"#{id.Value}").ToList();

        Assert.NotEmpty(tree.Named("svg"));
        Assert.Contains("has not been reviewed by an engineer", tree.Value, StringComparison.Ordinal);
        Assert.All(result.Messages, message => Assert.Contains(message.Text, tree.Value, StringComparison.Ordinal));
        Assert.Contains(result.RuleSet.Sha256, html.Split("</style>")[0], StringComparison.Ordinal);
        Assert.DoesNotMatch(ForeignOrBroken, html);
        Assert.Distinct(ids);
        Assert.All(tree.Descendants().Attributes("href"), link => Assert.Contains(link.Value, ids));
    }

    [Theory]
    [MemberData(nameof(Cases.RuleSets), MemberType = typeof(Cases))]
    public void Html_WorkedExamples_StatesItsVerdictAndEachCheckThatWasMade(string ruleSet)
    {
        var examples = Cases.WorkedExamples(ruleSet).ToList();

        Assert.NotEmpty(examples);
        Assert.All(examples, example =>
        {
            var tree = Html.Tree(example.Result);
            var headline = example.Result.Verdict switch
            {
                Verdict.Pass => example.HasLoad ? "PASS" : "DERIVED",
                Verdict.Fail => "FAIL",
                _ => "OUT OF SCOPE",
            };
            var made = example.Result.WorstChecks.Count(worst => worst.Check.Status <= CheckStatus.Fail);
            Assert.Equal([headline], Headlines(tree));
            Assert.Equal(made, tree.Named("h3").Count);
        });
    }

    [Fact]
    public void Html_Overlay_MarksEachReplacedStep()
    {
        var library = new RuleLibrary(Repository.PathOf("rules"), Repository.PathOf("examples", "overlay"));
        var tree = Html.Tree(Cases.Check(Cases.Json("base-plate.json"), library, "example-annex@1"));

        var mark = tree.Styled("what").StartingWith("Partial factor for concrete").Single().Styled("overlay").Single();
        Assert.StartsWith("overlay example-annex@1, in place of etag001-c@2010", mark.Value, StringComparison.Ordinal);
        Assert.NotEmpty(tree.Styled("alert").StartingWith("Not the shipped rules"));
    }

    [Fact]
    public void Html_OtherCultureAndOtherRun_GivesTheSameText()
    {
        var first = Report.Html(Cases.BasePlate());
        var usual = CultureInfo.CurrentCulture;
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        odd.NumberFormat.NumberDecimalSeparator = ",";
        odd.NumberFormat.NegativeSign = "~";
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal(first, Report.Html(Cases.BasePlate()));
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }

    [Fact]
    public void Html_Cancelled_Throws()
    {
        var cancelled = new CancellationToken(canceled: true);
        var result = Cases.BasePlate();
        var comparison = Cases.Library.Compare(result.Case, Cases.Concrete, Cases.Concrete);

        Assert.Throws<OperationCanceledException>(() => Report.Html(result, cancelled));
        Assert.Throws<OperationCanceledException>(() => Report.Html(comparison, cancelled));
    }

    [Fact]
    public void Html_CheckThatFailsByAHair_ShowsNeitherEqualSidesNorAHundredPerCent()
    {
        var tree = Html.Tree(Cases.BasePlate(SteelGoverns, """{ "loads": [{ "name": "L", "N": 44.96001 }] }"""));

        Assert.Equal(
            ["Steel, tension", "5.2.2.2", "44.96001 kN", "44.96 kN", "100.1 %", "", "FAILS"],
            tree.Styled("governs")[0].Elements().Texts());
        Assert.Contains("44.96001kN44.96kN", tree.Styled("broken").Single().Value, StringComparison.Ordinal);
        Assert.Equal(["FAIL"], Headlines(tree));
    }

    [Fact]
    public void Html_SteelInTension_ShowsClauseFormulaNumbersResultAndOrigin()
    {
        const string Title = "Characteristic steel resistance in tension";
        var rows = Html.Tree(Cases.BasePlate()).Named("tr");
        var row = rows.Single(line => line.Value.Contains(Title, StringComparison.Ordinal));

        Assert.Equal("5.2.2.2Eq. 5.1", row.Styled("cite")[0].Value);
        Assert.Equal("NRk,s =As·fuk =84.3mm²·800N/mm² = 67.44 kN", row.Styled("formula")[0].Value);
        Assert.Equal("guideline formula", row.Styled("mark")[0].Value);
    }

    [Fact]
    public void Html_StepThatSeveralChecksUse_IsWorkedOutOnceAndBookkeepingNever()
    {
        var titles = Html.Tree(Cases.BasePlate()).Styled("what");

        Assert.Single(titles.StartingWith("Shell spalling"));
        Assert.Empty(titles.StartingWith("Direction to the edge"));
        Assert.Empty(titles.StartingWith("The anchor is among"));
    }

    [Fact]
    public void Html_AnchorsWithEqualWorking_ShareIt()
    {
        var tree = Html.Tree(Cases.BasePlate("""{ "loads": [{ "name": "L", "Vx": 12, "Vy": 16 }] }"""));
        var members = tree.Styled("member").Select(member => member.Value.Trim());

        Assert.Contains("anchors 1, 2, 3, 4: (3kN)2+(4kN)2 = 5 kN", members);
    }

    [Fact]
    public void Html_OutOfScope_CallsNoCheckPassed()
    {
        var tree = Html.Tree(Cases.BasePlate("""{ "member": { "class": "C12/15" } }"""));

        Assert.Equal(["OUT OF SCOPE"], Headlines(tree));
        Assert.DoesNotContain(tree.Styled("pass"), status => status.Value is "passes" or "PASS");
    }

    [Fact]
    public void Html_NoResistanceLeft_SaysSoInPlaceOfAUtilisation()
    {
        var result = Cases.BasePlate(
            SteelGoverns,
            """{ "fixture": { "standOff": { "gap": 30 } }, "loads": [{ "name": "L", "N": 50, "Vx": 1 }] }""");

        Assert.Null(result.Utilisation);
        Assert.Single(Html.Tree(result).Styled("verdict").StartingWith("FAILNo resistance"));
    }

    [Fact]
    public void Html_DefaultAndGivenInput_MarksOnlyTheDefault()
    {
        var rows = Html.Tree(Cases.BasePlate()).Section("Inputs").Named("tr");
        var modulus = rows.StartingWith("Modulus of elasticity of the concrete").Single();
        var depth = rows.StartingWith("Effective anchorage depth").Single();

        Assert.Single(modulus.Styled("default"));
        Assert.EndsWith("70 mmETA value", depth.Value, StringComparison.Ordinal);
    }

    [Fact]
    public void Html_ManyLoads_ListsOnlyThoseThatGovern()
    {
        var json = Cases.Json("base-plate.json");
        json["loads"] = new JArray(
            Enumerable.Range(1, 500).Select(number => new JObject { ["name"] = $"L{number}", ["N"] = number / 100.0 }));
        var section = Html.Tree(Cases.Check(json)).Section("Load cases and anchor forces");

        Assert.Contains("500 loads were checked: 500 pass", section.Value, StringComparison.Ordinal);
        Assert.Equal(["L500"], section.Named("table")[0].Elements("tr").Select(row => row.Element("td")!.Value));
    }

    [Fact]
    public void Html_JobSiteTests_HeadsWithTheItemsOfTheReportAndPlotsEachReading()
    {
        var json = Cases.Json(
            "site-pull-out-tests.json",
            """{ "tests": { "readings": [4, 5, 6, 5, 4.5, 5.5] }, "report": { "rig": "Rig 7", "owner": null } }""");
        var tree = Html.Tree(Cases.Check(json));
        var items = tree.Section("Particulars").Named("tr").Texts();

        Assert.Contains("Test rigRig 7", items);
        Assert.Contains("Owner of the buildingnot stated", items);
        Assert.Equal(6, tree.Styled("point").Count);
        Assert.Contains("xm = 5 kN", tree.Named("text").Texts());
    }

    [Fact]
    public void Html_Comparison_ShowsBothSidesAndEachCause()
    {
        using var scratch = new Scratch();
        var edited = Cases.Edited(scratch, "\"formula\": \"7.2\"", "\"formula\": \"3.6\"");
        var anchorage = CaseFile.Parse(Cases.Json("base-plate.json").ToString());
        var tree = Html.Tree(Report.Html(Cases.Library.Compare(anchorage, Cases.Concrete, Cases.Concrete, edited)));

        Assert.Equal(["PASS", "FAIL"], Headlines(tree));
        Assert.Equal(["k1 = 7.2", "k1 = 3.6"], tree.Section("Causes of the differences").Styled("formula").Texts());
        Assert.Contains("NOT THE SHIPPED RULES", tree.Named("footer").Single().Value, StringComparison.Ordinal);
    }

    private static List<string> Headlines(XElement tree) => tree.Styled("verdict").Elements("strong").Texts();
}
