using AnchorRules.Engine.Composition;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Loading;

/// <summary>The JSON of a rule set, read but not yet understood. Never changed once made.</summary>
internal sealed class RuleSetSource
{
    public const string ManifestName = "ruleset.json";

    private readonly Lazy<RuleSetInfo> info;

    /// <param name="files">The manifest and the rule files, by file name.</param>
    /// <param name="basis">For an overlay, the rule set that it extends.</param>
    /// <param name="shipped">Whether the content is exactly what came with the product.</param>
    public RuleSetSource(IReadOnlyDictionary<string, JObject> files, RuleSetSource? basis = null, bool shipped = false)
    {
        Files = files;
        Base = basis;
        Shipped = shipped;
        info = new(Identify);
    }

    public IReadOnlyDictionary<string, JObject> Files { get; }

    public RuleSetSource? Base { get; }

    public bool Shipped { get; }

    public JObject Manifest => Files[ManifestName];

    /// <summary>The values of a case to start from.</summary>
    public JToken? Template => Manifest["starter"] ?? Base?.Template;

    /// <summary>The documents that inputs are copied from, by their id.</summary>
    public JToken InputSources => Manifest["sources"] ?? Base?.InputSources ?? ManifestDefaults.Of("sources");

    /// <summary>Only for a source whose manifest is valid.</summary>
    public RuleSetInfo Info => info.Value;

    /// <summary>The rule files in the order of their names, which is the order of checks in a result.</summary>
    public IEnumerable<JObject> RuleFiles =>
        Files.Where(file => file.Key != ManifestName)
            .OrderBy(file => file.Key, StringComparer.Ordinal)
            .Select(file => file.Value);

    /// <param name="texts">The text of each file, by its path.</param>
    public static Dictionary<string, JObject> ParseFiles(IReadOnlyDictionary<string, string> texts)
    {
        var problems = new ProblemList();
        var files = new Dictionary<string, JObject>();
        foreach (var (path, text) in texts)
        {
            if (problems.Catch(() => JsonFile.Parse(text, path, problems)) is not { } json) continue;

            // It only helps an editor, and its path differs from one machine to the next.
            json.Remove("$schema");
            files[Path.GetFileName(path)] = json;
        }

        problems.ThrowIfAny();
        return files;
    }

    public static InputException TooManyFiles(Place place) => place.Refusal(
        Codes.Limit,
        $"the rule set has more than {Limits.RuleFiles} files",
        "join some of them, and keep other JSON files out of its folder");

    /// <summary>
    /// The hash covers the names and content of the files. An overlay's covers its base through the pin.
    /// </summary>
    public static string Hash(IReadOnlyDictionary<string, JObject> files) => CanonicalJson.Sha256(files);

    /// <summary>
    /// Shipped content has passed the schemas in the product's tests; skipping it here halves the time to start.
    /// </summary>
    public void Validate(ProblemList problems)
    {
        Base?.Validate(problems);
        if (Shipped) return;
        if (Files.Count > Limits.RuleFiles) throw TooManyFiles(Place.Of(Manifest));
        Validate(Files, problems);
        if (!Composer.IsComposed(Files.Values)) return;
        problems.Add(
            Codes.Forbidden,
            Place.Of(Manifest),
            "these rules must stand alone, but still import or amend others",
            "use them as rules export or check --record wrote them");
    }

    /// <summary>Holds files against their schemas.</summary>
    public static void Validate(IReadOnlyDictionary<string, JObject> files, ProblemList problems)
    {
        JsonSize.Check("rule set", files.Values);
        foreach (var (name, json) in files)
        {
            var schema = Schema.Named(name == ManifestName ? "ruleset" : "rules");
            schema.Validate(json, problems);
        }
    }

    private RuleSetInfo Identify() => new()
    {
        Id = Manifest.Text("id")!,
        Edition = Manifest.Text("edition")!,
        Revision = Manifest.Text("revision")!,
        Sha256 = Hash(Files),
        Title = Manifest.Text("title")!,
        Status = Manifest.Text("status")!,
        Successor = Manifest.Text("successor"),
        Shipped = Shipped && Base?.Info.Shipped != false,
        Extends = Base?.Info,
    };
}
