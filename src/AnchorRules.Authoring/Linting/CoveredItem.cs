using AnchorRules.Engine.Documents;
using AnchorRules.RuleSets;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Authoring.Linting;

/// <summary>An item of a manifest with the rules and inputs that cite it.</summary>
internal sealed record CoveredItem(JObject Json, IReadOnlyList<JObject> Citing)
{
    public const string Encoded = "encoded";
    public const string Engineer = "engineer";
    public const string Descriptive = "descriptive";

    public string Item => Json.Text("item")!;

    public string Title => Json.Text("title")!;

    public string Status => Json.Text("status")!;

    public IEnumerable<string> Rules => Citing.Select(rule => RulePlace.Of(rule).Field);

    /// <summary>
    /// What results tell the engineer about it: every note of an item left to them, and the duties of any other.
    /// </summary>
    public IEnumerable<string> Notes => Citing.Where(rule => rule.Text("kind") == "note")
        .Where(note => Status == Engineer || note.Flag("duty"))
        .Select(note => note.Text("text")!);

    public CoverageItem ToReport() => new()
    {
        Item = Item,
        Title = Title,
        Status = Enum.Parse<CoverageStatus>(Status, ignoreCase: true),
        Rules = [.. Rules],
        Notes = [.. Notes],
    };
}
