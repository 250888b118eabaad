using AnchorRules.Authoring;
using AnchorRules.Authoring.Exporting;
using AnchorRules.Authoring.Linting;
using AnchorRules.Engine.Composition;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using AnchorRules.RuleSets;
using AnchorRules.Testing;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests;

/// <summary>Every released revision stays as it was, and stays usable.</summary>
public class RevisionTests
{
    /// <summary>As the tool printed them when each was released.</summary>
    private static readonly Dictionary<string, string> Hashes = new()
    {
        ["etag001-c@2010:1.0.0"] = "ba175de9fb749e68f4c4b1eb457e5a774f9ff7c8f77b6c84c04cb09a0d1086c8",
        ["etag020-4@2012:1.0.0"] = "945258f7c89c546e2d63e2fd1ad182f39dee211a6c979174dcb69d8a2575a471",
        ["etag029-b@2013:1.0.0"] = "5790c4539c1bf90390212fbb9ee63218c7bf6da04971ba7a281cf3362a78a5ad",
        ["etag029-c@2013:1.0.0"] = "7379ba4f181c8d93745f589d1fa2436ae82bf4649673dc99c2ceae1d0cc5bdd2",
        ["tr054@2016:1.0.0"] = "7200d3a1d50b4339264e750a7585dedd15393279a00814908cea24743f752c10",
    };

    [Fact]
    public void Archive_EachRevision_HasTheHashOfItsRelease()
    {
        var archived = ReleasedRevision.All
            .ToDictionary(each => each.Name, each => Shipped.Library.Load(each.Name).Info.Sha256);
        Assert.Equal(Hashes, archived);
    }

    [Theory]
    [MemberData(nameof(Shipped.Names), MemberType = typeof(Shipped))]
    public void ResolvedRules_ChangedSinceARelease_HaveAHigherRevisionThatSaysWhatItCorrects(string name)
    {
        var entry = Shipped.Entry(name);
        var today = entry.Rules.Info;
        var differing = ReleasedRevision.Of(entry.Id, entry.Edition).Where(each => Hashes[each.Name] != today.Sha256);
        foreach (var released in differing)
        {
            Assert.True(
                Version.Parse(today.Revision) > Version.Parse(released.Revision),
                $"The resolved rules of {name} differ from those of {released.Name}. Raise the revision.");
            Assert.Contains(
                entry.Source.Manifest.Objects("corrections"),
                each => each.Text("revision") == today.Revision);
        }
    }

    [Theory]
    [MemberData(nameof(Shipped.Names), MemberType = typeof(Shipped))]
    public void DerivedEdition_Shipped_FollowsTodaysRevisionOfItsParent(string name)
    {
        var manifest = JsonFile.Read(Path.Combine(Shipped.Entry(name).Folder!, RuleSetSource.ManifestName));
        var parent = manifest[Composer.DerivesFrom] ?? manifest;
        Assert.Equal(
            Shipped.Library.Load($"{parent["id"]}@{parent["edition"]}").Info.Revision,
            parent.Text("revision"));
    }

    [Fact]
    public void Check_CaseNamesARevision_GivesItsResultAndWarns()
    {
        var old = Shipped.Library.Check(PartialContact("etag001-c@2010:1.0.0"));
        var today = Shipped.Library.Check(PartialContact("etag001-c@2010"));

        // 6 + 30/2 then, and 6 + 30 − 5/2 now.
        Assert.Equal(21.0, old.Explain("l")[0].Step.Value);
        Assert.Equal(33.5, today.Explain("l")[0].Step.Value);
        Assert.True(old.RuleSet is { Revision: "1.0.0", Shipped: true });
        Assert.Contains("the lever arm", Assert.Single(old.Messages, IsCorrection).Text, StringComparison.Ordinal);
        Assert.DoesNotContain(today.Messages, IsCorrection);
    }

    [Fact]
    public void Check_UnknownRevision_ListsTheKnownOnes()
    {
        var refusal =
            Assert.Throws<InputException>(() => Shipped.Library.Check(PartialContact("etag001-c@2010:0.9.0")));
        Assert.StartsWith("use one of 1.0.0, 1.1.0", Assert.Single(refusal.Problems).Mend, StringComparison.Ordinal);
    }

    [Fact]
    public void Record_OfAnEarlierRevision_ReproducesAndIsComparedWithTodays()
    {
        var record = Shipped.Library.Record(Shipped.Library.Check(PartialContact("etag001-c@2010:1.0.0")));
        var verification = Shipped.Library.Verify(record);

        Assert.True(verification is { Reproduces: true, RulesAreShipped: true, Replayed.RuleSet.Revision: "1.0.0" });
        Assert.Equal(Shipped.Library.Load("etag001-c").Info, verification.Today!.RuleSet);
        Assert.NotNull(verification.TodayDiffers);
    }

    [Fact]
    public void Overlay_OfTheFirstRelease_RunsOnTheRevisionThatItPins()
    {
        var library = new RuleLibrary(Repository.PathOf("tests", "released", "1.0", "overlay"));
        var result = library.Check(PartialContact("example-annex@1"));

        Assert.Equal("1.0.0", result.RuleSet.Extends!.Revision);
        Assert.Equal(21.0, result.Explain("l")[0].Step.Value);
        Assert.Equal(1.6, result.Explain("gammaC")[0].Step.Value);
        Assert.Single(result.Messages, IsCorrection);
    }

    [Fact]
    public void Export_OfTheFirstRelease_StillRunsAndLeavesDerivedEditionsAlone()
    {
        using var scratch = new Scratch();
        foreach (var name in Hashes.Keys.Where(name => !name.StartsWith("tr054", StringComparison.Ordinal)))
            RuleFolder.Export(Shipped.Library.Catalog.Find(name, new Place("")), scratch.Folder);
        var library = new RuleLibrary(scratch.Folder);
        var result = library.Check(PartialContact("etag001-c@2010"));

        Assert.True(result.RuleSet is { Revision: "1.0.0", Shipped: true });
        Assert.Single(result.Messages, IsCorrection);
        Assert.All(library.Catalog.Entries, entry => Assert.Empty(Linter.Lint(entry)));
        Assert.Equal(Shipped.Library.Load("tr054").Info, library.Load("tr054").Info);
    }

    [Fact]
    public void Impact_FromTheFirstRevision_ListsWhatToLookAtAgain()
    {
        using var scratch = new Scratch();
        var affected = scratch.Write("contact.json", PartialContact("etag001-c@2010:1.0.0").Document.ToString());
        scratch.Write("sound.json", File.ReadAllText(Repository.PathOf("examples", "base-plate.json")));
        var (before, after) = RuleSetReference.FindPair("etag001-c@2010:1.0.0", "etag001-c@2010");
        var impact = before.Impact(after, [scratch.Folder]);

        var design = Assert.Single(impact.Affected);
        Assert.Equal((affected, DesignEffect.Worse), (design.File, design.Effect));
        Assert.Equal("e1", Assert.Single(design.Causes).Quantity);
        Assert.Single(impact.Unchanged);
    }

    [Fact]
    public void Impact_OnlyAWarningIsNew_ListsTheTestsAndTheDesignsOnThem()
    {
        using var scratch = new Scratch();
        var tests = JsonFile.Read(Repository.PathOf("examples", "site-pull-out-tests.json"));
        tests["tests"]!["readings"] = new JArray(Enumerable.Repeat(6.0, 14).Append(0.5));
        scratch.Write("site-pull-out-tests.json", tests.ToString());
        scratch.Write("sign.json", File.ReadAllText(Repository.PathOf("examples", "sign-on-tested-brick.json")));
        var (before, after) = RuleSetReference.FindPair("etag029-b@2013:1.0.0", "etag029-b@2013");

        var effects = before.Impact(after, [scratch.Folder]).Affected.Select(design => design.Effect);
        Assert.Equal([DesignEffect.Other, DesignEffect.Other], effects);
    }

    private static bool IsCorrection(Message message) =>
        message is { Kind: MessageKind.Warning, Title: "Corrected revision" };

    /// <summary>A thick plate that touches its anchor over 5 mm.</summary>
    private static CaseFile PartialContact(string ruleSet)
    {
        var anchorage = JsonFile.Read(Repository.PathOf("examples", "base-plate.json"));
        anchorage["ruleSet"] = ruleSet;
        anchorage["fixture"]!["thickness"] = 30;
        anchorage["fixture"]!["contactLength"] = 5;
        anchorage["loads"] = JArray.Parse("""[{ "Vx": 13 }]""");
        return CaseFile.Parse(anchorage.ToString());
    }
}
