using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Threading;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Forms;

/// <summary>
/// A case and the products to try in it, from one document with the keys <c>case</c> and <c>products</c>. Faults name
/// the lines of that document. Immutable.
/// </summary>
public sealed class SizingRequest
{
    private const string Name = "case";

    private SizingRequest(CaseFile anchorage, IReadOnlyList<Product> products, SourceLocation productsLocation)
    {
        Case = anchorage;
        Products = products;
        ProductsLocation = productsLocation;
    }

    /// <summary>The case. It cannot name files.</summary>
    public CaseFile Case { get; }

    /// <summary>The products.</summary>
    public IReadOnlyList<Product> Products { get; }

    /// <summary>Where they are listed.</summary>
    public SourceLocation ProductsLocation { get; }

    /// <summary>Reads the rest of a stream, in any encoding that a file may have.</summary>
    /// <exception cref="InputException">The content is not a case with products.</exception>
    public static SizingRequest FromStream(Stream stream, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        var body = JsonFile.Parse(TextFile.Read(stream, Name, Limits.FileBytes, cancel), Name, cancel: cancel);
        if (body.Count != 2 || body["case"] is not JObject document) throw WrongShape(body);
        if (body["products"] is not JArray items || items.Any(item => item is not JObject)) throw WrongShape(body);

        var products = Interruptible.Run(() => ReadProducts(items, cancel), cancel);
        var anchorage = new CaseFile((JObject)document.DeepClone(), Name, null, []);
        return new SizingRequest(anchorage, products, SourceLocation.Of(Place.Of(items)));
    }

    private static InputException WrongShape(JObject body) => Place.Of(body).Refusal(
        Codes.WrongType, "the body is not a case with products", "write { \"case\": { … }, \"products\": [{ … }] }");

    private static List<Product> ReadProducts(JArray items, CancellationToken cancel)
    {
        var problems = new ProblemList();
        var products = new List<Product>();
        foreach (var item in items.Cast<JObject>())
        {
            cancel.ThrowIfCancellationRequested();
            if (problems.Catch(() => new Product(AsOwnFile(item))) is { } product) products.Add(product);
        }

        problems.ThrowIfAny();
        return products;
    }

    /// <summary>Sizing tells the faults of a product from those of the case by their file.</summary>
    private static JObject AsOwnFile(JObject product)
    {
        var file = product.Path;
        var copy = (JObject)product.DeepClone();
        foreach (var token in copy.DescendantsAndSelf())
        {
            if (token.Annotation<Place>() is not { } place) continue;
            token.RemoveAnnotations<Place>();
            token.AddAnnotation(place with { File = file });
        }

        return copy;
    }
}
