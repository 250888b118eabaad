namespace AnchorRules.Engine.Documents;

/// <summary>Follows the symbolic links in every part of a path. The file need not exist.</summary>
internal static class RealPath
{
    private const int MostLinks = 40;

    /// <summary>The folder whose entries stand for the open descriptors of this process.</summary>
    private static readonly string Descriptors =
        OperatingSystem.IsLinux() ? FormattableString.Invariant($"/proc/{Environment.ProcessId}/fd") : "/dev/fd";

    /// <summary>The link from a descriptor to its file is not followed, since that may have no name.</summary>
    /// <exception cref="IOException">The links form a circle.</exception>
    public static string Of(string path)
    {
        var links = 0;
        return Follow(Path.GetFullPath(path), ref links);
    }

    /// <summary>Null for a path that leads nowhere. Reading or writing it will say why.</summary>
    public static string? OrNull(string path)
    {
        try
        {
            return Of(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>The descriptor that a real path stands for, as that of <c>/dev/stdout</c> stands for 1.</summary>
    public static int? DescriptorOf(string real) =>
        Path.GetDirectoryName(real) == Descriptors && int.TryParse(Path.GetFileName(real), null, out var number)
            ? number
            : null;

    private static string Follow(string path, ref int links)
    {
        path = Path.TrimEndingDirectorySeparator(path);
        if (Path.GetDirectoryName(path) is not { } parent) return path;

        // The folder comes first, so that ".." in a link's target leaves the folder that the link is really in.
        var folder = Follow(parent, ref links);
        var real = Path.GetFullPath(Path.Combine(folder, Path.GetFileName(path)));
        if (DescriptorOf(real) is not null || new FileInfo(real).LinkTarget is not { } target) return real;
        if (++links > MostLinks) throw new IOException("its links form a circle");
        return Follow(Path.Combine(folder, target), ref links);
    }
}
