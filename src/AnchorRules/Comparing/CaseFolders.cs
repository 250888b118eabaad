using AnchorRules.Engine;

namespace AnchorRules;

/// <summary>Finds the files that may be cases.</summary>
internal static class CaseFolders
{
    private static readonly EnumerationOptions OneLevel = new() { IgnoreInaccessible = false, MatchCasing = MatchCasing.CaseInsensitive };

    /// <summary>Each file once, in a fixed order, with whether it was named rather than found in a folder.</summary>
    /// <exception cref="InputException">A path does not exist, or a folder cannot be read.</exception>
    public static List<(string File, bool Named)> Files(IEnumerable<string> paths) =>
        [.. paths.SelectMany(Expand).OrderBy(found => !found.Named).DistinctBy(found => Path.GetFullPath(found.File))];

    private static IEnumerable<(string File, bool Named)> Expand(string path) =>
        Directory.Exists(path) ? Below(path).Order(StringComparer.Ordinal).Select(file => (file, false))
        : File.Exists(path) ? [(path, true)]
        : throw new Place(path).Refusal(Codes.Unreadable, "there is no such file or folder", "check its name");

    /// <summary>Folders may link to each other in a circle, so links to folders are not followed.</summary>
    private static List<string> Below(string folder)
    {
        try
        {
            var folders = Directory.EnumerateDirectories(folder, "*", OneLevel).Where(inner => new DirectoryInfo(inner).LinkTarget is null);
            return [.. Directory.EnumerateFiles(folder, "*.json", OneLevel), .. folders.SelectMany(Below)];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new Place(folder).Refusal(Codes.Unreadable, "the folder cannot be read", "check your rights to it");
        }
    }
}
