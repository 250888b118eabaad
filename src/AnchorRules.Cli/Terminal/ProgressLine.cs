using System.Diagnostics;

namespace AnchorRules.Cli.Terminal;

/// <summary>Shows progress if a person is watching and the work lasts. Short work never loads the display.</summary>
internal sealed class ProgressLine(Screen screen) : IProgress<double>, IDisposable
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    private readonly Stopwatch sinceShown = Stopwatch.StartNew();
    private ProgressDisplay? display;

    public void Report(double value)
    {
        if (!screen.IsInteractive || sinceShown.Elapsed < Pause) return;
        if (display is null && value >= 1) return;

        display ??= new ProgressDisplay(screen.Error, SystemConsole.TryEnableAnsi(onError: true));
        display.Show(value);
        sinceShown.Restart();
    }

    public void Dispose() => display?.Dispose();
}
