using AnchorRules.Cases;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Problems;
using Newtonsoft.Json.Linq;

namespace AnchorRules;

/// <summary>One size of a product, at one embedment and in one brick, where the product tells those apart.</summary>
public sealed class ProductVariant
{
    private ProductVariant(Product product, string size, string? embedment, string? brick, JObject[] levels)
    {
        Product = product;
        Size = size;
        Embedment = embedment;
        Brick = brick;
        Levels = levels;
    }

    /// <summary>The product.</summary>
    public Product Product { get; }

    /// <summary>The name of the size.</summary>
    public string Size { get; }

    /// <summary>The name of the embedment, if the size has several.</summary>
    public string? Embedment { get; }

    /// <summary>The name of the brick, if the product lists any.</summary>
    public string? Brick { get; }

    /// <summary>The variant in words.</summary>
    public string Label
    {
        get
        {
            var label = $"{Product.Name} {Size}";
            if (Embedment is not null) label += $", embedment {Embedment}";
            if (Brick is not null) label += $", in {Brick}";
            return label;
        }
    }

    /// <summary>The objects that hold its values and conditions, from the product down.</summary>
    internal IReadOnlyList<JObject> Levels { get; }

    /// <summary>What the case must be like for these values to hold, by the path of the input.</summary>
    internal IEnumerable<JProperty> Conditions =>
        Levels.SelectMany(level => (level["holdsFor"] as JObject)?.Properties() ?? []);

    internal static List<ProductVariant> AllOf(Product product, ProblemList problems)
    {
        var document = product.Document;
        var bricks = Named(document, "bricks", problems);
        var variants = new List<ProductVariant>();
        foreach (var size in Named(document, "sizes", problems))
        {
            foreach (var embedment in Named(size, "embedments", problems).DefaultIfEmpty())
            {
                var variant = new ProductVariant(
                    product, size.Text("name")!, embedment?.Text("name"), null, [document, size, .. embedment is null ? [] : new[] { embedment }]);
                var inBricks = variant.Levels.Skip(1).SelectMany(level => Named(level, "bricks", problems)).ToLookup(values => values.Text("name")!);
                if (bricks.Count == 0 && inBricks.Count == 0) variants.Add(variant);
                else if (inBricks.Count == 0)
                    problems.Add(
                        Codes.Missing, Place.Of(variant.Levels[^1]).Child("bricks"), "the product lists bricks, but this has values for none", "add them");
                foreach (var values in inBricks)
                {
                    if (bricks.Find(brick => brick.Text("name") == values.Key) is { } brick)
                        variants.Add(variant.In(values.Key, [brick, .. values]));
                    else problems.Add(
                        Codes.UnknownName,
                        Place.Of(values.First()["name"]!),
                        "the product lists no such brick",
                        Spelling.Mend(values.Key, bricks.Select(known => known.Text("name")!), "add it under bricks"));
                }

                if (variants.Count > Limits.Variants)
                    throw Place.Of(size).Refusal(
                        Codes.Limit, $"the product has more than {Limits.Variants} variants of size, embedment and brick", "split it into several files");
            }
        }

        var valuesInAll = 0;
        foreach (var variant in variants)
        {
            if ((valuesInAll += variant.Anchor(null, problems).Descendants().Count(token => token is not JProperty)) > Limits.JsonValues)
                throw Place.Of(document).Refusal(
                    Codes.Limit,
                    FormattableString.Invariant($"the variants have more than {Limits.JsonValues:N0} values together"),
                    "split the product into several files");
        }

        return variants;
    }

    /// <summary>The <c>anchor</c> of a case: the values of all levels, and those that the case adds. None may stand twice.</summary>
    internal JObject Anchor(JObject? own, ProblemList problems)
    {
        var anchor = new JObject();
        foreach (var level in Levels.Select(level => level["anchor"]).OfType<JObject>())
        {
            var values = CaseFiles.Pinned(level);
            foreach (var value in values.Descendants()) value.AddAnnotation(new Provenance("ETA value", $"{Product.Name}, {Product.Eta}"));
            Add(anchor, values, problems);
        }

        if (own is not null) Add(anchor, CaseFiles.Pinned(own), problems);
        anchor["name"] ??= Label;
        anchor["eta"] ??= Product.Eta;
        return anchor;
    }

    private ProductVariant In(string brick, JObject[] levels) =>
        new(Product, Size, Embedment, brick, [.. Levels, .. levels]);

    private static void Add(JObject target, JObject more, ProblemList problems)
    {
        foreach (var (key, value) in more)
        {
            if (target[key] is JObject inner && value is JObject innerMore) Add(inner, innerMore, problems);
            else if (target[key] is { } earlier && Place.Of(earlier) is var first)
                problems.Add(
                    Codes.Duplicate,
                    Place.Of(value!),
                    $"the product already gives this, in {Path.GetFileName(first.File)}, line {first.Line}",
                    "keep one of the two");
            else target[key] = value;
        }
    }

    private static List<JObject> Named(JObject owner, string key, ProblemList problems)
    {
        foreach (var twice in owner.Objects(key).GroupBy(item => item.Text("name")).SelectMany(same => same.Skip(1)))
            problems.Add(Codes.Duplicate, Place.Of(twice["name"]!), "an earlier item has this name too", "rename one of the two");
        return [.. owner.Objects(key)];
    }
}
