using System.Collections.Concurrent;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Loading;
using Newtonsoft.Json.Linq;

namespace AnchorRules.RuleSets;

/// <summary>The rule files and modules as they were when the product was built.</summary>
internal static class ShippedRules
{
    /// <summary>The folder of the modules, beside those of the rule sets.</summary>
    public const string Modules = "common";

    /// <summary>Resource names by their path, such as <c>rules/id/edition/ruleset.json</c>.</summary>
    private static readonly Dictionary<string, string> Resources = typeof(ShippedRules).Assembly
        .GetManifestResourceNames()
        .Where(name => name.StartsWith("rules/", StringComparison.Ordinal))
        .ToDictionary(name => name.Replace('\\', '/'));

    private static readonly ConcurrentDictionary<string, JObject> Manifests = new();

    public static IEnumerable<(string Id, string Edition)> Names =>
        from parts in Resources.Keys.Select(path => path.Split('/'))
        where parts is [_, _, _, RuleSetSource.ManifestName]
        select (parts[1], parts[2]);

    /// <summary>Each file of each module, as an import names it.</summary>
    public static IEnumerable<string> ModuleNames =>
        from parts in Resources.Keys.Select(path => path.Split('/'))
        where parts is [_, Modules, _, _, _]
        select $"{parts[2]}@{parts[3]}/{Path.GetFileNameWithoutExtension(parts[4])}";

    /// <summary>The text of each file as it is written, by its path; none if no such rule set is shipped.</summary>
    public static Dictionary<string, string> Files(string id, string edition) =>
        Texts(path => path.StartsWith($"rules/{id}/{edition}/", StringComparison.Ordinal));

    /// <summary>The text of one file of a module, by its path; none if it is not shipped.</summary>
    public static Dictionary<string, string> Module(string path)
    {
        var wanted = $"rules/{path.Replace('\\', '/')}";
        return Texts(known => known == wanted);
    }

    /// <summary>The manifest of today's revision, or null.</summary>
    public static JObject? Manifest(string id, string edition)
    {
        var path = $"rules/{id}/{edition}/{RuleSetSource.ManifestName}";
        return Resources.ContainsKey(path) ? Manifests.GetOrAdd(path, key => JsonFile.Parse(Read(key), key)) : null;
    }

    /// <summary>The resolved files of today's or a released revision, or null.</summary>
    public static Dictionary<string, JObject>? Resolved(string id, string edition, string? revision)
    {
        if (Manifest(id, edition) is { } today && today.Text("revision") == revision)
            return new RuleResolver(null).Resolve(Files(id, edition), id, edition);

        var released = ReleasedRevision.Of(id, edition).FirstOrDefault(known => known.Revision == revision);
        return released is null ? null : RuleSetSource.ParseFiles(released.Texts());
    }

    /// <summary>
    /// Whether resolved files have the content of today's revision of a rule set, or of a released one.
    /// </summary>
    public static bool Holds(string id, string edition, IReadOnlyDictionary<string, JObject> files) =>
        Resolved(id, edition, files[RuleSetSource.ManifestName]["revision"]?.ToString()) is { } shipped
        && RuleSetSource.Hash(shipped) == RuleSetSource.Hash(files);

    private static Dictionary<string, string> Texts(Func<string, bool> wanted) =>
        Resources.Keys.Where(wanted).ToDictionary(path => path, Read);

    private static string Read(string path) => EmbeddedFile.Text(typeof(ShippedRules).Assembly, Resources[path]);
}
