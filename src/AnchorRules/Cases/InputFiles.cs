using AnchorRules.Engine.Problems;

namespace AnchorRules;

/// <summary>Finds the files that a user means by names, patterns and folders.</summary>
public static class InputFiles
{
    private static readonly EnumerationOptions OneLevel = new()
    {
        IgnoreInaccessible = false,
        MatchCasing = MatchCasing.CaseInsensitive,
    };

    /// <summary>
    /// Expands <c>*</c> and <c>?</c> in file names, which shells on Windows leave to the program. A pattern that
    /// matches nothing stays, so that opening it is a fault and no empty list passes unnoticed.
    /// </summary>
    /// <exception cref="InputException">A folder cannot be read.</exception>
    public static IReadOnlyList<string> Expand(IEnumerable<string> patterns)
    {
        ArgumentNullException.ThrowIfNull(patterns);
        return [.. patterns.SelectMany(pattern => Matches(pattern).DefaultIfEmpty(pattern))];
    }

    /// <summary>
    /// As <see cref="Expand"/>, with the JSON files below each folder. Each once, the named ones first.
    /// </summary>
    /// <exception cref="InputException">A path does not exist, or a folder cannot be read.</exception>
    internal static List<(string File, bool IsNamed)> Search(IEnumerable<string> patterns, CancellationToken cancel)
    {
        var found = new List<(string File, bool IsNamed)>();
        foreach (var path in Expand(patterns))
        {
            if (Directory.Exists(path))
                found.AddRange(Below(path, cancel).Order(StringComparer.Ordinal).Select(file => (file, false)));
            else if (File.Exists(path))
                found.Add((path, true));
            else
                throw new Place(path).Refusal(Codes.Unreadable, "there is no such file or folder", "check its name");
        }

        return [.. found.OrderBy(each => !each.IsNamed).DistinctBy(each => Path.GetFullPath(each.File))];
    }

    private static IEnumerable<string> Matches(string pattern)
    {
        if (Path.Exists(pattern) || !pattern.AsSpan().ContainsAny('*', '?')) return [];
        var folder = Path.GetDirectoryName(pattern) ?? "";
        var searched = folder.Length == 0 ? "." : folder;
        if (!Directory.Exists(searched)) return [];
        return List(searched, () => Directory.GetFiles(searched, Path.GetFileName(pattern)))
            .Select(file => Path.Combine(folder, Path.GetFileName(file)))
            .Order(StringComparer.Ordinal);
    }

    /// <summary>Folders may link to each other in a circle, so links to folders are not followed.</summary>
    private static List<string> Below(string folder, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        var files = List(folder, () => Directory.GetFiles(folder, "*.json", OneLevel));
        var folders = List(folder, () => Directory.GetDirectories(folder, "*", OneLevel))
            .Where(inner => new DirectoryInfo(inner).LinkTarget is null);
        return [.. files, .. folders.SelectMany(inner => Below(inner, cancel))];
    }

    private static string[] List(string folder, Func<string[]> list)
    {
        try
        {
            return list();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new Place(folder).Refusal(Codes.Unreadable, "the folder cannot be read", "check your rights to it");
        }
    }
}
