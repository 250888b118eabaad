using System.Globalization;
using System.Xml.Linq;
using AnchorRules.Testing;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Reports.Tests;

public sealed class ReportTests
{
    // One M12 of 84.3 mm² at 800 N/mm², so deep and strong that steel governs: 67.44 kN / 1.5 = 44.96 kN.
    private const string SteelGoverns = """
        "anchor": { "hef": 200, "NRkpCracked": 160, "NRkpUncracked": 160 }, "member": { "h": 500, "edges": null }, "fixture": { "anchors": [{ "x": 0, "y": 0 }] }
        """;

    public static TheoryData<string> RuleSets => [.. Cases.Library.RuleSets.Select(rules => rules.Name)];

    [Fact]
    public void Html_Concrete_HasItsSectionsInOrder() => Assert.Equal(
        ["1Summary", "2Inputs", "3Drawing", "4Load cases and anchor forces", "5Checks", "6Requirements and scope", "7Values stated in notes and duties", "8Checks not required", "9Readings relied on", "10Notes", "11Duties left to the engineer"],
        Cases.Tree(Cases.BasePlate()).Named("h2").Select(heading => heading.Value));

    [Theory]
    [MemberData(nameof(RuleSets))]
    public void Html_StarterOfEachRuleSet_IsWholeAndSelfContained(string ruleSet)
    {
        var result = Cases.Check(Cases.Starter(ruleSet));
        var html = Report.Html(result);
        var tree = Cases.Tree(html);

        Assert.NotEmpty(tree.Named("svg"));
        Assert.Contains("has not been reviewed by an engineer", tree.Value, StringComparison.Ordinal);
        Assert.All(result.Messages, message => Assert.Contains(message.Text, tree.Value, StringComparison.Ordinal));
        Assert.Contains(result.RuleSet.Sha256, html[..html.IndexOf("</style>", StringComparison.Ordinal)], StringComparison.Ordinal);
        Assert.DoesNotMatch(@"<script|<link|<img|src=|url\(|@import|href=""[^#]|NaN|Infinity|&lt;(m|t|span|b&gt;)", html);
        var ids = tree.Descendants().Attributes("id").Select(id => $"#{id.Value}").ToList();
        Assert.Distinct(ids);
        Assert.All(tree.Descendants().Attributes("href"), link => Assert.Contains(link.Value, ids));
    }

    [Theory]
    [MemberData(nameof(RuleSets))]
    public void Html_WorkedExamples_StatesItsVerdictAndEachCheckThatWasMade(string ruleSet)
    {
        var examples = WorkedExample.Of(Cases.Library.Catalog.Entries.Single(entry => entry.Name == ruleSet));
        var results = examples.Select(example => new Engine.ProblemList().Catch(() => Cases.Library.Check(example.Case, ruleSet))).OfType<CaseResult>().ToList();

        Assert.NotEmpty(results);
        Assert.All(results, result =>
        {
            var tree = Cases.Tree(result);
            var hasLoad = result.Loads.Count > 0 || result.Case.Document.SelectTokens("..NSd").Any();
            var headline = result.Verdict == Verdict.Pass && !hasLoad ? "derived" : result.Verdict.Word();
            Assert.Equal(headline, tree.Styled("verdict").Single().Element("strong")!.Value.Replace(' ', '-'), ignoreCase: true);
            Assert.Equal(result.WorstChecks.Count(worst => worst.Check.Status <= CheckStatus.Fail), tree.Named("h3").Count);
        });
    }

    [Fact]
    public void Html_Overlay_MarksEachReplacedStep()
    {
        var library = new RuleLibrary(Repository.PathOf("rules"), Repository.PathOf("examples", "overlay"));
        var tree = Cases.Tree(library.Check(CaseFile.Load(Repository.PathOf("examples", "base-plate.json")), "example-annex@1"));

        var title = tree.Styled("what").Single(what => what.Value.StartsWith("Partial factor for concrete", StringComparison.Ordinal));
        Assert.StartsWith("overlay example-annex@1, in place of etag001-c@2010", title.Styled("overlay").Single().Value, StringComparison.Ordinal);
        Assert.Contains(tree.Styled("alert"), alert => alert.Value.StartsWith("Not the shipped rules", StringComparison.Ordinal));
    }

    [Fact]
    public void Html_OtherCultureAndOtherRun_GivesTheSameText()
    {
        var (first, culture) = (Report.Html(Cases.BasePlate()), CultureInfo.CurrentCulture);
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "~");
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal(first, Report.Html(Cases.BasePlate()));
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Fact]
    public void Html_CheckThatFailsByAHair_ShowsNeitherEqualSidesNorAHundredPerCent()
    {
        var tree = Cases.Tree(Cases.BasePlate($$"""{ {{SteelGoverns}}, "loads": [{ "name": "L", "N": 44.96001 }] }"""));

        Assert.Equal(["Steel, tension", "5.2.2.2", "44.96001 kN", "44.96 kN", "100.1 %", "", "FAILS"], tree.Styled("governs")[0].Elements().Select(cell => cell.Value));
        Assert.Contains("44.96001kN44.96kN", tree.Styled("broken").Single().Value, StringComparison.Ordinal);
        Assert.StartsWith("FAIL", tree.Styled("verdict").Single().Value, StringComparison.Ordinal);
    }

    [Fact]
    public void Html_SteelInTension_ShowsClauseFormulaNumbersResultAndOrigin()
    {
        var row = Cases.Tree(Cases.BasePlate()).Named("tr").Single(line => line.Value.Contains("Characteristic steel resistance in tension", StringComparison.Ordinal));

        Assert.Equal("5.2.2.2Eq. 5.1", row.Styled("cite")[0].Value);
        Assert.Equal("NRk,s =As·fuk =84.3mm²·800N/mm² = 67.44 kN", row.Styled("formula")[0].Value);
        Assert.Equal("guideline formula", row.Styled("mark")[0].Value);
    }

    [Fact]
    public void Html_StepThatSeveralChecksUse_IsWorkedOutOnceAndBookkeepingNever()
    {
        var titles = Cases.Tree(Cases.BasePlate()).Styled("what").ConvertAll(title => title.Value.Trim());

        Assert.Single(titles, title => title.StartsWith("Shell spalling", StringComparison.Ordinal));
        Assert.DoesNotContain(titles, title => title.StartsWith("Direction to the edge", StringComparison.Ordinal) || title.StartsWith("The anchor is among", StringComparison.Ordinal));
    }

    [Fact]
    public void Html_AnchorsWithEqualWorking_ShareIt()
    {
        var tree = Cases.Tree(Cases.BasePlate("""{ "loads": [{ "name": "L", "Vx": 12, "Vy": 16 }] }"""));

        Assert.Contains("anchors 1, 2, 3, 4: (3kN)2+(4kN)2 = 5 kN", tree.Styled("member").Select(member => member.Value.Trim()));
    }

    [Fact]
    public void Html_OutOfScope_CallsNoCheckPassed()
    {
        var tree = Cases.Tree(Cases.BasePlate("""{ "member": { "class": "C12/15" } }"""));

        Assert.StartsWith("OUT OF SCOPE", tree.Styled("verdict").Single().Value, StringComparison.Ordinal);
        Assert.DoesNotContain(tree.Styled("pass"), status => status.Value is "passes" or "PASS");
    }

    [Fact]
    public void Html_NoResistanceLeft_SaysSoInPlaceOfAUtilisation()
    {
        var result = Cases.BasePlate($$"""{ {{SteelGoverns}}, "loads": [{ "name": "L", "N": 50, "Vx": 1 }] }""".Replace("\"fixture\": {", "\"fixture\": { \"standOff\": { \"gap\": 30 },", StringComparison.Ordinal));

        Assert.Null(result.Utilisation);
        Assert.Contains("FAILNo resistance", Cases.Tree(result).Styled("verdict").Single().Value, StringComparison.Ordinal);
    }

    [Fact]
    public void Html_DefaultAndGivenInput_MarksOnlyTheDefault()
    {
        var rows = Cases.Tree(Cases.BasePlate()).Section("Inputs").Named("tr");

        Assert.Single(rows.Single(row => row.Value.StartsWith("Modulus of elasticity of the concrete", StringComparison.Ordinal)).Styled("default"));
        Assert.EndsWith("70 mmETA value", rows.Single(row => row.Value.StartsWith("Effective anchorage depth", StringComparison.Ordinal)).Value, StringComparison.Ordinal);
    }

    [Fact]
    public void Html_ManyLoads_ListsOnlyThoseThatGovern()
    {
        var json = Cases.Json("base-plate.json");
        json["loads"] = new JArray(Enumerable.Range(1, 500).Select(i => new JObject { ["name"] = $"L{i}", ["N"] = i / 100.0 }));
        var section = Cases.Tree(Cases.Check(json)).Section("Load cases and anchor forces");

        Assert.Contains("500 loads were checked: 500 pass", section.Value, StringComparison.Ordinal);
        Assert.Equal(["L500"], section.Named("table")[0].Elements("tr").Select(row => row.Element("td")!.Value));
    }

    [Fact]
    public void Html_JobSiteTests_HeadsWithTheItemsOfTheReportAndPlotsEachReading()
    {
        var tree = Cases.Tree(Cases.Check(Cases.Json("site-pull-out-tests.json", """{ "tests": { "readings": [4, 5, 6, 5, 4.5, 5.5] }, "report": { "rig": "Rig 7", "owner": null } }""")));
        var items = tree.Section("Particulars").Named("tr").ConvertAll(row => row.Value);

        Assert.Contains("Test rigRig 7", items);
        Assert.Contains("Owner of the buildingnot stated", items);
        Assert.Equal(6, tree.Styled("point").Count);
        Assert.Contains("xm = 5 kN", tree.Named("text").Select(label => label.Value));
    }

    [Fact]
    public void Html_Comparison_ShowsBothSidesAndEachCause()
    {
        using var scratch = new Scratch();
        var edited = Cases.Edited(scratch, "\"formula\": \"7.2\"", "\"formula\": \"3.6\"");
        var tree = Cases.Tree(Report.Html(Cases.Library.Compare(CaseFile.Parse(Cases.Json("base-plate.json").ToString()), "etag001-c@2010", "etag001-c@2010", edited)));

        Assert.Equal(["PASS", "FAIL"], tree.Styled("verdict").Select(verdict => verdict.Element("strong")!.Value));
        Assert.Equal(["k1 = 7.2", "k1 = 3.6"], tree.Section("Causes of the differences").Styled("formula").Select(formula => formula.Value));
        Assert.Contains("NOT THE SHIPPED RULES", tree.Named("footer").Single().Value, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\"area\": \"furtherRow.A\"", "\"area\": \"furtherRow.a\"", "unknown-name", "furtherRow.A")]
    [InlineData("\"reach\": \"row.spread\"", "\"reach\": \"row.VRk\"", "wrong-type", "a length")]
    [InlineData("\"area\": \"row.A\"", "\"area\": \"As\"", "wrong-type", "an area for each of left")]
    public void Load_ReportNamesTheWrongThing_IsRefusedAtTheManifest(string from, string to, string code, string mend)
    {
        using var scratch = new Scratch();
        var problem = Assert.Single(Assert.Throws<InputException>(() => Cases.Check(Cases.Json("base-plate.json"), Cases.Edited(scratch, from, to))).Problems);

        Assert.Equal((code, "ruleset.json"), (problem.Code, Path.GetFileName(problem.File)));
        Assert.Contains(mend, problem.Mend, StringComparison.Ordinal);
    }
}
