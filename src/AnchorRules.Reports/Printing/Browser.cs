using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>Finds a browser that can print.</summary>
internal static class Browser
{
    public const string Variable = "ANCHORRULES_BROWSER";

    public const string Otherwise = "or use --format html and print that file from a browser";

    private static readonly string[] Commands =
    [
        "google-chrome", "google-chrome-stable", "chromium", "chromium-browser",
        "microsoft-edge", "microsoft-edge-stable", "chrome", "msedge",
    ];

    /// <param name="environment">Reads a variable of the environment.</param>
    /// <exception cref="InputException">There is none.</exception>
    public static string Find(Func<string, string?> environment)
    {
        if (environment(Variable)?.Trim('"') is { Length: > 0 } chosen)
        {
            return OnPath(chosen, environment).Prepend(Path.GetFullPath(chosen)).FirstOrDefault(File.Exists)
                ?? throw new Place("", 0, Variable).Refusal(
                    Codes.NoBrowser, $"there is no program {PlainText.Quote(chosen)}", $"set it to the program file of Chrome, Chromium or Edge, {Otherwise}");
        }

        return Commands.SelectMany(command => OnPath(command, environment)).Concat(UsualPlaces(environment)).FirstOrDefault(File.Exists)
            ?? throw new Place("").Refusal(
                Codes.NoBrowser,
                "a PDF needs Chrome, Chromium or Edge, and none was found",
                $"install one, or set {Variable} to its program file, {Otherwise}");
    }

    /// <summary>A relative folder is passed over, lest a file that came with a case be run.</summary>
    private static IEnumerable<string> OnPath(string command, Func<string, string?> environment) =>
        (environment("PATH") ?? "").Split(Path.PathSeparator).Select(folder => folder.Trim('"')).Where(Path.IsPathFullyQualified)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() && !Path.HasExtension(command) ? $"{command}.exe" : command));

    private static IEnumerable<string> UsualPlaces(Func<string, string?> environment)
    {
        var windows =
            from program in new[] { "Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe", "Chromium/Application/chrome.exe" }
            from folder in new[] { "ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA" }.Select(environment).OfType<string>()
            select Path.Combine(folder, program);
        var mac =
            from name in new[] { "Google Chrome", "Chromium", "Microsoft Edge" }
            from folder in new[] { "/", environment("HOME") }.OfType<string>()
            select Path.Combine(folder, "Applications", $"{name}.app", "Contents", "MacOS", name);
        return windows.Concat(mac).Where(Path.IsPathFullyQualified);
    }
}
