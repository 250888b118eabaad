using System.Diagnostics;
using System.Runtime.InteropServices;

namespace AnchorRules.Cli;

/// <summary>
/// Work that may take a while. Ctrl-C cancels it rather than killing the process, so that drafts of files are removed; a second
/// Ctrl-C kills. If a person is watching, it shows progress on one line and wipes that line when done.
/// </summary>
internal sealed class LongRun : IProgress<double>, IDisposable
{
    private const int BarLength = 30;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    private readonly Screen screen;
    private readonly CancellationTokenSource stop = new();
    private readonly PosixSignalRegistration[] signals;
    private readonly Stopwatch sinceShown = Stopwatch.StartNew();
    private int shownLength;

    public LongRun(Screen screen)
    {
        this.screen = screen;
        signals = [.. new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM }.Select(signal => PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        }))];
    }

    public CancellationToken Token => stop.Token;

    public void Report(double value)
    {
        if (!screen.IsWatched || sinceShown.Elapsed < Pause) return;
        var filled = (int)(Math.Clamp(value, 0, 1) * BarLength);
        Show(FormattableString.Invariant($"{new string('█', filled)}{new string('░', BarLength - filled)} {value * 100:0} %  Ctrl-C stops"));
        sinceShown.Restart();
    }

    public void Wipe()
    {
        if (shownLength > 0) Show("");
    }

    public void Dispose()
    {
        Wipe();
        foreach (var signal in signals) signal.Dispose();
    }

    private void Show(string line)
    {
        screen.Error.Write($"\r{line.PadRight(shownLength)}\r");
        shownLength = line.Length;
    }
}
