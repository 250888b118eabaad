using AnchorRules.Authoring.Linting;

namespace AnchorRules.Tests;

public class ShippedLintTests
{
    [Theory]
    [MemberData(nameof(Shipped.Names), MemberType = typeof(Shipped))]
    public void Lint_ShippedRuleSet_FindsNothing(string name)
    {
        var findings = Linter.Lint(Shipped.Entry(name));

        Assert.True(findings.Count == 0, string.Join('\n', findings.Select(finding => finding.Problem)));
    }

    [Theory]
    [MemberData(nameof(Shipped.Names), MemberType = typeof(Shipped))]
    public void Coverage_ShippedManifest_IsTrueToItsRules(string name)
    {
        var coverage = new Coverage(Shipped.Entry(name).Source);

        Assert.NotEmpty(coverage.Items);
        Assert.Empty(coverage.Problems());
    }
}
