namespace AnchorRules.Tests;

/// <summary>Holds the examples of the shipped rule sets to what <c>rules test --mutate</c> asks.</summary>
public class ShippedExamplesTests
{
    [Theory]
    [MemberData(nameof(Shipped.Names), MemberType = typeof(Shipped))]
    public void Test_ShippedRuleSet_ReachesAllAndNoticesNearlyEveryChange(string name)
    {
        var test = new RuleSetTest(Shipped.Entry(name), Shipped.Library);

        Assert.NotEqual(0, test.ExampleCount);
        Assert.Empty(test.Failed.Select(run => run.Example.Title));
        Assert.Empty(test.Unreached.Select(part => $"{part.Place}: {part.What}"));
        var score = test.Mutate();
        Assert.True(score.Percent >= MutationScore.Goal, string.Join('\n', score.Unnoticed.Select(mutant => $"{mutant.Place}: {mutant.After}")));
    }
}
