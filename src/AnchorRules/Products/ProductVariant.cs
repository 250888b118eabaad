using AnchorRules.Cases;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Problems;
using Newtonsoft.Json.Linq;

namespace AnchorRules;

/// <summary>One size of a product, at one embedment and in one brick, where the product tells those apart.</summary>
public sealed class ProductVariant
{
    internal ProductVariant(Product product, string size, string? embedment, string? brick, JObject[] levels)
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

    /// <summary>
    /// The <c>anchor</c> of a case: the values of all levels, and those that the case adds. None may stand twice.
    /// </summary>
    internal JObject Anchor(JObject? own, ProblemList problems)
    {
        var anchor = new JObject();
        var provenance = new Provenance("ETA value", $"{Product.Name}, {Product.Eta}");
        foreach (var level in Levels.Select(level => level["anchor"]).OfType<JObject>())
        {
            var values = CaseFiles.Pinned(level);
            foreach (var value in values.Descendants()) value.AddAnnotation(provenance);
            Add(anchor, values, problems);
        }

        if (own is not null) Add(anchor, CaseFiles.Pinned(own), problems);
        anchor["name"] ??= Label;
        anchor["eta"] ??= Product.Eta;
        return anchor;
    }

    internal ProductVariant In(string brick, JObject[] levels) =>
        new(Product, Size, Embedment, brick, [.. Levels, .. levels]);

    private static void Add(JObject target, JObject more, ProblemList problems)
    {
        foreach (var (key, value) in more)
        {
            switch (target[key])
            {
                case null:
                    target[key] = value;
                    break;
                case JObject inner when value is JObject innerMore:
                    Add(inner, innerMore, problems);
                    break;
                case var earlier:
                    var first = Place.Of(earlier);
                    problems.Add(
                        Codes.Duplicate,
                        Place.Of(value!),
                        $"the product already gives this, in {Path.GetFileName(first.File)}, line {first.Line}",
                        "keep one of the two");
                    break;
            }
        }
    }
}
