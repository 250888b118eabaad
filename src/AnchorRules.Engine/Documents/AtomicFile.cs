using System.Text;

namespace AnchorRules.Engine;

/// <summary>Writes a file whole or not at all: beside its target first, then moved over it.</summary>
internal static class AtomicFile
{
    public static void Write(string path, string text) => Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>If <paramref name="write"/> throws, or is cancelled, an existing file stays as it was.</summary>
    public static void Write(string path, Action<Stream> write, bool createFolder = false)
    {
        string? draft = null;
        try
        {
            var target = new FileInfo(path);
            var full = (target.LinkTarget is null ? null : target.ResolveLinkTarget(returnFinalTarget: true))?.FullName ?? target.FullName;
            if (target.FullName.StartsWith("/dev/", StringComparison.Ordinal) && !target.FullName.StartsWith("/dev/shm/", StringComparison.Ordinal))
            {
                // Moving a file over a device would replace the device.
                using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                write(device);
                return;
            }

            if (createFolder) Directory.CreateDirectory(Path.GetDirectoryName(full)!);
            draft = $"{full}.{Guid.NewGuid():N}.tmp";
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, full, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException || (error is ArgumentException && draft is null))
        {
            var cause = error is DirectoryNotFoundException ? "its folder does not exist"
                : Directory.Exists(path) ? "it is a folder"
                : error.Message.Replace(draft ?? "\0", path, StringComparison.Ordinal).TrimEnd('.');
            throw new Place(path).Refusal(
                Codes.Unwritable, $"the file cannot be written ({cause})", "choose another name or folder, or close the program that holds it");
        }
        finally
        {
            if (File.Exists(draft)) File.Delete(draft);
        }
    }
}
