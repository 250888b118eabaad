using System.ComponentModel;
using System.Diagnostics;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Printing;

/// <summary>A browser that has been started. Disposing of it ends it and its children, if it still runs.</summary>
internal sealed class BrowserProcess : IDisposable
{
    private const int LongestQuote = 200;

    private static readonly TimeSpan TimeToDie = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan TimeForLastWords = TimeSpan.FromSeconds(1);

    private readonly Process process;
    private readonly TaskCompletionSource errorsClosed = new();
    private volatile string? lastError;

    public BrowserProcess(string compiled, IEnumerable<string> arguments)
    {
        process = Process.Start(new ProcessStartInfo(compiled, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,
        })!;
        process.ErrorDataReceived += (_, line) => NoteError(line.Data);
        process.BeginErrorReadLine();
        process.BeginOutputReadLine();
        process.StandardInput.Close();
    }

    public bool HasFailed => process.HasExited && process.ExitCode != 0;

    /// <summary>Whether it runs, or a child that has inherited its error stream does.</summary>
    public bool IsAlive => !process.HasExited || !errorsClosed.Task.IsCompleted;

    /// <summary>How it ended, for a message. Only once it has.</summary>
    public string DescribeExit()
    {
        errorsClosed.Task.Wait(TimeForLastWords);
        var code = FormattableString.Invariant($"exit code {process.ExitCode}");
        return lastError is { } words ? $"{code}: {Wording.Cut(words, LongestQuote)}" : code;
    }

    public void Dispose()
    {
        try
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit(TimeToDie);
        }
        catch (Exception error) when (error is Win32Exception or AggregateException or InvalidOperationException)
        {
            // A process that cannot be ended must not cost the report, or hide why there is none.
        }

        process.Dispose();
    }

    private void NoteError(string? line)
    {
        if (line is null) errorsClosed.TrySetResult();
        if (!string.IsNullOrWhiteSpace(line)) lastError = line;
    }
}
