namespace AnchorRules.Tests;

/// <summary>
/// The parts of the language that serve test data: lists of missing inputs, and statistics in any unit.
/// </summary>
public sealed class TestDataRulesTests : IDisposable
{
    private const string Note = """
        { "id": "lacks", "kind": "note", "title": "Lacks", "text": "It lacks", "missing": ["who", "where"] }
        """;

    private const string Mean = """
        { "id": "mean", "title": "Mean", "unit": "mm", "result": "mean", "formula": "sample.mean" }
        """;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("", "It lacks: Tester (report.who); Place (report.where).")]
    [InlineData("\"who\": \"the site manager\"", "It lacks: Place (report.where).")]
    [InlineData("\"who\": \" \", \"where\": \"north wall\"", "It lacks: Tester (report.who).")]
    [InlineData("\"who\": \"the site manager\", \"where\": \"north wall\"", null)]
    public void Check_NoteWithMissing_ListsJustTheInputsThatTheCaseLacks(string report, string? expected)
    {
        var result = Check(report, Sample("mm"), Mean, Note);

        Assert.Equal(expected, result.Messages.SingleOrDefault(message => message.Title == "Lacks")?.Text);
    }

    [Theory]
    [InlineData("copies", "never missing")]
    [InlineData("mean", "not an input")]
    public void Check_MissingNamesWhatCannotBeMissing_IsRefused(string name, string cause)
    {
        var error = Assert.Throws<InputException>(() =>
            Check("", Sample("mm"), Mean, Note.Replace("where", name, StringComparison.Ordinal)));

        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("mm")]
    [InlineData("cm")]
    public void Check_StatisticsWithUnit_WorksOnLengths(string unit) =>
        Assert.Equal(3.0, Check("", Sample(unit), Mean).Results["mean"].Value);

    [Fact]
    public void Check_StatisticsWithUnitOfAnotherDimension_IsRefused() =>
        Assert.Throws<InputException>(() => Check("", Sample("kN"), Mean));

    [Fact]
    public void Check_UnitOnAnotherSolver_IsRefused()
    {
        const string Factor =
            """{ "id": "k", "kind": "use", "use": "ToleranceFactor", "title": "k", "unit": "mm", "with": {} }""";

        Assert.Contains(
            "takes no unit",
            Assert.Throws<InputException>(() => Check("", Factor)).Message,
            StringComparison.Ordinal);
    }

    private static string Sample(string unit) => $$"""
        { "id": "sample", "kind": "use", "use": "Statistics", "title": "Slips", "unit": "{{unit}}",
          "with": { "readings": "slips" } }
        """;

    private CaseResult Check(string report, params string[] rules)
    {
        var edition = folder.CreateSubdirectory("trial").CreateSubdirectory("1").FullName;
        File.WriteAllText(
            Path.Combine(edition, "ruleset.json"),
            """
            { "formatVersion": 1, "id": "trial", "edition": "1", "revision": "1.0.0",
              "title": "Trial", "status": "draft" }
            """);
        File.WriteAllText(Path.Combine(edition, "1.json"), $$"""
            { "title": "Trial", "clause": "1", "rules": [{{string.Join(", ", rules)}}], "inputs": [
              { "id": "slips", "path": "slips", "label": "Slips", "type": "list", "unit": "mm" },
              { "id": "who", "path": "report.who", "label": "Tester", "type": "text" },
              { "id": "where", "path": "report.where", "label": "Place", "type": "text" },
              { "id": "copies", "path": "report.copies", "label": "Copies", "unit": "1", "default": 1 }] }
            """);
        return new RuleLibrary(folder.FullName).Check(CaseFile.Parse($$"""
            { "formatVersion": 1, "ruleSet": "trial@1", "slips": [1, 2, 6], "report": { {{report}} } }
            """));
    }
}
