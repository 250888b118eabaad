using System.Text.Json;
using static AnchorRules.Cli.Tests.HookRules;

namespace AnchorRules.Cli.Tests;

public class FormulaSlipTests
{
    private const string Slip = "Min(0,7, 1)";

    [Theory]
    [InlineData("Min(0,7 + 0.3 * d / 1 mm, 1) * 1 kN", "comma in 0,7", "write 0.7 for one")]
    [InlineData("Max(1,5 kN / 1 kN, 1) * 1 kN", "comma in 1,5", "1, 5 with a space")]
    [InlineData("Max(1,250.5, 1) * 1 kN", "comma in 1,250.5", "write 1250.5 for one")]
    [InlineData("Max(1.250,5, 1) * 1 kN", "comma in 1.250,5", "write 1250.5 for one")]
    [InlineData("5 kN/N * 1 kN", "read as a number in the unit kN/N", "(5 kN) / N")]
    [InlineData("5 kN / N * 1 kN", "read as a division by the name N", "(5 kN / 1 N)")]
    [InlineData("5 kN/ N * 1 kN", "read as a division by the name N", "(5 kN) / N")]
    [InlineData("5 mm/m * 1 kN", "plain number 0.005", "write that number")]
    public void Lint_FormulaThatMisleads_IsAnErrorAndStillLoads(string formula, string cause, string mend)
    {
        using var hook = new HookRules(Value("R", $"\"formula\": \"{formula}\""));

        var finding = Assert.Single(Slips(hook));

        Assert.Equal("error", finding.GetProperty("severity").GetString());
        Assert.EndsWith("1-rules.json", finding.GetProperty("file").GetString());
        Assert.Equal(2, finding.GetProperty("line").GetInt32());
        Assert.Contains(cause, finding.GetProperty("cause").GetString());
        Assert.Contains(mend, finding.GetProperty("mend").GetString());
        Assert.Equal("", hook.Tool("check", hook.PathOf("case.json")).Error);
    }

    [Theory]
    [InlineData("Min(0, 7) * Min(0.5,1) * Max(0,1.5) * Pow(d / d,2) * 1 kN")]
    [InlineData("Min(1 mm2,3 mm2, d * d) * 5 N/mm2")]
    [InlineData("(5 kN) / N * 1 kN + (5 kN / 1 N) * N + 5 kNm / d + 5 kN/m * d")]
    public void Lint_FormulaThatReadsOneWay_HasNoFinding(string formula)
    {
        using var hook = new HookRules(Value("R", $"\"formula\": \"{formula}\""));

        Assert.Empty(hook.Report("lint").Report.GetProperty("findings").EnumerateArray());
    }

    [Fact]
    public void Lint_SlipUnderEveryKeyThatHoldsAFormula_IsFoundOnEachLine()
    {
        using var hook = new HookRules(Value("R", "\"formula\": \"1 kN\""));
        var sections = $$"""
            "when": "{{Slip}} < d / 1 mm", "inputs": [
            { "id": "a", "path": "a", "label": "A", "unit": "1", "defaultFrom": "{{Slip}}" },
            { "id": "b", "path": "b", "label": "B", "unit": "1", "required": "{{Slip}} < a" }], "blocks": [
            { "id": "k", "title": "K", "parameters": [{ "id": "p", "title": "P", "unit": "1" }], "rules": [
              { "id": "q", "title": "Q", "unit": "1", "formula": "p * {{Slip}}" }] }], "rules": [
            { "id": "u", "kind": "use", "title": "U", "use": "k", "with": { "p": "{{Slip}}" } },
            { "id": "v", "title": "V", "unit": "1", "when": ["true", "{{Slip}} < a"], "cases": [
              { "when": "{{Slip}} < a", "formula": "1" },
              { "otherwise": true, "formula": "{{Slip}}" }] },
            { "id": "t", "title": "T", "unit": "1", "table": { "by": "{{Slip}}", "rows": [[0, 1], [1, 2]] } },
            { "id": "r", "kind": "requirement", "title": "R", "holds": "{{Slip}} < a", "otherwise": "fail",
              "text": "1,5" },
            { "id": "c", "kind": "check", "title": "C", "unit": "1", "action": "{{Slip}}",
              "resistance": "{{Slip}}",
              "unless": [{ "if": "{{Slip}} < a", "reason": "Below 0,7" }] }]
            """;
        hook.More(sections);

        var lines = Slips(hook).Select(finding => finding.GetProperty("line").GetInt32());

        var expected = sections.Split('\n').Index().Where(line => line.Item.Contains(Slip));
        Assert.Equal(expected.Select(line => line.Index + 1), lines);
    }

    [Fact]
    public void Lint_UnitThatIsANameOnlyInsideABlock_IsFoundOnlyThere()
    {
        using var hook = new HookRules(Value("R", "\"formula\": \"5 kN/m * d + u.q\""));
        hook.More("""
            "blocks": [{ "id": "k", "title": "K", "parameters": [{ "id": "m", "title": "M", "unit": "mm" }],
              "rules": [{ "id": "q", "title": "Q", "unit": "kN", "formula": "2 kN/m * m" }] }],
            "rules": [{ "id": "u", "kind": "use", "title": "U", "use": "k", "with": { "m": "3 kN/m * d * d / 1 kN" } }]
            """);

        Assert.StartsWith("2 kN/m is read", Assert.Single(Slips(hook)).GetProperty("cause").GetString());
    }

    private static List<JsonElement> Slips(HookRules hook)
    {
        var (exit, report) = hook.Report("lint");
        var findings = report.GetProperty("findings").EnumerateArray()
            .ToLookup(finding => finding.GetProperty("code").GetString() is "ambiguous");
        Assert.Equal(1, exit);
        Assert.True(findings[true].Any(), report.ToString());
        return [.. findings[true]];
    }
}
