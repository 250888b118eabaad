using System.Diagnostics;

namespace AnchorRules.Cli.Terminal;

/// <summary>If a person is watching, shows progress on one line, and wipes that line when disposed of.</summary>
internal sealed class ProgressLine(Screen screen) : IProgress<double>, IDisposable
{
    private const int BarLength = 30;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    private readonly Stopwatch sinceShown = Stopwatch.StartNew();
    private int shownLength;

    public void Report(double value)
    {
        if (!screen.IsWatched || sinceShown.Elapsed < Pause) return;
        var filled = (int)(Math.Clamp(value, 0, 1) * BarLength);
        var bar = new string('█', filled) + new string('░', BarLength - filled);
        Show(FormattableString.Invariant($"{bar} {value * 100:0} %  Ctrl-C stops"));
        sinceShown.Restart();
    }

    public void Dispose()
    {
        if (shownLength > 0) Show("");
    }

    private void Show(string line)
    {
        screen.Error.Write($"\r{line.PadRight(shownLength)}\r");
        shownLength = line.Length;
    }
}
