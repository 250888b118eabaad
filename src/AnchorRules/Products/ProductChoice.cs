using System.Globalization;
using AnchorRules.Cases;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Problems;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Products;

/// <summary>The <c>product</c> of a case: which variant it means, and whether the case is one that the variant's values hold for.</summary>
internal sealed class ProductChoice
{
    public const string Key = "product";

    private readonly ProductVariant variant;

    /// <param name="choice">The object in the case, with the product as its <c>data</c>.</param>
    /// <param name="rules">The rule set in use.</param>
    public ProductChoice(JObject choice, RuleSetInfo rules)
    {
        var product = choice["data"]?.Annotation<Product>() ?? new Product(choice["data"] as JObject
            ?? throw Place.Of(choice).Child("file").Refusal(Codes.Missing, "missing", "add the path of the product file, from the folder of the case"));
        if (!product.Suits(rules))
        {
            throw Place.Of(choice).Refusal(
                Codes.NotCovered,
                $"{product.Name} is for {string.Join(" and ", product.Document.Texts("ruleSets"))}, not for {rules.Id}",
                "choose another product or rule set");
        }

        var left = Narrow(product.Variants, choice, "size", known => known.Size);
        left = Narrow(left, choice, "embedment", known => known.Embedment);
        variant = Narrow(left, choice, "brick", known => known.Brick)[0];
    }

    public IEnumerable<Message> Remarks => variant.Product.Document.Flag("notForDesign")
        ? [new Message(MessageKind.Warning, "", $"{variant.Product.Name} is marked as not for design: its values are not those of a real ETA.")
        {
            Title = "Not for design",
        }]
        : [];

    /// <summary>What a case writes to choose a variant.</summary>
    public static JObject Of(ProductVariant variant)
    {
        var choice = new JObject { ["data"] = CaseFiles.Pinned(variant.Product.Document), ["size"] = variant.Size };

        if (variant.Embedment is not null) choice["embedment"] = variant.Embedment;
        if (variant.Brick is not null) choice["brick"] = variant.Brick;
        return choice;
    }

    /// <summary>Fills the <c>anchor</c> of a case from the product.</summary>
    public void Apply(JObject document, ProblemList problems)
    {
        if (document["anchor"] is not (null or JObject)) return;
        var anchor = variant.Anchor(document["anchor"] as JObject, problems);

        // A value that the product lacks is to be added there.
        anchor.AddAnnotation(Place.Of(variant.Levels[^1]));
        document["anchor"] = anchor;
    }

    /// <summary>Holds the anchorage to the product's conditions, and returns those that each load must keep.</summary>
    public ProductCondition[] CheckConditions(Plan plan, ProblemList problems)
    {
        var conditions = variant.Conditions
            .Select(entry => problems.Catch(() => new ProductCondition(entry, variant.Label, plan)))
            .OfType<ProductCondition>()
            .ToLookup(condition => condition.IsForLoads);
        foreach (var condition in conditions[false]) problems.AddRange(problems.Catch(condition.Breaches) ?? []);
        return [.. conditions[true]];
    }

    private static IReadOnlyList<ProductVariant> Narrow(
        IReadOnlyList<ProductVariant> variants, JObject choice, string key, Func<ProductVariant, string?> nameOf)
    {
        var names = variants.Select(nameOf).OfType<string>().Distinct().ToList();
        if (choice[key] is not JValue written)
        {
            // The brick is never assumed, since only the engineer knows the wall.
            return names.Count == 0 || (names.Count == 1 && key != "brick")
                ? variants
                : throw Place.Of(choice).Child(key).Refusal(Codes.Missing, "missing", $"add one of \"{string.Join("\", \"", names)}\"");
        }

        var wanted = written.ToString(null, CultureInfo.InvariantCulture);
        return names.Contains(wanted)
            ? [.. variants.Where(known => nameOf(known) == wanted)]
            : throw Place.Of(written).Refusal(
                Codes.UnknownName,
                $"the product has no {key} {PlainText.Quote(wanted)} here",
                names.Count == 0 ? "remove it" : $"use one of {string.Join(", ", names)}");
    }
}
