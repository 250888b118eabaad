using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Products;
using AnchorRules.Results;
using AnchorRules.Threading;
using Newtonsoft.Json.Linq;

namespace AnchorRules;

/// <summary>The data of one ETA, by size, embedment and brick. Immutable.</summary>
public sealed class Product
{
    /// <exception cref="InputException">The JSON is not a product.</exception>
    internal Product(JObject document)
    {
        JsonSize.Check("product", document);
        var problems = new ProblemList();
        Schema.Named("product").Validate(document, problems);
        problems.ThrowIfAny();
        Document = document;
        Variants = VariantReader.Read(this, problems).AsReadOnly();
        problems.ThrowIfAny();
    }

    /// <summary>The name of the product.</summary>
    public string Name => Document.Text("name")!;

    /// <summary>The number and date of its ETA.</summary>
    public string Eta => $"{Document["eta"]!.Text("number")} of {Document["eta"]!.Text("date")}";

    /// <summary>Every size, at each embedment and in each brick, in the order of the file.</summary>
    public IReadOnlyList<ProductVariant> Variants { get; }

    internal JObject Document { get; }

    /// <summary>Reads a product file.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not a product.</exception>
    public static Product Load(string path) => new(JsonFile.Read(path));

    /// <summary>Reads a product from text.</summary>
    /// <param name="json">The product; comments and trailing commas are allowed.</param>
    /// <param name="name">What messages call it.</param>
    /// <exception cref="InputException">The text is not a product.</exception>
    public static Product Parse(string json, string name = "product")
    {
        ArgumentNullException.ThrowIfNull(json);
        return new(JsonFile.Parse(json, name));
    }

    /// <summary>Reads a product from the rest of a stream, in any encoding that a file may have.</summary>
    /// <exception cref="InputException">The content is not a product.</exception>
    public static Product FromStream(Stream stream, string name = "product", CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        var document = JsonFile.Parse(TextFile.Read(stream, name, Limits.FileBytes, cancel), name, cancel: cancel);
        return Interruptible.Run(() => new Product(document), cancel);
    }

    /// <summary>Whether its ETA is meant for a rule set, or for the base of an overlay.</summary>
    public bool Suits(RuleSetInfo ruleSet)
    {
        ArgumentNullException.ThrowIfNull(ruleSet);
        return Document.Texts("ruleSets").Contains(ruleSet.Id) || (ruleSet.Extends is { } basis && Suits(basis));
    }

    /// <summary>The text of a product file, without comments.</summary>
    public string ToJson() => JsonOutput.Text(Document);
}
