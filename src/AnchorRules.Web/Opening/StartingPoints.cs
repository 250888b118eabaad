using System.Text.Json;
using AnchorRules.Forms;
using AnchorRules.Web.Hosting;
using AnchorRules.Web.Page;

namespace AnchorRules.Web.Opening;

/// <summary>What the page can start from: the built-in examples and products, and each rule set's template.</summary>
internal static class StartingPoints
{
    private const string Folder = "examples";

    public static object Of(RuleLibrary library, CancellationToken cancel) => new
    {
        Examples = FilesIn(Folder).Select(name => Example(library, name, cancel)).OfType<JsonElement>(),
        Starters = library.RuleSets.Select(set => Template(library, set, cancel)),
        Products = FilesIn($"{Folder}/products")
            .Select(name => ProductView.Read(name, WebFiles.Read(name)!, library, cancel)),
    };

    private static IEnumerable<string> FilesIn(string folder) => WebFiles.In(folder)
        .Where(name => name.EndsWith(".json", StringComparison.Ordinal))
        .Where(name => name.LastIndexOf('/') == folder.Length);

    /// <summary>Null if the rules in use cannot open it.</summary>
    private static JsonElement? Example(RuleLibrary library, string name, CancellationToken cancel)
    {
        try
        {
            var opened = library.OpenCase(name, WebFiles.Read(name)!, FindFile, cancel);
            return JsonElement.Parse(opened.Case.ToJson());
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static byte[]? FindFile(string path) => WebFiles.Read($"{Folder}/{path}");

    private static JsonElement Template(RuleLibrary library, RuleSetInfo ruleSet, CancellationToken cancel) =>
        JsonElement.Parse(CaseFile.Parse(library.NewCase(ruleSet.Name), ruleSet.Name, cancel).ToJson());
}
