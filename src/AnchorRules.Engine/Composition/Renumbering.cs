using System.Text.RegularExpressions;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Composition;

/// <summary>Gives inherited rules the clause numbers and symbols of the edition that derives from them.</summary>
/// <param name="derivesFrom">That key of the manifest.</param>
internal sealed partial class Renumbering(JToken derivesFrom)
{
    private readonly Dictionary<string, string?> numbers = Pairs(derivesFrom["renumber"]);
    private readonly Dictionary<string, string?> subscripts = Pairs(derivesFrom["subscripts"]);

    /// <summary>A file whose name starts with a clause number is renamed with it.</summary>
    public Dictionary<string, JObject> Apply(Dictionary<string, JObject> files)
    {
        var renamed = new Dictionary<string, JObject>();
        foreach (var (name, file) in files)
        {
            foreach (var property in file.Descendants().OfType<JProperty>().ToList()) Apply(property);
            var clause = name.Split('-')[0];
            var newName = NumberFor(clause) + name[clause.Length..];
            var isFileName = Path.GetFileName(newName) == newName;
            if (!isFileName || renamed.ContainsKey(newName))
            {
                throw Place.Of(derivesFrom["renumber"]!).Refusal(
                    Codes.Duplicate,
                    $"{name} cannot become {newName}",
                    $"give {clause} another number");
            }

            renamed[newName] = file;
        }

        return renamed;
    }

    private static Dictionary<string, string?> Pairs(JToken? map) =>
        (map as JObject ?? []).Properties().ToDictionary(pair => pair.Name, pair => (string?)pair.Value);

    private void Apply(JProperty property)
    {
        if (property is { Name: "covers", Value: JArray items }) ApplyToCovers(items);
        if (property.Value is not JValue { Value: string text } value) return;
        value.Value = property.Name switch
        {
            "clause" => ClauseFor(text),
            "equation" => NumberFor(Citation.Label(text)).Replace("Eq. ", "", StringComparison.Ordinal),
            "symbol" => Subscript().Replace(text, part => subscripts.GetValueOrDefault(part.Value) ?? part.Value),
            "text" or "help" or "title" or "reason" => NumberedItem().Replace(text, item => NumberFor(item.Value)),
            _ => text,
        };
    }

    /// <summary>An item that is renumbered to null has no counterpart in the new edition.</summary>
    private void ApplyToCovers(JArray items)
    {
        foreach (var item in items.OfType<JValue>().ToList())
        {
            if (!numbers.TryGetValue((string)item!, out var number)) continue;
            if (number is null) item.Remove();
            else item.Value = number;
        }
    }

    private string NumberFor(string item) => numbers.GetValueOrDefault(item) ?? item;

    /// <summary>A paragraph such as <c>1.2 c)</c> follows its clause, unless it is renumbered itself.</summary>
    private string ClauseFor(string cited)
    {
        var clause = cited.Split(' ')[0];
        return numbers.GetValueOrDefault(cited) ?? NumberFor(clause) + cited[clause.Length..];
    }

    [GeneratedRegex(@"(?<=[_,])[^_,^]+")]
    private static partial Regex Subscript();

    [GeneratedRegex(@"(?:Eq\.|Table|Fig\.) \w+(?:\.\w+)*")]
    private static partial Regex NumberedItem();
}
