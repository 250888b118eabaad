using System.IO.Compression;

namespace AnchorRules.RuleSets;

/// <summary>A revision of a rule set as it was released: its resolved files, kept in a ZIP archive.</summary>
internal sealed record ReleasedRevision(string Id, string Edition, string Revision)
{
    /// <summary>Stands between a rule set and its revision, as in <c>id@edition:1.0.0</c>.</summary>
    public const char Mark = ':';

    private const string Folder = "released/";

    public static IReadOnlyList<ReleasedRevision> All { get; } =
    [
        .. from name in typeof(ReleasedRevision).Assembly.GetManifestResourceNames()
           where name.StartsWith(Folder, StringComparison.Ordinal)
           let parts = Path.GetFileNameWithoutExtension(name).Split('_')
           orderby parts[0], parts[1], Version.Parse(parts[2])
           select new ReleasedRevision(parts[0], parts[1], parts[2]),
    ];

    public string Name => $"{Id}@{Edition}{Mark}{Revision}";

    public static IEnumerable<ReleasedRevision> Of(string id, string edition) =>
        All.Where(released => released.Id == id && released.Edition == edition);

    /// <summary>The name of a rule set, less the revision that it may name.</summary>
    public static string WithoutRevision(string name) => name.Split(Mark)[0];

    /// <summary>The text of each file, by a path whose last part is its name.</summary>
    public Dictionary<string, string> Texts()
    {
        var resource = $"{Folder}{Id}_{Edition}_{Revision}.zip";
        using var archive = new ZipArchive(typeof(ReleasedRevision).Assembly.GetManifestResourceStream(resource)!);
        return archive.Entries.ToDictionary(entry => $"{Name}/{entry.Name}", entry =>
        {
            using var reader = new StreamReader(entry.Open());
            return reader.ReadToEnd();
        });
    }
}
