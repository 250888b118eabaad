using System.Globalization;
using AnchorRules.Cases;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Problems;
using AnchorRules.Forms;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Products;

/// <summary>
/// The <c>product</c> of a case: which variant it means, and whether the variant's values hold for the case.
/// </summary>
internal sealed class ProductChoice
{
    public const string Key = "product";

    private readonly ProductVariant variant;

    /// <param name="choice">The object in the case, with the product as its <c>data</c>.</param>
    /// <param name="rules">The rule set in use.</param>
    public ProductChoice(JObject choice, RuleSetInfo rules)
    {
        var product = ProductIn(choice);
        if (!product.Suits(rules))
        {
            var suited = string.Join(" and ", product.Document.Texts("ruleSets"));
            throw Place.Of(choice).Refusal(
                Codes.NotCovered,
                $"{product.Name} is for {suited}, not for {rules.Id}",
                "choose another product or rule set");
        }

        var variants = product.Variants;
        foreach (var key in ProductKey.All) variants = Narrow(variants, choice, key);
        variant = variants[0];
    }

    public IEnumerable<Message> Remarks
    {
        get
        {
            if (!variant.Product.Document.Flag("notForDesign")) return [];
            var text = $"{variant.Product.Name} is marked as not for design: its values are not those of a real ETA.";
            return [new Message(MessageKind.Warning, "", text) { Title = "Not for design" }];
        }
    }

    /// <summary>What a case writes to choose a variant.</summary>
    public static JObject Of(ProductVariant variant)
    {
        var choice = new JObject { ["data"] = CaseFiles.Pinned(variant.Product.Document) };
        foreach (var key in ProductKey.All)
        {
            if (key.ValueOf(variant) is { } name) choice[key.Name] = name;
        }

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
            .ToList();
        foreach (var condition in conditions.Where(condition => !condition.IsForLoads))
            problems.AddRange(problems.Catch(condition.Breaches) ?? []);
        return [.. conditions.Where(condition => condition.IsForLoads)];
    }

    private static Product ProductIn(JObject choice)
    {
        if (choice["data"] is JObject data) return data.Annotation<Product>() ?? new Product(data);
        throw Place.Of(choice).Child("file").Refusal(
            Codes.Missing, "missing", "add the path of the product file, from the folder of the case");
    }

    private static IReadOnlyList<ProductVariant> Narrow(
        IReadOnlyList<ProductVariant> variants, JObject choice, ProductKey key)
    {
        var names = variants.Select(key.ValueOf).OfType<string>().Distinct().ToList();
        if (choice[key.Name] is not JValue written)
        {
            if (names.Count == 0) return variants;
            if (names.Count == 1 && !key.MustBeChosen) return variants;
            throw Place.Of(choice).Child(key.Name).Refusal(
                Codes.Missing, "missing", $"add one of \"{string.Join("\", \"", names)}\"");
        }

        var wanted = written.ToString(null, CultureInfo.InvariantCulture);
        if (names.Contains(wanted)) return [.. variants.Where(known => key.ValueOf(known) == wanted)];
        throw Place.Of(written).Refusal(
            Codes.UnknownName,
            $"the product has no {key.Name} {PlainText.Quote(wanted)} here",
            names.Count == 0 ? "remove it" : $"use one of {string.Join(", ", names)}");
    }
}
