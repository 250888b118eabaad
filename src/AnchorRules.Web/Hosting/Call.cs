using System.Text.Json;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Web.Hosting;

/// <summary>One request, with the rules that hold for the whole of it. Nothing in it is ever taken as a path.</summary>
/// <param name="Rules">The rules.</param>
/// <param name="Limits">What it may ask for.</param>
/// <param name="Body">Its body.</param>
/// <param name="Query">Its parameters.</param>
/// <param name="Name">The name in its route, if that has one.</param>
/// <param name="Cancel">Set when the time is up or the client has gone.</param>
internal sealed record Call(LoadedRules Rules, RequestLimits Limits, byte[] Body, Dictionary<string, string?[]> Query, string? Name, CancellationToken Cancel)
{
    public RuleLibrary Library => Rules.Library;

    public string? this[string parameter] => Query.GetValueOrDefault(parameter)?[0];

    /// <summary>The rule set that the route names.</summary>
    public RuleSet NamedRules => new ProblemList().Catch(() => Library.Load(Name!))
        ?? throw new Rejection(
            StatusCodes.Status404NotFound,
            $"There is no rule set {PlainText.Quote(Name!)}. There are {string.Join(", ", Library.RuleSets.Select(set => set.Name))}.");

    /// <summary>Refuses other parameters, since a misspelt one would silently give a result under other rules.</summary>
    public Call Taking(params string[] parameters)
    {
        foreach (var (key, values) in Query)
        {
            if (!parameters.Contains(key))
                throw Bad(
                    $"There is no parameter {PlainText.Quote(key)}. This route takes {(parameters.Length == 0 ? "none" : string.Join(", ", parameters))}.");
            if (values.Length != 1) throw Bad($"The parameter {key} is given more than once.");
        }

        return this;
    }

    public string Required(string parameter) => this[parameter] ?? throw Bad($"The parameter {parameter} is missing.");

    /// <summary>One of some words, of which the first is the default.</summary>
    public string OneOf(string parameter, params string[] words) =>
        (this[parameter] ?? words[0]) is var word && words.Contains(word)
            ? word
            : throw Bad($"The parameter {parameter} must be one of {string.Join(", ", words)}.");

    /// <summary>The body as a case.</summary>
    public CaseFile Case() => Bounded(CaseFile.Parse(TextFile.Decode(Body)));

    /// <summary>The case and the products of a sizing, each with the lines of the body and its own field names.</summary>
    public (CaseFile Case, List<Product> Products) CaseAndProducts()
    {
        var body = JsonFile.Parse(TextFile.Decode(Body), "case");
        if (body is not { Count: 2 } || body["case"] is not JObject anchorage || body["products"] is not JArray items || items.Any(item => item is not JObject))
            throw Place.Of(body).Refusal(Codes.WrongType, "the body is not a case with products", "write { \"case\": { … }, \"products\": [{ … }] }");

        var problems = new ProblemList();
        var products = items.Select(item => problems.Catch(() => new Product(Apart((JObject)item)))).OfType<Product>().ToList();
        problems.ThrowIfAny();
        if (products.Sum(product => product.Variants.Count) > Limits.Variants)
            throw Place.Of(items).Refusal(
                Codes.Limit, FormattableString.Invariant($"the products have more than {Limits.Variants} variants"), "send fewer at once");
        return (Bounded(new CaseFile((JObject)anchorage.DeepClone(), "case", null, [])), products);

        // Sizing tells the faults of a product from those of the case by their file.
        static JObject Apart(JObject product)
        {
            var copy = (JObject)product.DeepClone();
            foreach (var token in copy.DescendantsAndSelf())
            {
                if (token.Annotation<Place>() is not { } place) continue;
                token.RemoveAnnotations<Place>();
                token.AddAnnotation(place with { File = product.Path });
            }

            return copy;
        }
    }

    /// <summary>The body as one of the page's own requests.</summary>
    public T As<T>()
    {
        try
        {
            return JsonSerializer.Deserialize<T>(Body, Reply.Options) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw Bad("The body is not what this route takes.");
        }
    }

    public InputException TooManyLoads(Place place) =>
        place.Refusal(
            Codes.Limit,
            FormattableString.Invariant($"there are more than {Limits.Loads} loads"),
            "check a longer table on the command line, with check --loads");

    private static Rejection Bad(string detail) => new(StatusCodes.Status400BadRequest, detail);

    private CaseFile Bounded(CaseFile anchorage) =>
        anchorage.Document.Descendants()
            .OfType<JArray>()
            .FirstOrDefault(list => list.Parent is JProperty { Name: CasePath.Loads } && list.Count > Limits.Loads) is { } loads
            ? throw TooManyLoads(Place.Of(loads))
            : anchorage;
}
