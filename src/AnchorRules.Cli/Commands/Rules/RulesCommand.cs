using System.CommandLine;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands.Rules;

internal static class RulesCommand
{
    public static Command Create(Screen screen, CancellationToken cancel) => new("rules", "The maintainer's tools.")
    {
        RulesListCommand.Create(screen),
        RulesShowCommand.Create(screen),
        RulesLintCommand.Create(screen, cancel),
        RulesTestCommand.Create(screen, cancel),
        RulesCoverageCommand.Create(screen, cancel),
        RulesExportCommand.Create(screen, cancel),
        RulesExtendCommand.Create(screen, cancel),
        RulesSchemaCommand.Create(screen, cancel),
        RulesDiffCommand.Create(screen, cancel),
        RulesImpactCommand.Create(screen, cancel),
    };
}
