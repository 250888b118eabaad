using System.Text;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;

namespace AnchorRules;

/// <summary>
/// Writes a file whole or not at all, and never over an input that a <see cref="FileGuard"/> knows. A link and the
/// file's mode are kept, and a pipe or device is written through once all content is there.
/// </summary>
public static class AtomicFile
{
    /// <summary>Writes text as UTF-8.</summary>
    /// <exception cref="InputException">The file cannot be written, or is an input.</exception>
    public static void WriteText(string path, string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
    }

    /// <summary>Writes what a method puts into a stream. If that throws, an existing file stays as it was.</summary>
    /// <param name="path">The file.</param>
    /// <param name="write">Fills the stream, and leaves it open.</param>
    /// <param name="createFolder">Whether to create the folder of the file if there is none.</param>
    /// <exception cref="InputException">The file cannot be written, or is an input.</exception>
    public static void Write(string path, Action<Stream> write, bool createFolder = false)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(write);
        FileGuard.Current?.Check(path);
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
            using (var stream = FileGuard.CreateDraft(() => Create(draft)))
            {
                KeepMode(real, stream);
                Fill(stream);
                stream.Flush(flushToDisk: true);
            }

            FileGuard.Commit(path, () => File.Move(draft, real, overwrite: true));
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
            FileGuard.Current?.Check(path);
        }
    }

    /// <summary>Whether writing to a path would take the place of a file. A pipe or device is not replaced.</summary>
    public static bool WouldReplace(string path) => File.Exists(path) && !SpecialFile.IsAt(path);

    /// <summary>A file that holds output until all of it is there. It goes when closed, or with the process.</summary>
    internal static FileStream Temporary()
    {
        var path = Path.GetTempFileName();
        var options = OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None;
        var stream = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, 64 * 1024, options);
        if (!OperatingSystem.IsWindows()) File.Delete(path);
        return stream;
    }

    private static FileStream Create(string draft) =>
        new(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Read | FileShare.Delete);

    private static void KeepMode(string existing, FileStream draft)
    {
        if (OperatingSystem.IsWindows() || !File.Exists(existing)) return;
        var mode = File.GetUnixFileMode(existing);

        // A file system without modes shows the same for all files, and may refuse to set one.
        if (mode != File.GetUnixFileMode(draft.SafeFileHandle)) File.SetUnixFileMode(draft.SafeFileHandle, mode);
    }
}
