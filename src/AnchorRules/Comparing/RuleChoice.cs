using AnchorRules.Engine;

namespace AnchorRules;

/// <summary>A rule set together with the library that holds it. Two rule sets of one name need a library each.</summary>
internal sealed record RuleChoice(RuleLibrary Library, string Name)
{
    public RuleSet Rules => Library.Load(Name);

    private string? Folder => Library.Catalog.Find(Name, new Place("")).Folder is { } folder ? FullPath(folder) : null;

    /// <summary>Two rule sets as a user names them: by id@edition, or by their folder. It reads folders, so it is not for text from a network.</summary>
    /// <param name="a">The first.</param>
    /// <param name="b">The second.</param>
    /// <param name="folders">The user's further rule sets, which both sides see.</param>
    public static (RuleChoice A, RuleChoice B) Pair(string a, string b, IReadOnlyList<string> folders)
    {
        var library = new RuleLibrary(folders);
        var (folderA, folderB) = (InFolder(a, library, folders), InFolder(b, library, folders));
        return (folderA ?? Named(a, folderB), folderB ?? Named(b, folderA));

        // Beside the folder of a copy, its name means the original, even if the copy has taken its place in the library.
        RuleChoice Named(string name, RuleChoice? other)
        {
            if (library.Catalog.Find(name, new Place("")) is { Released: not null } revision)
            {
                var earlier = new RuleLibrary(folders);
                earlier.Catalog.Prefer(revision);
                return new(earlier, revision.Name);
            }

            var named = new RuleChoice(library, name);
            if (other is null || named.Folder != other.Folder) return named;
            var shipped = new RuleLibrary();
            return shipped.Catalog.Entries.Any(entry => entry.Name == other.Name) ? new(shipped, other.Name) : named;
        }
    }

    private static RuleChoice? InFolder(string text, RuleLibrary library, IReadOnlyList<string> folders)
    {
        if (library.Catalog.Entries.Any(entry => entry.Name == text || entry.Id == text)) return null;
        if (File.Exists(text)) throw new Place(text).Refusal(Codes.Unreadable, "this is a file", $"name the folder that holds {RuleSetSource.ManifestName}");
        if (!Directory.Exists(text) && !text.AsSpan().ContainsAny('/', '\\')) return null;

        var withFolder = new RuleLibrary([.. folders, text]);
        var root = FullPath(text);
        var inside = withFolder.Catalog.Entries.Where(entry => entry.Folder is not null && FullPath(entry.Folder).StartsWith(root, StringComparison.Ordinal))
            .ToList();
        return inside is [var only]
            ? new(withFolder, only.Name)
            : throw new Place(text).Refusal(
                Codes.Ambiguous, $"this folder holds {inside.Count} rule sets", $"name one of {string.Join(", ", inside.Select(entry => entry.Folder))}");
    }

    private static string FullPath(string folder) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)) + Path.DirectorySeparatorChar;
}
