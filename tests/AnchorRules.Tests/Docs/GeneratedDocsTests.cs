using AnchorRules.Testing;

namespace AnchorRules.Tests;

/// <summary>Keeps the parts of the manual that are made from the rules true to them.</summary>
public class GeneratedDocsTests
{
    private const string UpdateVariable = "ANCHORRULES_UPDATE_DOCS";
    private const string Marker =
        "<!-- generated from here on; to renew it, run the tests with " + UpdateVariable + "=1 -->\n";

    [Theory]
    [InlineData("inputs.md")]
    [InlineData("readings.md")]
    [InlineData("validation.md")]
    public void Page_BelowItsMarker_IsWhatTheRulesGive(string name)
    {
        var path = Repository.PathOf("docs", name);
        var page = File.ReadAllText(path);
        var sets = Shipped.Library.Catalog.Entries.ToList();
        var lines = name switch
        {
            "inputs.md" => sets.SelectMany(DocTables.Inputs),
            "readings.md" => sets.SelectMany(DocTables.Readings),
            _ => DocTables.Published(sets),
        };
        var head = page[..(page.IndexOf(Marker, StringComparison.Ordinal) + Marker.Length)];
        var expected = head + string.Concat(lines.Select(line => line + "\n"));

        if (Environment.GetEnvironmentVariable(UpdateVariable) == "1")
        {
            AtomicFile.WriteText(path, expected);
            page = expected;
        }

        Assert.Contains(Marker, page, StringComparison.Ordinal);
        Assert.True(expected == page, $"docs/{name} is out of date. Run the tests with {UpdateVariable}=1.");
    }
}
