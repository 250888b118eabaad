using System.Collections.Concurrent;

namespace AnchorRules.Engine;

/// <summary>
/// The files that one run reads and means to write, so that no output replaces an input. A run is the flow of calls
/// from <see cref="Begin"/> on, with the tasks that it starts; other runs in the process have their own. Outside a
/// run nothing is noted and nothing is refused. Thread-safe.
/// </summary>
internal sealed class RunFiles : IDisposable
{
    private static readonly AsyncLocal<RunFiles?> Flow = new();

    private readonly RunFiles? outer = Flow.Value;
    private readonly ConcurrentDictionary<string, bool> inputs = [];
    private readonly ConcurrentQueue<string> outputs = [];

    private RunFiles()
    {
    }

    public static RunFiles? Current => Flow.Value;

    public static RunFiles Begin() => Flow.Value = new RunFiles();

    /// <summary>Notes a file that the run reads, or would read if nothing stopped it.</summary>
    public void AddInput(string path) => inputs.TryAdd(path, true);

    /// <summary>Notes a file that the run will write, so that none is written if one of them is refused.</summary>
    public void AddOutput(string path)
    {
        if (outputs.Any(new Identity(path).Matches))
        {
            throw new Place(path).Refusal(
                Codes.Unwritable, "two outputs would go to this file, and one would be lost", "choose another name");
        }

        outputs.Enqueue(path);
        Check(path);
    }

    /// <summary>Refuses if this file, or any that the run will write, is one of its inputs so far.</summary>
    public void Check(string path)
    {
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

    public void Dispose() => Flow.Value = outer;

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
