using Microsoft.Win32.SafeHandles;

namespace AnchorRules.Engine.Documents;

/// <summary>A pipe, a device or an open descriptor. It is written through, since a move would replace it.</summary>
internal static class SpecialFile
{
    /// <param name="real">A path without links, from <see cref="RealPath"/>.</param>
    public static bool Is(string real)
    {
        if (RealPath.DescriptorOf(real) is not null) return true;
        if (OperatingSystem.IsWindows()) return real.StartsWith(@"\\.\", StringComparison.Ordinal);
        if (FileNode.Of(real) is { } node) return node.IsSpecial;

        // Where the kind is not known: every special file looks empty, and an empty one has nothing to lose.
        return new FileInfo(real) is { Exists: true, Length: 0 };
    }

    /// <summary>Whether a path leads to such a file. One that leads nowhere does not.</summary>
    public static bool IsAt(string path) => RealPath.OrNull(path) is { } real && Is(real);

    public static void Write(string real, Stream content)
    {
        if (RealPath.DescriptorOf(real) is not { } descriptor)
        {
            using var device = new FileStream(real, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            content.CopyTo(device);
            return;
        }

        // Opening the descriptor's file anew would start at its beginning, even after the shell's >>.
        using var handle = new SafeFileHandle(descriptor, ownsHandle: false);
        using var stream = new FileStream(handle, FileAccess.Write, bufferSize: 0);
        content.CopyTo(stream);

        // Asking for the handle moves the descriptor past what was written.
        _ = stream.SafeFileHandle;
    }
}
