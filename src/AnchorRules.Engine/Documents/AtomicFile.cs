using System.Text;

namespace AnchorRules.Engine;

/// <summary>Writes a file whole or not at all, and never over an input of the <see cref="RunFiles">run</see>.</summary>
internal static class AtomicFile
{
    public static void Write(string path, string text) =>
        Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>If <paramref name="write"/> throws, or is cancelled, an existing file stays as it was.</summary>
    public static void Write(string path, Action<Stream> write, bool createFolder = false)
    {
        RunFiles.Current?.Check(path);
        string? draft = null;
        try
        {
            if (Path.EndsInDirectorySeparator(path)) throw new DirectoryNotFoundException();
            var real = RealPath.Of(path);
            if (SpecialFile.Is(real))
            {
                using var content = Temporary();
                Fill(content);
                content.Position = 0;
                SpecialFile.Write(real, content);
                return;
            }

            if (createFolder) Directory.CreateDirectory(Path.GetDirectoryName(real)!);
            draft = $"{real}.{Guid.NewGuid():N}.tmp";
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                KeepMode(real, stream);
                Fill(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, real, overwrite: true);
        }
        catch (Exception error) when (
            error is IOException or UnauthorizedAccessException || (error is ArgumentException && draft is null))
        {
            var cause = Directory.Exists(path) ? "it is a folder"
                : error is DirectoryNotFoundException ? "its folder does not exist"
                : error.Message.Replace(draft ?? "\0", path, StringComparison.Ordinal).TrimEnd('.');
            throw new Place(path).Refusal(
                Codes.Unwritable,
                $"the file cannot be written ({cause})",
                "choose another name or folder, or close the program that holds it");
        }
        finally
        {
            if (File.Exists(draft)) File.Delete(draft);
        }

        // Streamed rows read their inputs while they are written, so only then are all of them known.
        void Fill(Stream stream)
        {
            write(stream);
            RunFiles.Current?.Check(path);
        }
    }

    /// <summary>A file that holds output until all of it is there, and is deleted when closed.</summary>
    public static FileStream Temporary() => new(
        Path.GetTempFileName(),
        FileMode.Open,
        FileAccess.ReadWrite,
        FileShare.None,
        64 * 1024,
        FileOptions.DeleteOnClose);

    private static void KeepMode(string existing, FileStream draft)
    {
        if (OperatingSystem.IsWindows() || !File.Exists(existing)) return;
        var mode = File.GetUnixFileMode(existing);

        // A file system without modes shows the same for all files, and may refuse to set one.
        if (mode != File.GetUnixFileMode(draft.SafeFileHandle)) File.SetUnixFileMode(draft.SafeFileHandle, mode);
    }
}
