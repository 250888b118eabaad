using System.Collections.Concurrent;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;

namespace AnchorRules;

/// <summary>
/// Keeps <see cref="AtomicFile"/> from writing over a file that the same piece of work reads. It covers the calls from
/// <see cref="Begin"/> on, with the tasks that they start, and notes every file that the library opens. Thread-safe.
/// </summary>
public sealed class FileGuard : IDisposable
{
    private static readonly AsyncLocal<FileGuard?> Flow = new();

    private readonly FileGuard? outer = Flow.Value;
    private readonly ConcurrentDictionary<string, bool> inputs = [];
    private readonly ConcurrentQueue<string> outputs = [];
    private readonly ConcurrentQueue<string> written = [];
    private readonly List<string> drafts = [];
    private readonly Lock gate = new();
    private readonly CancellationToken cancel;

    private FileGuard(CancellationToken cancel) => this.cancel = cancel;

    /// <summary>The guard that covers the calling code, if any.</summary>
    public static FileGuard? Current => Flow.Value;

    /// <summary>The files that have been put in place so far.</summary>
    public IReadOnlyList<string> Written => [.. written];

    /// <summary>Starts to guard, until the guard is disposed of.</summary>
    /// <param name="cancel">Once it is cancelled, no further file is put in place.</param>
    public static FileGuard Begin(CancellationToken cancel = default)
    {
        var guard = new FileGuard(cancel);
        Flow.Value = guard;
        return guard;
    }

    /// <summary>Notes a file that the work reads, or would read if no fault stopped it.</summary>
    public void AddInput(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        inputs.TryAdd(path, true);
    }

    /// <summary>Notes a file that the work will write, so that none is written if one of them is refused.</summary>
    /// <exception cref="InputException">The file is an input, or another output.</exception>
    public void AddOutput(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (outputs.Any(new Identity(path).Matches))
        {
            throw new Place(path).Refusal(
                Codes.Unwritable, "two outputs would go to this file, and one would be lost", "choose another name");
        }

        outputs.Enqueue(path);
        Check(path);
    }

    /// <summary>Ends the guard. If it was cancelled, deletes the drafts of work that is still running.</summary>
    public void Dispose()
    {
        Flow.Value = outer;
        if (!cancel.IsCancellationRequested) return;
        lock (gate)
        {
            drafts.ForEach(Delete);
            drafts.Clear();
        }
    }

    /// <summary>Creates a temporary file, which a cancelled guard deletes even if its owner never gets to.</summary>
    internal static FileStream CreateDraft(Func<FileStream> create)
    {
        if (Current is not { } guard) return create();
        lock (guard.gate)
        {
            guard.cancel.ThrowIfCancellationRequested();
            var draft = create();
            guard.drafts.Add(draft.Name);
            return draft;
        }
    }

    /// <summary>Runs the short step that makes <paramref name="path"/> appear, whole or not at all.</summary>
    internal static void Commit(string path, Action putInPlace)
    {
        if (Current is not { } guard)
        {
            putInPlace();
            return;
        }

        lock (guard.gate)
        {
            guard.cancel.ThrowIfCancellationRequested();
            putInPlace();
            guard.written.Enqueue(path);
        }
    }

    /// <summary>Refuses if this file, or any that the work will write, is one of its inputs so far.</summary>
    internal void Check(string path)
    {
        cancel.ThrowIfCancellationRequested();
        foreach (var output in outputs.Prepend(path).Distinct())
        {
            var identity = new Identity(output);
            if (!identity.CanBeLost || inputs.Keys.FirstOrDefault(identity.Matches) is not { } input) continue;
            var alias = input == output ? "" : $" (as {input})";
            throw new Place(output).Refusal(
                Codes.Unwritable,
                $"the file is an input of this command{alias}, and would be lost",
                "choose another name");
        }
    }

    private static void Delete(string draft)
    {
        try
        {
            File.Delete(draft);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Its folder has gone, or is closed to us. Neither is a reason to keep the others.
        }
    }

    /// <summary>Tells whether other paths lead to one file.</summary>
    private sealed class Identity(string path)
    {
        private readonly string? real = RealPath.OrNull(path);
        private readonly FileNode? node = RealPath.OrNull(path) is { } found ? FileNode.Of(found) : null;

        /// <summary>A terminal, say, may be both read and written.</summary>
        public bool CanBeLost => node is not { IsSpecial: true } && File.Exists(real);

        public bool Matches(string other)
        {
            if (real is null || RealPath.OrNull(other) is not { } otherReal) return false;
            var letters = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
            return real.Equals(otherReal, letters) || (node is not null && node == FileNode.Of(otherReal));
        }
    }
}
