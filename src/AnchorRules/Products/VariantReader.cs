using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Products;

/// <summary>Lists the variants of a product: every size, at each embedment and in each brick.</summary>
internal static class VariantReader
{
    public static List<ProductVariant> Read(Product product, ProblemList problems)
    {
        var document = product.Document;
        var bricks = NamedItems(document, "bricks", problems);
        var variants = new List<ProductVariant>();
        foreach (var size in NamedItems(document, "sizes", problems))
        {
            foreach (var embedment in NamedItems(size, "embedments", problems).DefaultIfEmpty())
            {
                JObject[] levels = embedment is null ? [document, size] : [document, size, embedment];
                var variant = new ProductVariant(product, size.Text("name")!, embedment?.Text("name"), null, levels);
                variants.AddRange(InEachBrick(variant, bricks, problems));
                if (variants.Count <= Limits.Variants) continue;
                throw Place.Of(size).Refusal(
                    Codes.Limit,
                    $"the product has more than {Limits.Variants} variants of size, embedment and brick",
                    "split it into several files");
            }
        }

        CheckValues(variants, document, problems);
        return variants;
    }

    /// <summary>The variant itself if the product has no bricks.</summary>
    private static List<ProductVariant> InEachBrick(ProductVariant variant, List<JObject> bricks, ProblemList problems)
    {
        var valuesByBrick = variant.Levels.Skip(1)
            .SelectMany(level => NamedItems(level, "bricks", problems))
            .ToLookup(values => values.Text("name")!);
        if (valuesByBrick.Count == 0)
        {
            if (bricks.Count == 0) return [variant];
            var place = Place.Of(variant.Levels[^1]).Child("bricks");
            problems.Add(Codes.Missing, place, "the product lists bricks, but this has values for none", "add them");
            return [];
        }

        var variants = new List<ProductVariant>();
        foreach (var values in valuesByBrick)
        {
            if (bricks.Find(known => known.Text("name") == values.Key) is { } brick)
            {
                variants.Add(variant.In(values.Key, [brick, .. values]));
                continue;
            }

            problems.Add(
                Codes.UnknownName,
                Place.Of(values.First()["name"]!),
                "the product lists no such brick",
                Spelling.Mend(values.Key, bricks.Select(known => known.Text("name")!), "add it under bricks"));
        }

        return variants;
    }

    /// <summary>No variant may give a value twice, and all together must keep the limit.</summary>
    private static void CheckValues(List<ProductVariant> variants, JObject document, ProblemList problems)
    {
        var count = 0;
        foreach (var variant in variants)
        {
            count += variant.Anchor(null, problems).Descendants().Count(token => token is not JProperty);
            if (count <= Limits.JsonValues) continue;
            throw Place.Of(document).Refusal(
                Codes.Limit,
                FormattableString.Invariant($"the variants have more than {Limits.JsonValues:N0} values together"),
                "split the product into several files");
        }
    }

    private static List<JObject> NamedItems(JObject owner, string key, ProblemList problems)
    {
        var items = owner.Objects(key).ToList();
        foreach (var repeated in items.GroupBy(item => item.Text("name")).SelectMany(same => same.Skip(1)))
        {
            var place = Place.Of(repeated["name"]!);
            problems.Add(Codes.Duplicate, place, "an earlier item has this name too", "rename one of the two");
        }

        return items;
    }
}
