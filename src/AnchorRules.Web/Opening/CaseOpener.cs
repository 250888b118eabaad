using AnchorRules.Cases;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Products;
using AnchorRules.Tables.Files;
using AnchorRules.Tables.Readers;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Web.Opening;

/// <summary>Makes a case stand alone, from files that were handed over with it. It never looks on the disk. Used once.</summary>
/// <param name="library">The rule sets, which say where a case may name a file.</param>
/// <param name="find">The content of a file by its path from the folder of the case, or null.</param>
internal sealed class CaseOpener(RuleLibrary library, Func<string, byte[]?> find)
{
    /// <summary>The files that the case names and that were not handed over. The case is complete only if there are none.</summary>
    public List<string> Lacking { get; } = [];

    /// <exception cref="InputException">A file cannot be used. Faults of single values are left for the form to show.</exception>
    public JObject Open(string name, byte[] content)
    {
        var anchorage = CaseFile.Parse(TextFile.Decode(content), name);

        // Once the case is in the form, a repeated key would be gone unnoticed, and a wrong format could not be mended.
        var problems = new ProblemList();
        problems.AddRange(anchorage.Problems);
        Schema.Named("case").Validate(anchorage.Document, problems);
        problems.ThrowIfAny();
        var rules = PreparedCase.RulesFor(anchorage, library, null);
        Fill(anchorage.Document, rules, "");
        foreach (var link in Link.Of(rules.Source))
        {
            var folder = "";
            if (anchorage.Document[link.Key] is { Type: JTokenType.String } file && Find("", file) is var (path, linked))
                (anchorage.Document[link.Key], folder) = (JsonFile.Parse(TextFile.Decode(linked), path), path[..(path.LastIndexOf('/') + 1)]);
            if (anchorage.Document[link.Key] is JObject inline) Fill(inline, library.Load(link.RuleSet), folder);
        }

        return anchorage.Document;
    }

    private void Fill(JObject document, RuleSet rules, string folder)
    {
        if (document[ProductChoice.Key] is JObject choice && choice["data"] is null
            && choice["file"] is { Type: JTokenType.String } file && Find(folder, file) is var (path, product))
        {
            choice["data"] = Product.Parse(TextFile.Decode(product), path).Document;
            choice.Remove("file");
        }

        foreach (var (name, input) in CaseFiles.FileNames(document, rules.Shape).ToList())
        {
            if (Find(folder, name) is not var (listPath, list)) continue;
            using var table = TableFile.FromBytes(list, listPath);
            name.Replace(new JArray(ReadingList.Read(table, input.Unit)));
        }
    }

    private (string Path, byte[] Content)? Find(string folder, JToken name)
    {
        var path = folder + ((string)name!).Replace('\\', '/');
        if (find(path) is { } content) return (path, content);
        if (!Lacking.Contains(path)) Lacking.Add(path);
        return null;
    }
}
