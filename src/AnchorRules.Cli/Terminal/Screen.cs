namespace AnchorRules.Cli.Terminal;

/// <summary>Where the tool writes.</summary>
/// <param name="Output">Takes results.</param>
/// <param name="Error">Takes errors and progress.</param>
internal sealed record Screen(TextWriter Output, TextWriter Error)
{
    public const int DefaultWidth = 100;

    public bool Colour { get; init; }

    public int Width { get; init; } = DefaultWidth;

    /// <summary>Whether a person watches the error stream, so that progress is worth showing.</summary>
    public bool IsInteractive { get; init; }

    public void WriteError(string line) => Error.WriteLine(UserText.OneLine(line));

    public void WriteError(IReadOnlyList<Problem> problems)
    {
        foreach (var problem in problems) WriteError(problem.ToString());
        if (problems.Count >= InputException.MostProblems)
            WriteError($"Only the first {InputException.MostProblems} faults are shown.");
    }

    /// <summary>Says something to a person at the terminal that a script has no use for.</summary>
    public void WriteHint(string line)
    {
        if (IsInteractive) WriteError(line);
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
