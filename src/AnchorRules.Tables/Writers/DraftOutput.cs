using AnchorRules.Engine.Documents;

namespace AnchorRules.Tables.Writers;

/// <summary>Output that its destination keeps only once it is committed. Not thread-safe.</summary>
internal sealed class DraftOutput : IDisposable
{
    private readonly Action<Stream, CancellationToken>? deliver;
    private readonly long start;
    private bool isSettled;

    private DraftOutput(Stream stream, Action<Stream, CancellationToken>? deliver)
    {
        Stream = stream;
        start = stream.Position;
        this.deliver = deliver;
    }

    public Stream Stream { get; }

    /// <summary>
    /// A stream that can seek is written at once and cut back on failure. Any other gets a copy at the end.
    /// </summary>
    public static DraftOutput To(Stream destination)
    {
        if (!destination.CanSeek) return Buffered((draft, cancel) => Copy(draft, destination, cancel));

        // Rows of an earlier, longer table must not follow these.
        var output = new DraftOutput(destination, deliver: null);
        output.CutBack();
        return output;
    }

    /// <summary>For output in UTF-8.</summary>
    public static DraftOutput To(TextWriter destination) =>
        Buffered((draft, cancel) => Copy(draft, destination, cancel));

    public void Commit(CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        Stream.Flush();
        if (deliver is not null)
        {
            Stream.Position = 0;
            deliver(Stream, cancel);
        }

        isSettled = true;
    }

    public void Dispose()
    {
        if (deliver is not null) Stream.Dispose();
        else if (!isSettled) CutBack();
        isSettled = true;
    }

    private static DraftOutput Buffered(Action<Stream, CancellationToken> deliver) =>
        new(AtomicFile.Temporary(), deliver);

    private static void Copy(Stream draft, Stream destination, CancellationToken cancel)
    {
        TextFile.TryCopy(draft, destination, long.MaxValue, cancel);
        destination.Flush();
    }

    private static void Copy(Stream draft, TextWriter destination, CancellationToken cancel)
    {
        using var reader = new StreamReader(draft, leaveOpen: true);
        var buffer = new char[32 * 1024];
        while (!reader.EndOfStream)
        {
            cancel.ThrowIfCancellationRequested();
            destination.Write(buffer, 0, reader.Read(buffer));
        }
    }

    private void CutBack()
    {
        if (Stream.Length > start) Stream.SetLength(start);
    }
}
