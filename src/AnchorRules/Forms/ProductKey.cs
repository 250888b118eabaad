namespace AnchorRules.Forms;

/// <summary>A key by which a case chooses among the variants of its product. Immutable.</summary>
public sealed class ProductKey
{
    private readonly Func<ProductVariant, string?> valueOf;

    private ProductKey(string name, Func<ProductVariant, string?> valueOf)
    {
        Name = name;
        this.valueOf = valueOf;
    }

    /// <summary>The keys, in the order in which they narrow the choice.</summary>
    public static IReadOnlyList<ProductKey> All { get; } =
    [
        new("size", variant => variant.Size),
        new("embedment", variant => variant.Embedment),

        // The brick is never assumed, since only the engineer knows the wall.
        new("brick", variant => variant.Brick) { MustBeChosen = true },
    ];

    /// <summary>The key within the <c>product</c> of a case.</summary>
    public string Name { get; }

    /// <summary>Whether a case must state it even if the product offers only one. A form must not preset it.</summary>
    public bool MustBeChosen { get; private init; }

    /// <summary>What a case writes under the key to choose a variant; null if the variant needs nothing.</summary>
    public string? ValueOf(ProductVariant variant)
    {
        ArgumentNullException.ThrowIfNull(variant);
        return valueOf(variant);
    }
}
