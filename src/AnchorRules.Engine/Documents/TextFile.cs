using System.Text;
using System.Text.Unicode;
using AnchorRules.Engine.Problems;

namespace AnchorRules.Engine.Documents;

/// <summary>
/// Reads text as editors and spreadsheets save it: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.
/// </summary>
internal static class TextFile
{
    public static Encoding Windows1252 { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static string Read(string path) => Read(path, Limits.FileBytes, CancellationToken.None);

    public static string Read(string path, int mostBytes, CancellationToken cancel)
    {
        using var stream = Open(path);
        return Read(stream, path, mostBytes, cancel);
    }

    public static string Read(Stream stream, string name, int mostBytes, CancellationToken cancel) =>
        Decode(ReadBytes(stream, name, mostBytes, cancel));

    /// <summary>The rest of a stream.</summary>
    public static byte[] ReadBytes(Stream stream, string name, int mostBytes, CancellationToken cancel)
    {
        using var content = new MemoryStream();
        if (TryCopy(stream, content, mostBytes, cancel)) return content.ToArray();
        throw new Place(name).Refusal(
            Codes.Limit, $"the file is larger than {mostBytes >> 20} MiB", "check that it is the right file");
    }

    /// <summary>Copies the rest of a stream. False if that is longer than <paramref name="mostBytes"/>.</summary>
    public static bool TryCopy(Stream source, Stream target, long mostBytes, CancellationToken cancel)
    {
        var buffer = new byte[64 * 1024];
        var copied = 0L;
        while (true)
        {
            var count = ReadSome(source, buffer, cancel);
            if (count == 0) return true;
            copied += count;
            if (copied > mostBytes) return false;
            target.Write(buffer, 0, count);
        }
    }

    /// <summary>Opens a file even while a spreadsheet program holds it, and tells the guard of it.</summary>
    public static FileStream Open(string path)
    {
        FileGuard.Current?.AddInput(path);
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            var (cause, mend) = error switch
            {
                _ when Directory.Exists(path) => ("this is a folder", "name a file in it"),
                FileNotFoundException or DirectoryNotFoundException or ArgumentException =>
                    ("there is no such file", "check the name and the folder"),
                UnauthorizedAccessException => ("the file may not be read", "check its permissions"),
                _ => ($"the file cannot be read ({error.Message})", "close other programs that hold it and try again"),
            };
            throw new Place(path).Refusal(Codes.Unreadable, cause, mend);
        }
    }

    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        var encoding = MarkedEncoding(bytes) ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252);
        return encoding.GetString(bytes).TrimStart('\uFEFF');
    }

    /// <summary>
    /// The encoding that the first bytes show, by a byte-order mark or by the zeros of UTF-16; null if they show none.
    /// </summary>
    public static Encoding? MarkedEncoding(ReadOnlySpan<byte> start) => start switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>A pipe or a connection may stall for ever, and not every stream heeds a token while it waits.</summary>
    private static int ReadSome(Stream stream, byte[] buffer, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        if (stream.CanSeek || !cancel.CanBeCanceled) return stream.Read(buffer);
        var reading = Task.Run(() => stream.ReadAsync(buffer, cancel).AsTask(), cancel);
        return reading.WaitAsync(cancel).GetAwaiter().GetResult();
    }
}
