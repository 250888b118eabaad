using System.CommandLine;

namespace AnchorRules.Cli.Options;

/// <summary>Keeps the outputs of a command off its inputs.</summary>
internal static class InputProtection
{
    /// <summary>
    /// Tells the guard what the command will write, and the inputs that a fault could keep it from opening: those named
    /// on the command line, and the rule files. Every file that it does open is protected without this.
    /// </summary>
    public static void Protect(
        this ParseResult parsed, IEnumerable<string?> outputs, params IEnumerable<string?> inputs)
    {
        var written = outputs.OfType<string>().ToList();
        if (written.Count == 0) return;
        var guard = FileGuard.Current!;
        foreach (var input in inputs.OfType<string>()) guard.AddInput(input);
        foreach (var input in RuleLibrary.FindRuleFiles(parsed.Folders())) guard.AddInput(input);
        foreach (var output in written) guard.AddOutput(output);
    }
}
