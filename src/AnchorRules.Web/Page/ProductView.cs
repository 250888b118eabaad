using System.Text.Json;
using AnchorRules.Forms;

namespace AnchorRules.Web.Page;

/// <summary>A product, with what the page needs to choose among its variants.</summary>
internal static class ProductView
{
    public static object Read(string name, byte[] content, RuleLibrary library, CancellationToken cancel)
    {
        using var stream = new MemoryStream(content);
        var product = Product.FromStream(stream, name, cancel);
        return new
        {
            product.Name,
            product.Eta,
            Suits = library.RuleSets.Where(product.Suits).Select(set => set.Name),
            Keys = ProductKey.All,
            Variants = product.Variants.Select(Variant),
            Data = JsonElement.Parse(product.ToJson()),
        };
    }

    public static object Variant(ProductVariant variant) =>
        ProductKey.All.ToDictionary(key => key.Name, key => key.ValueOf(variant));
}
