using System.CommandLine;
using AnchorRules.Engine;

namespace AnchorRules.Cli;

/// <summary>The files that a command line names.</summary>
internal static class Files
{
    /// <summary>Expands <c>*</c> and <c>?</c> in file names, which shells on Windows leave to the program.</summary>
    public static List<string> Expand(IEnumerable<string> patterns) => [.. patterns.SelectMany(pattern =>
    {
        var folder = Path.GetDirectoryName(pattern) ?? "";
        if (File.Exists(pattern) || pattern.IndexOfAny(['*', '?']) < 0 || !Directory.Exists(folder.Length == 0 ? "." : folder)) return [pattern];
        var names = Directory.EnumerateFiles(folder.Length == 0 ? "." : folder, Path.GetFileName(pattern)).Select(Path.GetFileName);
        return names.Order(StringComparer.Ordinal).Select(name => Path.Combine(folder, name!)).DefaultIfEmpty(pattern);
    })];

    /// <summary>
    /// Tells the run what it will write, and the inputs that a fault could keep it from opening: those named on the
    /// command line, and the rule files. Every file that it does open is protected without this.
    /// </summary>
    public static void Protect(ParseResult parsed, IEnumerable<string?> outputs, params IEnumerable<string?> inputs)
    {
        var written = outputs.OfType<string>().ToList();
        if (written.Count == 0 || RunFiles.Current is not { } run) return;
        foreach (var input in inputs.OfType<string>().Concat(RuleFiles(parsed))) run.AddInput(input);
        foreach (var output in written) run.AddOutput(output);
    }

    private static IEnumerable<string> RuleFiles(ParseResult parsed) => parsed.Folders()
        .Append(RuleCatalog.InstalledFolder)
        .Where(Directory.Exists)
        .SelectMany(RuleCatalog.Manifests)
        .SelectMany(manifest => Directory.EnumerateFiles(Path.GetDirectoryName(manifest)!, "*.json"));
}
