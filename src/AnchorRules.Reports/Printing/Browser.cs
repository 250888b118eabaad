namespace AnchorRules.Reports.Printing;

/// <summary>Finds a browser that can print.</summary>
internal static class Browser
{
    public const string Variable = "ANCHORRULES_BROWSER";

    private static readonly string[] Commands =
    [
        "google-chrome", "google-chrome-stable", "chromium", "chromium-browser",
        "microsoft-edge", "microsoft-edge-stable", "chrome", "msedge",
    ];

    private static readonly string[] WindowsPrograms =
    [
        "Google/Chrome/Application/chrome.exe",
        "Microsoft/Edge/Application/msedge.exe",
        "Chromium/Application/chrome.exe",
    ];

    private static readonly string[] WindowsFolderVariables = ["ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA"];

    private static readonly string[] MacApplications = ["Google Chrome", "Chromium", "Microsoft Edge"];

    /// <param name="environment">Reads a variable of the environment.</param>
    /// <exception cref="InputException">There is none.</exception>
    public static string Find(Func<string, string?> environment)
    {
        if (environment(Variable)?.Trim('"') is { Length: > 0 } chosen) return FindChosen(chosen, environment);

        var candidates = Commands.SelectMany(command => OnPath(command, environment)).Concat(UsualPlaces(environment));
        return candidates.FirstOrDefault(File.Exists) ?? throw Refusal(
            "a PDF needs Chrome, Chromium or Edge, and none was found",
            $"install one, or set {Variable} to its program file");
    }

    /// <summary>Says that there is no PDF, and what to do.</summary>
    public static InputException Refusal(string cause, string fix, string file = "", string field = "")
    {
        var fixes = $"{fix}, or use --format html and print that file from a browser";
        return new InputException(new Problem("no-browser", file, 0, field, cause, fixes));
    }

    private static string FindChosen(string chosen, Func<string, string?> environment)
    {
        var candidates = OnPath(chosen, environment).Prepend(Path.GetFullPath(chosen));
        return candidates.FirstOrDefault(File.Exists) ?? throw Refusal(
            $"there is no program {UserText.Quote(chosen)}",
            "set it to the program file of Chrome, Chromium or Edge",
            field: Variable);
    }

    /// <summary>A relative folder is passed over, lest a file that came with a case be run.</summary>
    private static IEnumerable<string> OnPath(string command, Func<string, string?> environment)
    {
        var file = OperatingSystem.IsWindows() && !Path.HasExtension(command) ? $"{command}.exe" : command;
        return (environment("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => folder.Trim('"'))
            .Where(Path.IsPathFullyQualified)
            .Select(folder => Path.Combine(folder, file));
    }

    private static IEnumerable<string> UsualPlaces(Func<string, string?> environment)
    {
        var windows =
            from program in WindowsPrograms
            from folder in WindowsFolderVariables.Select(environment).OfType<string>()
            select Path.Combine(folder, program);
        var mac =
            from name in MacApplications
            from folder in new[] { "/", environment("HOME") }.OfType<string>()
            select Path.Combine(folder, "Applications", $"{name}.app", "Contents", "MacOS", name);
        return windows.Concat(mac).Where(Path.IsPathFullyQualified);
    }
}
