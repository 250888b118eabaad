using System.CommandLine;
using AnchorRules.Engine;

namespace AnchorRules.Cli;

/// <summary>The command line: its commands, and the one place where a refusal becomes a message and an exit code.</summary>
internal static class Tool
{
    public static int Run(string[] args, Screen screen)
    {
        var root = new RootCommand("Verifies anchors in concrete and masonry to the European guidelines, and shows why, clause by clause.")
        {
            Options = { SharedOptions.RulesFolders },
            Subcommands =
            {
                CheckCommand.Create(screen),
                ExplainCommand.Create(screen),
                CompareCommand.Create(screen),
                SizeCommand.Create(screen),
                NewCommand.Create(screen),
                ExamplesCommand.Create(screen),
                VerifyCommand.Create(screen),
                RulesCommand.Create(screen),
                ServeCommand.Create(screen),
            },
        };

        // With response files, a case named @name would be read as arguments.
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        using var files = RunFiles.Begin();
        try
        {
            if (parsed.Errors.Count == 0)
                return parsed.Invoke(new InvocationConfiguration { Output = screen.Output, Error = screen.Error, EnableDefaultExceptionHandler = false });
            foreach (var fault in parsed.Errors) screen.Complain(fault.Message);
            screen.Complain(Meant(parsed) is { } name ? $"Did you mean {name}?" : "Add --help to see what the command takes.");
        }
        catch (InputException refusal)
        {
            screen.Complain(refusal.Problems);
        }
        catch (OperationCanceledException)
        {
            screen.Complain("Stopped. No file was written.");
            return ExitCode.Interrupted;
        }
        catch (Exception fault)
        {
            // A fault of ours must never look like a verdict.
            screen.Complain(
                $"anchorrules could not finish: {fault.Message} ({fault.GetType().Name}). There is no result. "
                + "Please report this with the files that caused it.");
            if (Environment.GetEnvironmentVariable("ANCHORRULES_DEBUG") is not null) screen.Error.WriteLine(fault);
        }

        return ExitCode.Unusable;
    }

    /// <summary>The command or option nearest to the first word that was not understood.</summary>
    private static string? Meant(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var names = command.Subcommands.Select(known => known.Name).Concat(command.Options.Select(known => known.Name));
        return parsed.UnmatchedTokens is [var typed, ..] ? Spelling.Nearest(typed, names) : null;
    }
}
