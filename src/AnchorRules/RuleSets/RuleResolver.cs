using AnchorRules.Engine.Composition;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using Newtonsoft.Json.Linq;

namespace AnchorRules.RuleSets;

/// <summary>
/// Reads one rule set with all that it builds on. Modules and parent editions are looked for in the rules folder that
/// holds it, and then among the shipped ones, so a copy in one folder never changes the rule sets of another.
/// </summary>
/// <param name="root">
/// The folder that holds <c>id/edition</c> and <c>common</c>; null for the shipped rules alone.
/// </param>
internal sealed class RuleResolver(string? root) : IRuleResolver
{
    private int depth;

    /// <summary>Whether every text read so far is the shipped one, to the letter.</summary>
    public bool IsUntouched { get; private set; } = true;

    /// <summary>The text of each file of a rule set, by its path.</summary>
    public static Dictionary<string, string> ReadFolder(string folder)
    {
        var texts = new Dictionary<string, string>();
        var length = 0;
        var manifest = new Place(Path.Combine(folder, RuleSetSource.ManifestName));
        foreach (var path in Directory.EnumerateFiles(folder, "*.json"))
        {
            if (Path.GetFileName(path).StartsWith('.')) continue;
            if (texts.Count == Limits.RuleFiles) throw RuleSetSource.TooManyFiles(manifest);
            texts[path] = TextFile.Read(path);
            length += texts[path].Length;
            if (length <= Limits.FileBytes) continue;
            throw manifest.Refusal(
                Codes.Limit,
                $"the files of the rule set are larger than {Limits.FileBytes >> 20} MiB together",
                "keep other JSON files out of its folder");
        }

        return texts;
    }

    /// <summary>The files of a rule set as they stand alone.</summary>
    public Dictionary<string, JObject> Resolve(Dictionary<string, string> texts, string id, string edition)
    {
        var files = Parse(texts, ShippedRules.Files(id, edition), validate: depth > 0);
        return Composer.IsComposed(files.Values) ? Composer.Resolve(files, this) : files;
    }

    public JObject Module(JToken name)
    {
        var path = Path.Combine([ShippedRules.Modules, .. $"{name}.json".Split('@', '/')]);
        var shipped = ShippedRules.Module(path);
        var own = root is null ? null : Path.Combine(root, path);
        var texts = File.Exists(own) ? new() { [own] = TextFile.Read(own) } : shipped;
        if (texts.Count > 0) return Parse(texts, shipped, validate: true).Values.Single();

        var mend = Spelling.Mend((string)name!, ShippedRules.ModuleNames, $"put it in the rules folder as {path}");
        throw Place.Of(name).Refusal(Codes.UnknownName, $"there is no module {name}", mend);
    }

    public Dictionary<string, JObject> Edition(JToken derivesFrom)
    {
        var id = derivesFrom.Text("id")!;
        var edition = derivesFrom.Text("edition")!;
        var revision = derivesFrom.Text("revision")!;
        depth++;
        if (depth > Limits.OverlayDepth)
        {
            throw Place.Of(derivesFrom).Refusal(
                Codes.Limit,
                $"editions derive from one another more than {Limits.OverlayDepth} deep, or in a circle",
                "derive from the first of them");
        }

        var folder = root is null ? null : Path.Combine(root, id, edition);
        if (folder is not null && RevisionIn(folder) == revision) return Resolve(ReadFolder(folder), id, edition);
        return ShippedRules.Resolved(id, edition, revision) ?? throw Place.Of(derivesFrom).Refusal(
            Codes.Missing,
            $"revision {revision} of {id}@{edition} is not at hand",
            "name a revision that was shipped, or put that edition in the same rules folder");
    }

    private static string? RevisionIn(string folder)
    {
        var path = Path.Combine(folder, RuleSetSource.ManifestName);
        return File.Exists(path) ? JsonFile.Read(path)["revision"]?.ToString() : null;
    }

    /// <summary>
    /// Resolving needs files that follow their schemas. The shipped ones have passed them in the tests.
    /// </summary>
    private Dictionary<string, JObject> Parse(
        Dictionary<string, string> texts, Dictionary<string, string> shipped, bool validate)
    {
        var files = RuleSetSource.ParseFiles(texts);
        if (ByName(texts).SequenceEqual(ByName(shipped))) return files;

        IsUntouched = false;
        var problems = new ProblemList();
        if (validate || Composer.IsComposed(files.Values)) RuleSetSource.Validate(files, problems);
        problems.ThrowIfAny();
        return files;

        static IEnumerable<(string, string)> ByName(Dictionary<string, string> each) => each
            .Select(file => (Name: Path.GetFileName(file.Key), file.Value))
            .OrderBy(file => file.Name, StringComparer.Ordinal);
    }
}
