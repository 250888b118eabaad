using AnchorRules.Authoring;

namespace AnchorRules.Tests;

/// <summary>Holds the examples of the shipped rule sets to what <c>rules test --mutate</c> asks.</summary>
public class ShippedExamplesTests
{
    [Theory]
    [MemberData(nameof(Shipped.Names), MemberType = typeof(Shipped))]
    public void Test_ShippedRuleSet_ReachesAllAndNoticesNearlyEveryChange(string name)
    {
        var test = Shipped.Library.GetRuleSet(name).Test(new TestOptions { Mutate = true });

        Assert.NotEqual(0, test.ExampleCount);
        Assert.Empty(test.Failed.Select(example => example.Title));
        Assert.Empty(test.Unreached.Select(branch => $"{branch.File}:{branch.Line}: {branch.Needs}"));
        var unnoticed = test.Mutation!.Unnoticed.Select(change => $"{change.File}:{change.Line}: {change.After}");
        Assert.True(test.Mutation.Percent >= 95, string.Join('\n', unnoticed));
    }
}
