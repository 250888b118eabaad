namespace AnchorRules.Engine.Tests;

public class InputSourceTests
{
    private const string DataSheet = """
        "sources": { "sheet": { "name": "the data sheet", "origin": "data sheet" } }
        """;

    [Theory]
    [InlineData("sheet", DataSheet, "data sheet")]
    [InlineData("case", DataSheet, "case")]
    [InlineData("eta", "", "ETA value")]
    public void Trace_InputWithASource_HasTheOriginThatTheManifestGives(string source, string keys, string origin) =>
        Assert.Equal(origin, Rules(source, keys).Run("""{ "a": 2 }""").Step("a").Origin);

    [Fact]
    public void Load_UnknownSource_IsRefusedWithTheNearest()
    {
        var problem = Assert.Single(Assert.Throws<InputException>(() => Rules("shet", DataSheet)).Problems);

        Assert.Equal(("bad-value", "a", "did you mean sheet?"), (problem.Code, problem.Field, problem.Mend));
    }

    private static TestRuleSet Rules(string source, string keys) =>
        new(TestRuleSet.Value("a"), TestRuleSet.Input("a", more: $"\"source\": \"{source}\""), manifestKeys: keys);
}
