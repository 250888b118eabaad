using System.IO.Compression;
using AnchorRules.Authoring.Examples;
using AnchorRules.Authoring.Linting;
using AnchorRules.Cases;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Reports;
using AnchorRules.Results;
using AnchorRules.RuleSets;
using AnchorRules.Testing;
using AnchorRules.Tests.LoadTables;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests.Robustness;

/// <summary>
/// A damaged file ends in a result or in a refusal that says where and what to do, and never in another exception.
/// </summary>
public sealed class DamagedFileTests : IDisposable
{
    private static readonly string[] CodesWithALine =
        [Codes.UnknownKey, Codes.RepeatedKey, Codes.WrongType, Codes.WrongUnit, Codes.BadValue];

    private readonly Scratch scratch = new();
    private int results;
    private int refusals;

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Check_DamagedCase_GivesAResultOrALocatedRefusal()
    {
        Copy(Repository.PathOf("examples"));
        var examples = Directory.GetFiles(scratch.Folder, "*.json")
            .Order(StringComparer.Ordinal)
            .Select(File.ReadAllText)
            .ToList();
        var kinds = RandomCase.Designs.Concat(RandomCase.Evaluations).ToList();
        Try(150, dice =>
        {
            var kind = dice.Pick(kinds);
            var text = dice.Chance(0.5)
                ? dice.Pick(examples)
                : RandomCase.Of((string)kind[0], (string)kind[1], dice).ToString();
            Show(Shipped.Library.Check(CaseFile.Load(Write("case.json", Damage.Json(dice, text)))));
        });
    }

    [Fact]
    public void Size_DamagedProduct_GivesAResultOrALocatedRefusal() => Try(20, dice =>
    {
        var (product, example) = dice.Pick(
            ("wedge-anchor", "canopy"),
            ("injection-anchor", "handrail-solid-brick"),
            ("frame-anchor", "facade-plastic-anchors"));
        var original = File.ReadAllText(Edits.PathOf($"products/{product}.json"));
        var path = Write("product.json", Damage.Json(dice, original));
        var sizing = Shipped.Library.Size(CaseFile.Load(Edits.PathOf($"{example}.json")), [Product.Load(path)]);
        Assert.NotEmpty(sizing.ToJson());
    });

    [Theory]
    [InlineData("rules/etag029-b/2013", "site-pull-out-tests.json", 50)]
    [InlineData("rules/etag001-c/2010", "base-plate.json", 4)]
    [InlineData("examples/overlay", "base-plate.json", 12)]
    public void Check_DamagedRules_GivesAResultOrALocatedRefusal(string folder, string example, int seeds)
    {
        Copy(Repository.PathOf(folder), SearchOption.TopDirectoryOnly);
        var name = RuleSetLabel.Read(scratch.PathOf(RuleSetSource.ManifestName)).Name;
        var files = Directory.GetFiles(scratch.Folder)
            .Order(StringComparer.Ordinal)
            .Select(path => (Name: Path.GetFileName(path), Text: File.ReadAllText(path)))
            .ToList();
        var source = Shipped.Library.Catalog.Entries
            .ToDictionary(entry => entry.Name, entry => new Lazy<RuleSet>(() => entry.Rules));
        Try(seeds, needsBoth: seeds > 10, trial: dice =>
        {
            var damaged = dice.Pick(files);
            foreach (var file in files) scratch.Write(file.Name, file.Text);
            Write(damaged.Name, Damage.Json(dice, damaged.Text));
            var label = RuleSetLabel.Read(scratch.PathOf(RuleSetSource.ManifestName));
            var entry = new RuleSetEntry(label, scratch.Folder, ShippedBasisOf);
            Assert.All(Linter.Lint(entry), finding => AssertLocated(finding.Problem));
            Assert.NotEmpty(CaseTemplate.Write(entry.Rules) + RuleDescriber.Describe(entry.Rules).Count);

            // A library of just this rule set spares loading the others for each seed.
            source[name] = new(entry.Rules);
            Show(new RuleLibrary(Shipped.Library, source).Check(CaseFile.Load(Edits.PathOf(example)), name));
        });
    }

    [Fact]
    public void Test_DamagedExamples_GivesAResultOrALocatedRefusal() => Try(40, dice =>
    {
        var (ruleSet, file) = dice.Pick(
            ("etag029-b@2013", "rules/etag029-b/2013/examples/proof-load.json"),
            ("etag001-c@2010", "examples/overlay/examples/annex.json"));
        var original = File.ReadAllText(Repository.PathOf(file));
        var examples = WorkedExample.Read(Write("examples.json", Damage.Json(dice, original)));
        var compiled = Shipped.Entry(ruleSet).Rules.Compiled;
        var faults = examples.SelectMany(example => new ExampleRun(example, Shipped.Library, compiled).Faults);
        Assert.All(faults, Assert.NotEmpty);
    });

    [Fact]
    public void Verify_DamagedRecord_ReproducesOnlyIfItsContentIsTheSame()
    {
        var record =
            Shipped.Library.Record(Shipped.Library.Check(CaseFile.Load(Edits.PathOf("site-pull-out-tests.json"))));
        var hash = Shipped.Library.Verify(record).Sha256;
        Try(15, dice =>
        {
            var verification = Shipped.Library.Verify(TextFile.Decode(Damage.Json(dice, record)));
            Assert.Equal(verification.Sha256 == hash, (bool)JObject.Parse(verification.ToJson())["reproduces"]!);
        });
    }

    [Fact]
    public void CheckTable_DamagedText_GivesAResultOrALocatedRefusal() => Try(150, dice =>
    {
        var sample = File.ReadAllBytes(Edits.PathOf("base-plate-loads.csv"));
        var table = new LoadSource(Write("loads.csv", Damage.Bytes(dice, sample)));
        Assert.NotEmpty(Shipped.Library.CheckTable(Edits.Case("base-plate.json"), table).Loads);
    });

    [Fact]
    public void CheckTable_DamagedWorkbook_GivesAResultOrALocatedRefusal() => Try(100, dice =>
    {
        var sample = File.ReadAllBytes(SampleTables.WorkbookPath);
        var damaged = dice.Chance(0.3) ? Damage.Bytes(dice, sample) : WithDamagedPart(dice, sample);
        var table = new LoadSource(Write("loads.xlsx", damaged)) { Sheet = "Good" };
        Assert.NotEmpty(Shipped.Library.CheckTable(Edits.Case("base-plate.json"), table).Loads);
    });

    [Fact]
    public void Check_DamagedReadings_GivesAResultOrALocatedRefusal() => Try(60, dice =>
    {
        Write("readings.csv", Damage.Bytes(dice, "Load [kN]\n5.2\n4.8\n5.9\n5.5\n4.6\n5.1\n"u8.ToArray()));
        var document = Edits.Json("site-pull-out-tests.json", """{ "tests": { "readings": "readings.csv" } }""");
        var anchorage = scratch.Write("case.json", document.ToString());
        Assert.NotEmpty(Shipped.Library.Check(CaseFile.Load(anchorage)).ToJson());
    });

    private static RuleSetSource? ShippedBasisOf(RuleSetLabel overlay) =>
        overlay.Extends is var (basis, place) ? Shipped.Library.Catalog.Find(basis, place).Source : null;

    private static byte[] WithDamagedPart(Dice dice, byte[] workbook)
    {
        using var content = new MemoryStream();
        content.Write(workbook);
        using (var zip = new ZipArchive(content, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var part = new MemoryStream();
            var entries = zip.Entries.Where(entry => entry.FullName.StartsWith("xl/", StringComparison.Ordinal));
            using var stream = dice.Pick([.. entries]).Open();
            stream.CopyTo(part);
            stream.SetLength(0);
            stream.Write(Damage.Bytes(dice, part.ToArray()));
        }

        return content.ToArray();
    }

    private static void Show(CaseResult result)
    {
        Assert.Equal(result.Verdict.Word(), JObject.Parse(result.ToJson()).Text("verdict"));
        Assert.Contains("</html>", Report.Html(result), StringComparison.Ordinal);
        Assert.All(result.Explain(), root => Assert.NotEmpty(root.Step.Id));
    }

    private static void AssertLocated(Problem problem) => Assert.True(
        problem is { File.Length: > 0, Cause.Length: > 0, Mend.Length: > 0 }
            && !problem.Mend.Contains("fault of the engine", StringComparison.Ordinal)
            && !problem.Cause.Contains("does not follow its schema", StringComparison.Ordinal)
            && (problem.Line > 0 || !CodesWithALine.Contains(problem.Code)),
        $"A fault of kind {problem.Code} is not located.\n{problem}");

    /// <summary>Damage that is always refused, or never, would show little.</summary>
    private void Try(int seeds, Action<Dice> trial, bool needsBoth = true)
    {
        Dice.ForEachSeed(seeds, dice =>
        {
            try
            {
                trial(dice);
                results++;
            }
            catch (InputException refusal)
            {
                Assert.NotEmpty(refusal.Problems);
                foreach (var problem in refusal.Problems) AssertLocated(problem);
                refusals++;
            }
        });
        Assert.True(!needsBoth || (results > 0 && refusals > 0), $"{results} results and {refusals} refusals");
    }

    private string Write(string name, byte[] content)
    {
        File.WriteAllBytes(scratch.PathOf(name), content);
        return scratch.PathOf(name);
    }

    private void Copy(string folder, SearchOption depth = SearchOption.AllDirectories)
    {
        foreach (var path in Directory.EnumerateFiles(folder, "*.json", depth))
            scratch.Write(Path.GetRelativePath(folder, path), File.ReadAllText(path));
    }
}
