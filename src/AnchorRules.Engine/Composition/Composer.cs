using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Composition;

/// <summary>
/// Resolves an edition as it is written, with its imports and the edition that it derives from, into files that stand
/// alone. Every value keeps the place where it was written, so a fault points at the file to edit.
/// </summary>
internal static class Composer
{
    public const string DerivesFrom = "derivesFrom";
    public const string Import = "import";

    /// <summary>The lists of a rule file.</summary>
    public static readonly string[] Sections = ["collections", "inputs", "blocks", "rules"];

    /// <summary>What a derived edition takes from the manifest of its parent, unless it has its own.</summary>
    private static readonly string[] InheritedKeys = ["links", "report", "sources", "starter"];

    /// <summary>Whether files need resolving. They need not have passed their schemas.</summary>
    public static bool IsComposed(IEnumerable<JObject> files) =>
        files.Any(file => file.ContainsKey(DerivesFrom) || RulePatch.IsIn(file) || ImportsOf(file).Any());

    /// <param name="written">The edition's own files by name. They have passed their schemas, and are used up.</param>
    /// <param name="shelf">Finds modules and other editions.</param>
    public static Dictionary<string, JObject> Resolve(Dictionary<string, JObject> written, IRuleResolver shelf)
    {
        var manifest = written[RuleSetSource.ManifestName];
        var files = manifest[DerivesFrom] is { } parent ? Inherit(manifest, parent, shelf) : [];
        var ownFiles = written.Where(file => file.Value != manifest).OrderBy(file => file.Key, StringComparer.Ordinal);
        var problems = new ProblemList();
        var patch = new RulePatch(files.Values, "the edition that this derives from", problems);
        foreach (var (_, file) in ownFiles)
        {
            patch.Apply(file);
            foreach (var import in ImportsOf(file).ToList()) problems.Catch(() => Expand(import, file, shelf));
        }

        problems.ThrowIfAny();
        foreach (var (name, file) in ownFiles)
        {
            if (files.TryGetValue(name, out var inherited)) Join(inherited, file);
            else if (Sections.Any(file.ContainsKey)) files[name] = file;
        }

        files[RuleSetSource.ManifestName] = manifest;
        return files;
    }

    private static IEnumerable<JObject> ImportsOf(JObject file) =>
        Sections.SelectMany(file.Objects)
            .Concat(file.Objects("blocks").SelectMany(block => block.Objects("rules")))
            .Where(entry => entry.ContainsKey(Import));

    private static Dictionary<string, JObject> Inherit(JObject manifest, JToken parent, IRuleResolver shelf)
    {
        var files = shelf.Edition(parent);
        var parentManifest = files[RuleSetSource.ManifestName];
        files.Remove(RuleSetSource.ManifestName);
        if (manifest.ContainsKey("extends") || parentManifest.ContainsKey("extends"))
        {
            throw Place.Of(parent).Refusal(
                Codes.Forbidden,
                "an overlay cannot derive from an edition, nor an edition from an overlay",
                "write an overlay with extends alone");
        }

        foreach (var key in InheritedKeys.Where(parentManifest.ContainsKey)) manifest[key] ??= parentManifest[key];
        manifest.Remove(DerivesFrom);
        return new Renumbering(parent).Apply(files);
    }

    /// <summary>
    /// The list that holds the import takes its kind of entry in its place. The file appends the others.
    /// </summary>
    private static JObject Expand(JObject import, JObject file, IRuleResolver shelf)
    {
        var module = shelf.Module(import[Import]!);
        if (IsComposed([module]))
        {
            throw Place.Of(module).Refusal(
                Codes.Forbidden,
                "a module cannot import or amend",
                "do that in the edition");
        }

        CopySharedKeys(module, import);
        var problems = new ProblemList();
        new RulePatch([module], (string)import[Import]!, problems).Apply(import);
        problems.ThrowIfAny();

        var sectionOfImport = ((JProperty)import.Parent!.Parent!).Name;
        import.AddBeforeSelf(Take(module, sectionOfImport));
        import.Remove();
        foreach (var section in Sections) Append(file, section, Take(module, section));
        return module;
    }

    /// <summary>The entries leave their file, so each takes along what that file and the import say for all.</summary>
    private static void CopySharedKeys(JObject module, JObject import)
    {
        if (import["clause"] is { } clause)
        {
            foreach (var entry in module.Objects("blocks").Concat(module.Objects("rules"))) entry["clause"] ??= clause;
        }

        var group = import["group"] ?? module["group"];
        if (group is not null)
        {
            foreach (var input in module.Objects("inputs")) input["group"] ??= group;
        }

        List<JToken> conditions = [.. import.Items("when"), .. module.Items("when")];
        if (conditions.Count > 0)
        {
            foreach (var rule in module.Objects("rules"))
                rule["when"] = new JArray(conditions.Concat(rule.Items("when")).ToList());
        }
    }

    /// <summary>A file with the name of an inherited one adds its entries to it, and its other keys govern.</summary>
    private static void Join(JObject inherited, JObject own)
    {
        foreach (var section in Sections) Append(inherited, section, Take(own, section));
        foreach (var (key, value) in own) inherited[key] = value;
    }

    /// <summary>Detaches the entries, so that they are moved and not copied.</summary>
    private static List<JObject> Take(JObject file, string section)
    {
        var entries = file.Objects(section).ToList();
        (file[section] as JArray)?.Clear();
        file.Remove(section);
        return entries;
    }

    private static void Append(JObject file, string section, List<JObject> entries)
    {
        if (entries.Count == 0) return;
        file[section] ??= new JArray();
        ((JArray)file[section]!).Add((object)entries);
    }
}
