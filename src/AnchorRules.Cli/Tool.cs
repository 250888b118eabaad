using System.CommandLine;
using AnchorRules.Cli.Commands;
using AnchorRules.Cli.Commands.Rules;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli;

/// <summary>
/// The command line: its commands, and the one place where a refusal becomes a message and an exit code.
/// </summary>
internal static class Tool
{
    private const string Description =
        "Verifies anchors in concrete and masonry to the European guidelines, and shows why, clause by clause.";

    public static int Run(string[] args, Screen screen)
    {
        using var never = new Interruption();
        return Run(args, screen, never);
    }

    public static int Run(string[] args, Screen screen, Interruption interruption)
    {
        var files = FileGuard.Begin(interruption.Token);
        try
        {
            using (files) return interruption.Run(() => Invoke(args, screen, interruption));
        }
        catch (Exception) when (interruption.Token.IsCancellationRequested)
        {
            // Ctrl-C also reaches a browser or the writer of a pipe, whose end is then no fault of its own.
            var written = files.Written.Count == 0
                ? "No file was written."
                : $"Only these were written, each whole: {string.Join(", ", files.Written)}";
            Interruption.TryBriefly(() => screen.WriteError($"Stopped. {written}"));
            return ExitCode.Interrupted;
        }
        catch (InputException refusal)
        {
            screen.WriteError(refusal.Problems);
        }
        catch (Exception fault)
        {
            // A fault of ours must never look like a verdict.
            screen.WriteError(
                $"anchorrules could not finish: {fault.Message} ({fault.GetType().Name}). There is no result. "
                + "Please report this with the files that caused it.");
            if (Environment.GetEnvironmentVariable("ANCHORRULES_DEBUG") is not null) screen.Error.WriteLine(fault);
        }

        return ExitCode.Unusable;
    }

    private static int Invoke(string[] args, Screen screen, Interruption interruption)
    {
        // With response files, a case named @name would be read as arguments.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var parsed = CreateRoot(screen, interruption).Parse(args.Length == 0 ? ["--help"] : args, configuration);
        if (parsed.Errors.Count > 0)
        {
            foreach (var fault in parsed.Errors) screen.WriteError(fault.Message);
            var nearest = NearestName(parsed);
            var hint = nearest is null ? "Add --help to see what the command takes." : $"Did you mean {nearest}?";
            screen.WriteError(hint);
            return ExitCode.Unusable;
        }

        var exit = parsed.Invoke(new InvocationConfiguration
        {
            Output = screen.Output,
            Error = screen.Error,
            EnableDefaultExceptionHandler = false,
        });
        screen.Output.Flush();
        return exit;
    }

    private static RootCommand CreateRoot(Screen screen, Interruption interruption) => new(Description)
    {
        Options = { SharedOptions.RulesFolders },
        Subcommands =
        {
            CheckCommand.Create(screen, interruption),
            ExplainCommand.Create(screen, interruption.Token),
            CompareCommand.Create(screen, interruption),
            SizeCommand.Create(screen, interruption.Token),
            NewCommand.Create(screen),
            ExamplesCommand.Create(screen),
            VerifyCommand.Create(screen, interruption.Token),
            RulesCommand.Create(screen, interruption.Token),
            ServeCommand.Create(screen, interruption),
        },
    };

    /// <summary>The command or option nearest to the first word that was not understood.</summary>
    private static string? NearestName(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var names = command.Subcommands.Select(known => known.Name).Concat(command.Options.Select(known => known.Name));
        return parsed.UnmatchedTokens is [var typed, ..] ? UserText.Nearest(typed, names) : null;
    }
}
