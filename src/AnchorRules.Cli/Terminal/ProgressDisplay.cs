using Spectre.Console;

namespace AnchorRules.Cli.Terminal;

/// <summary>A progress bar, wiped when disposed of. A terminal without escape sequences gets a few lines.</summary>
internal sealed class ProgressDisplay : IDisposable
{
    // Spectre.Console reads this as markup, so it must never hold a user's text.
    private const string Description = "Checking (Ctrl-C stops)";

    private readonly TaskCompletionSource finished = new();
    private readonly Task running;
    private ProgressContext? context;
    private ProgressTask? task;

    public ProgressDisplay(TextWriter writer, bool ansi)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = ansi ? AnsiSupport.Yes : AnsiSupport.No,
            Interactive = InteractionSupport.Yes,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        var progress = new Progress(console) { AutoClear = true, AutoRefresh = false };
        running = progress.StartAsync(Begin);

        // The bar hides the cursor, which would stay hidden if the process were killed.
        if (ansi) console.Cursor.Show();
    }

    /// <param name="fraction">How much is done, from 0 to 1.</param>
    public void Show(double fraction)
    {
        task?.Value = Math.Clamp(fraction, 0, 1);
        context?.Refresh();
    }

    public void Dispose()
    {
        finished.TrySetResult();
        running.GetAwaiter().GetResult();
    }

    private Task Begin(ProgressContext started)
    {
        context = started;
        task = started.AddTask(Description, maxValue: 1);
        return finished.Task;
    }
}
