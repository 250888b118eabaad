using AnchorRules.Engine;

namespace AnchorRules;

/// <summary>The rule files as they were when the product was built.</summary>
internal static class ShippedRules
{
    /// <summary>Resource names by their folder, such as <c>rules/id/edition</c>.</summary>
    private static readonly ILookup<string, string> Resources = typeof(ShippedRules).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith("rules/", StringComparison.Ordinal))
        .ToLookup(name => name[..name.LastIndexOfAny(['/', '\\'])].Replace('\\', '/'));

    public static IEnumerable<(string Id, string Edition)> Names =>
        Resources.Select(folder => folder.Key.Split('/')).Select(parts => (parts[1], parts[2]));

    /// <summary>The text of each file by a path whose last part is its name; none if no such rule set is shipped.</summary>
    public static Dictionary<string, string> Files(string id, string edition) =>
        Resources[$"rules/{id}/{edition}"].ToDictionary(name => name.Replace('\\', '/'), Read);

    /// <summary>The hash of a shipped rule set, or null.</summary>
    public static string? Hash(string id, string edition) =>
        Files(id, edition) is { Count: > 0 } files ? RuleSetSource.Hash(RuleSetSource.ParseFiles(files)) : null;

    private static string Read(string name) => EmbeddedFile.Text(typeof(ShippedRules).Assembly, name);
}
