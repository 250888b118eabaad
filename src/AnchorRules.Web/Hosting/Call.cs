using System.Text.Json;
using AnchorRules.Forms;

namespace AnchorRules.Web.Hosting;

/// <summary>One request, with the rules that hold for the whole of it. Nothing in it is ever taken as a path.</summary>
/// <param name="Rules">The rules.</param>
/// <param name="Limits">What it may ask for.</param>
/// <param name="Body">Its body.</param>
/// <param name="Query">Its parameters.</param>
/// <param name="Name">The name in its route, if that has one.</param>
/// <param name="Cancel">Set when the time is up, the client has gone or the server stops.</param>
internal sealed record Call(
    LoadedRules Rules,
    RequestLimits Limits,
    byte[] Body,
    Dictionary<string, string?[]> Query,
    string? Name,
    CancellationToken Cancel)
{
    public RuleLibrary Library => Rules.Library;

    public string? this[string parameter] => Query.GetValueOrDefault(parameter)?[0];

    /// <summary>The rule set that the route names.</summary>
    public RuleSetReference NamedRules()
    {
        try
        {
            return Library.GetRuleSet(Name!);
        }
        catch (InputException)
        {
            var known = string.Join(", ", Library.RuleSets.Select(set => set.Name));
            throw new Rejection(
                StatusCodes.Status404NotFound, $"There is no rule set {UserText.Quote(Name!)}. There are {known}.");
        }
    }

    /// <summary>Refuses other parameters, as a misspelt one would silently give a result under other rules.</summary>
    public Call Taking(params string[] parameters)
    {
        foreach (var (key, values) in Query)
        {
            if (!parameters.Contains(key))
            {
                var taken = parameters.Length == 0 ? "none" : string.Join(", ", parameters);
                throw BadRequest($"There is no parameter {UserText.Quote(key)}. This route takes {taken}.");
            }

            if (values.Length != 1) throw BadRequest($"The parameter {key} is given more than once.");
        }

        return this;
    }

    public string Required(string parameter) =>
        this[parameter] ?? throw BadRequest($"The parameter {parameter} is missing.");

    /// <summary>One of some words, of which the first is the default.</summary>
    public string OneOf(string parameter, params string[] words)
    {
        var word = this[parameter] ?? words[0];
        if (words.Contains(word)) return word;
        throw BadRequest($"The parameter {parameter} must be one of {string.Join(", ", words)}.");
    }

    /// <summary>The body as a case.</summary>
    public CaseFile Case()
    {
        using var body = new MemoryStream(Body);
        var anchorage = CaseFile.FromStream(body, cancel: Cancel);
        Limits.Enforce(anchorage);
        return anchorage;
    }

    /// <summary>The body as the case and the products of a sizing.</summary>
    public SizingRequest CaseAndProducts()
    {
        using var body = new MemoryStream(Body);
        var request = SizingRequest.FromStream(body, Cancel);
        Limits.Enforce(request);
        return request;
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
            throw BadRequest("The body is not what this route takes.");
        }
    }

    private static Rejection BadRequest(string detail) => new(StatusCodes.Status400BadRequest, detail);
}
