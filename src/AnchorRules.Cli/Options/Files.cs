using AnchorRules.Engine;

namespace AnchorRules.Cli;

/// <summary>The files that a command line names.</summary>
internal static class Files
{
    /// <summary>Expands <c>*</c> and <c>?</c> in file names, which shells on Windows leave to the program.</summary>
    public static List<string> Expand(IEnumerable<string> patterns) => [.. patterns.SelectMany(pattern =>
    {
        var folder = Path.GetDirectoryName(pattern) ?? "";
        if (File.Exists(pattern) || pattern.IndexOfAny(['*', '?']) < 0 || !Directory.Exists(folder.Length == 0 ? "." : folder)) return [pattern];
        var names = Directory.EnumerateFiles(folder.Length == 0 ? "." : folder, Path.GetFileName(pattern)).Select(Path.GetFileName);
        return names.Order(StringComparer.Ordinal).Select(name => Path.Combine(folder, name!)).DefaultIfEmpty(pattern);
    })];

    /// <summary>Refuses to write over a file that the same command reads or writes.</summary>
    public static void Protect(string? output, params IEnumerable<string?> others)
    {
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        if (!string.IsNullOrEmpty(output) && others.Any(other => !string.IsNullOrEmpty(other) && Real(other).Equals(Real(output), comparison)))
            throw new Place(output).Refusal(Codes.Unwritable, "this command also uses the file for something else, which would be lost", "choose another name");

        static string Real(string path) =>
            new FileInfo(path) is { LinkTarget: not null } link ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName : Path.GetFullPath(path);
    }
}
