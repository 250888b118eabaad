using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Web.Hosting;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Web.Opening;

/// <summary>What the page can start from: the examples and products that are built in, and the starter of each rule set.</summary>
internal static class StartingPoints
{
    private const string Folder = "examples";

    public static object Of(RuleLibrary library) => new
    {
        Examples = FilesIn(Folder).Select(name => new ProblemList().Catch(() => Example(library, name))).OfType<JObject>(),
        Starters = library.RuleSets.Select(set => CaseFile.Parse(library.NewCase(set.Name)).Document),
        Products = FilesIn($"{Folder}/products").Select(name => Describe(Product.Parse(TextFile.Decode(WebFiles.Read(name)), name), library)),
    };

    public static object Describe(Product product, RuleLibrary library) => new
    {
        product.Name,
        product.Eta,
        Suits = library.RuleSets.Where(product.Suits).Select(set => set.Name),
        Variants = product.Variants.Select(variant => new { variant.Size, variant.Embedment, variant.Brick }),
        Data = product.Document,
    };

    private static IEnumerable<string> FilesIn(string folder) =>
        WebFiles.In(folder).Where(name => name.EndsWith(".json", StringComparison.Ordinal) && name.LastIndexOf('/') == folder.Length);

    private static JObject Example(RuleLibrary library, string name) =>
        new CaseOpener(library, path => WebFiles.Read($"{Folder}/{path}")).Open(name, WebFiles.Read(name)!);
}
