namespace AnchorRules.Cli.Terminal;

/// <summary>Where the tool writes: results to <paramref name="Output"/>, errors and progress to <paramref name="Error"/>.</summary>
internal sealed record Screen(TextWriter Output, TextWriter Error)
{
    public const int DefaultWidth = 100;

    public bool Colour { get; init; }

    public int Width { get; init; } = DefaultWidth;

    /// <summary>Whether a person watches the error stream, so that progress is worth showing.</summary>
    public bool IsWatched { get; init; }

    public static Screen OfConsole(TextWriter output, TextWriter error)
    {
        var screen = new Screen(output, error) { IsWatched = !Console.IsErrorRedirected };
        if (Console.IsOutputRedirected) return screen;
        var plain = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) || Environment.GetEnvironmentVariable("TERM") == "dumb";
        return screen with { Colour = !plain, Width = Console.WindowWidth is > 0 and var width ? Math.Clamp(width, 60, 140) : DefaultWidth };
    }

    public void Complain(string line) => Error.WriteLine(UserText.OneLine(line));

    public void Complain(IReadOnlyList<Problem> problems)
    {
        foreach (var problem in problems) Complain(problem.ToString());
        if (problems.Count >= InputException.MostProblems)
            Complain($"Only the first {InputException.MostProblems} faults are shown.");
    }

    /// <summary>Says something to a person at the terminal that a script has no use for.</summary>
    public void Tell(string line)
    {
        if (IsWatched) Complain(line);
    }

    /// <summary>Shows a page, or writes it to a file without colour.</summary>
    public void Show(string? file, Action<Page> write)
    {
        var page = file is null ? new Page(Width, Colour) : new Page(DefaultWidth, false);
        write(page);
        Show(file, page.ToString());
    }

    public void Show(string? file, string text)
    {
        if (file is null) Output.Write(text);
        else AtomicFile.WriteText(file, text);
    }
}
