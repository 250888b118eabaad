namespace AnchorRules;

/// <summary>One variant of a product, tried in a case.</summary>
public sealed class SizeCandidate
{
    internal SizeCandidate(ProductVariant variant, CaseResult? result, IReadOnlyList<Problem> refusal)
    {
        Variant = variant;
        Result = result;
        Refusal = refusal;
    }

    /// <summary>The variant, which <see cref="CaseFile.WithProduct"/> puts into a case.</summary>
    public ProductVariant Variant { get; }

    /// <summary>The product.</summary>
    public Product Product => Variant.Product;

    /// <summary>The name of the size.</summary>
    public string Size => Variant.Size;

    /// <summary>The name of the embedment, if the size has several.</summary>
    public string? Embedment => Variant.Embedment;

    /// <summary>The name of the brick, if the product lists any.</summary>
    public string? Brick => Variant.Brick;

    /// <summary>The case with this anchor; null if the product's values do not hold for the case.</summary>
    public CaseResult? Result { get; }

    /// <summary>Whether the anchorage passes with it.</summary>
    public bool Holds => Result?.Verdict == Verdict.Pass;

    /// <summary>Why it is excluded whatever its utilisation, or null.</summary>
    public string? Exclusion => Result switch
    {
        null => $"{Refusal[0].Field}: {Refusal[0].Cause}",
        { Broken: { } broken } => $"{broken.Text} (clause {broken.Clause})",
        _ => null,
    };

    internal IReadOnlyList<Problem> Refusal { get; }
}
