using System.CommandLine;

namespace AnchorRules.Cli.Options;

/// <summary>The options and arguments that mean the same in every command.</summary>
internal static class SharedOptions
{
    public const string RulesVariable = "ANCHORRULES_RULES_DIR";

    private const string RulesFoldersName = "--rules-dir";

    public static Option<string[]> RulesFolders => new(RulesFoldersName)
    {
        Description = $"Adds the rule sets in a folder, after those in {RulesVariable}. May be repeated.",
        HelpName = "DIR",
        Recursive = true,
        Arity = ArgumentArity.OneOrMore,
    };

    public static Argument<string> Case => new("CASE") { Description = "The case file." };

    public static Argument<string> RuleSetName => new("RULES")
    {
        Description =
            "A rule set as id@edition. An id alone means its newest edition. The command rules list names them.",
    };

    public static Option<string?> RuleSet => new("--rules")
    {
        Description = "Uses this rule set in place of the case's own.",
        HelpName = "ID@EDITION",
    };

    public static Option<string?> Output => new("--output", "-o")
    {
        Description = "Writes the result to a file. Its ending chooses the format, unless --format does.",
        HelpName = "FILE",
    };

    /// <summary>The first format is the default.</summary>
    public static Option<string> Format(params string[] formats)
    {
        var option = new Option<string>("--format")
        {
            Description = "The form of the result.",
            DefaultValueFactory = _ => formats[0],
        };
        return option.AcceptOnlyFromAmong(formats);
    }

    /// <summary>The format asked for, or else the one that the output file's name ends in.</summary>
    public static string FormatFor(this ParseResult parsed, Option<string> format, string? file, string[] formats)
    {
        var isDefault = parsed.GetResult(format) is { Implicit: true };
        var extension = Path.GetExtension(file ?? "").TrimStart('.').ToLowerInvariant();
        return isDefault && formats.Contains(extension) ? extension : parsed.GetRequiredValue(format);
    }

    public static bool WantsJson(this ParseResult parsed, Option<string> format, string? file = null) =>
        parsed.FormatFor(format, file, ["json"]) == "json";

    public static IEnumerable<string> Folders(this ParseResult parsed)
    {
        var variable = Environment.GetEnvironmentVariable(RulesVariable) ?? "";
        var fromEnvironment = variable.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        var option = parsed.RootCommandResult.Command.Options.First(known => known.Name == RulesFoldersName);
        var fromCommandLine = parsed.GetValue((Option<string[]>)option) ?? [];
        return fromEnvironment.Concat(fromCommandLine);
    }

    public static RuleLibrary Library(this ParseResult parsed) => new(parsed.Folders());
}
