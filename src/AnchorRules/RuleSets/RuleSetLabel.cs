using System.Text.RegularExpressions;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using Newtonsoft.Json.Linq;

namespace AnchorRules.RuleSets;

/// <summary>What a catalog must know of a rule set before anyone uses it.</summary>
internal sealed partial record RuleSetLabel(string Id, string Edition)
{
    public string Name => $"{Id}@{Edition}";

    /// <summary>The base of an overlay, and where it is named.</summary>
    public (string Name, Place Place)? Extends { get; init; }

    /// <summary>The hash that an overlay expects of its base.</summary>
    public string? Pin { get; init; }

    /// <summary>Why it cannot be used. Only those who use it are told.</summary>
    public InputException? Fault { get; init; }

    /// <exception cref="InputException">
    /// Not even its name can be made out. It might be meant to replace any rule set, so then none can be trusted.
    /// </exception>
    public static RuleSetLabel Read(string path)
    {
        var text = TextFile.Read(path);
        try
        {
            var manifest = JsonFile.Parse(text, path);
            var pin = manifest["extends"];
            if (!HasName(manifest) || (pin is not null && !HasName(pin)))
            {
                var problems = new ProblemList();
                Schema.Named("ruleset").Validate(manifest, problems);
                problems.ThrowIfAny();
            }

            return Of(manifest) with
            {
                Extends = pin is null ? null : (Of(pin).Name, Place.Of(pin)),
                Pin = pin?["sha256"]?.ToString(),
            };
        }
        catch (InputException fault) when (Salvage(text, "id") is { } id && Salvage(text, "edition") is { } edition)
        {
            return new(id, edition) { Fault = fault };
        }
    }

    private static RuleSetLabel Of(JToken named) => new(named.Text("id")!, named.Text("edition")!);

    private static bool HasName(JToken token) =>
        token is JObject && token["id"]?.Type == JTokenType.String && token["edition"]?.Type == JTokenType.String;

    /// <summary>The value of a key in a manifest that cannot be read, if it stands there just once.</summary>
    private static string? Salvage(string text, string key)
    {
        var matches = NamePart().Matches(text).Where(match => match.Groups["key"].Value == key).ToList();
        return matches is [var only] ? only.Groups["value"].Value : null;
    }

    /// <summary>The first two choices pass over comments and the name of a base.</summary>
    [GeneratedRegex(
        """
        //[^\n"]* (?:"(?:id|edition)".*)?
        | "extends" \s* : \s* \{[^{}]*\}
        | "(?<key>id|edition)" \s* : \s* "?(?<value>[0-9a-z.-]+) (?=["\s,}])
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex NamePart();
}
