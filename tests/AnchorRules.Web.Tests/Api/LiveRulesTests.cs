namespace AnchorRules.Web.Tests;

public class LiveRulesTests
{
    [Fact]
    public async Task Check_RulesEditedBrokenAndMended_UsesTheLastGoodOnes()
    {
        using var rules = new EditableRules();
        await using var served = await Served.Start(folders: rules.Folder);

        // Broken before its first use, so a library that read lazily would have nothing good to keep.
        rules.SetCoefficient("7.2 * nonsense");
        Assert.Equal((0.5, true), await Check());
        var problem = (await served.Get("/api/v1/rule-sets"))["problems"]![0]!;
        Assert.EndsWith(EditableRules.Cone, (string?)problem["file"]);
        Assert.True((int)problem["line"]! > 1);

        rules.SetCoefficient("4.5");
        Assert.Equal((0.8, false), await Check());
        Assert.Empty((await served.Get("/api/v1/rule-sets"))["problems"]!.AsArray());

        // This loads, and only the lint sees that two cases hold at once.
        rules.SetCoefficient("""7.2" }, { "when": "cracked", "formula": "9""");
        Assert.Equal((0.8, false), await Check());
        Assert.Equal("overlap", (string?)(await served.Get("/api/v1/rule-sets"))["problems"]![0]!["code"]);

        File.Delete(Path.Combine(rules.Folder, "ruleset.json"));
        Assert.Equal((0.8, false), await Check());

        async Task<(double, bool)> Check()
        {
            var result = await served.Post("/api/v1/check", LoneAnchor.Case());
            return (Math.Round((double)result["utilisation"]!, 9), (bool)result["ruleSet"]!["shipped"]!);
        }
    }

    [Fact]
    public async Task Start_BrokenRules_IsRefusedWithTheirPlace()
    {
        using var rules = new EditableRules();
        rules.SetCoefficient("7.2 * nonsense");

        var refusal = await Assert.ThrowsAsync<InputException>(() => Served.Start(folders: rules.Folder));

        Assert.EndsWith(EditableRules.Cone, refusal.Problems[0].File);
    }
}
