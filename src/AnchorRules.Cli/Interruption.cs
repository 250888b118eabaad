using System.Runtime.InteropServices;

namespace AnchorRules.Cli;

/// <summary>
/// Ctrl-C or SIGTERM. The first cancels the command rather than killing the process, so that no draft of a file is
/// left. A second one kills.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan TimeToCleanUp = TimeSpan.FromSeconds(5);

    private readonly CancellationTokenSource source = new();
    private readonly List<PosixSignalRegistration> signals = [];
    private volatile bool needsCleanUp;

    public CancellationToken Token => source.Token;

    public static Interruption OfSignals()
    {
        var interruption = new Interruption();
        interruption.signals.Add(PosixSignalRegistration.Create(PosixSignal.SIGINT, interruption.OnSignal));
        interruption.signals.Add(PosixSignalRegistration.Create(PosixSignal.SIGTERM, interruption.OnSignal));
        return interruption;
    }

    /// <summary>Runs a last step, but waits only a moment for it. A full pipe may hold it for ever.</summary>
    public static void TryBriefly(Action step) => Task.Factory
        .StartNew(step, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
        .Wait(Moment);

    /// <summary>Says that the command has started something, such as a browser, that it must end by itself.</summary>
    public void AllowForCleanUp() => needsCleanUp = true;

    /// <summary>Runs a command, and gives it up if it does not end soon after an interruption.</summary>
    /// <exception cref="OperationCanceledException">It was interrupted.</exception>
    public int Run(Func<int> command)
    {
        var running = Task.Factory.StartNew(
            command, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        var ended = ((IAsyncResult)running).AsyncWaitHandle;
        WaitHandle.WaitAny([ended, Token.WaitHandle]);

        var gracePeriod = needsCleanUp ? TimeToCleanUp : Moment;
        if (!ended.WaitOne(gracePeriod)) throw new OperationCanceledException(Token);
        return running.GetAwaiter().GetResult();
    }

    /// <summary>The source stays, since a command that was given up may still use its token.</summary>
    public void Dispose() => signals.ForEach(signal => signal.Dispose());

    private void OnSignal(PosixSignalContext context)
    {
        context.Cancel = !source.IsCancellationRequested;
        source.Cancel();
    }
}
