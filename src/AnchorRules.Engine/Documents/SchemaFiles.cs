using AnchorRules.Engine.Documents;

namespace AnchorRules;

/// <summary>The JSON Schemas of the file formats, which give completion and help in an editor.</summary>
public static class SchemaFiles
{
    private const string Folder = "schemas";
    private const string Ending = ".schema.json";

    /// <summary>The formats, such as <c>case</c> and <c>product</c>.</summary>
    public static IReadOnlyList<string> Names { get; } =
    [
        .. typeof(SchemaFiles).Assembly.GetManifestResourceNames()
            .Where(resource => resource.EndsWith(Ending, StringComparison.Ordinal))
            .Select(resource => Path.GetFileName(resource)[..^Ending.Length])
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>The schema of a format.</summary>
    /// <exception cref="ArgumentException">The name is not one of <see cref="Names"/>.</exception>
    public static string Text(string name) => Names.Contains(name)
        ? Schema.TextOf(name)
        : throw new ArgumentException($"There are schemas for {string.Join(", ", Names)}.", nameof(name));

    /// <summary>
    /// Where files in <paramref name="root"/> look for a schema: <c>root/schemas/name.schema.json</c>.
    /// </summary>
    public static string PathOf(string root, string name) => Path.Combine(root, Folder, name + Ending);

    /// <summary>Writes schemas to their <see cref="PathOf">paths</see>, in place of any that are there.</summary>
    /// <exception cref="InputException">A file cannot be written.</exception>
    public static void Write(string root, IEnumerable<string> names)
    {
        ArgumentNullException.ThrowIfNull(names);
        foreach (var name in names)
        {
            var content = System.Text.Encoding.UTF8.GetBytes(Text(name));
            AtomicFile.Write(PathOf(root, name), stream => stream.Write(content), createFolder: true);
        }
    }
}
