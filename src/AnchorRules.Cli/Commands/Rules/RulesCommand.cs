using System.CommandLine;

namespace AnchorRules.Cli;

internal static class RulesCommand
{
    public static Command Create(Screen screen) => new("rules", "The maintainer's tools.")
    {
        RulesListCommand.Create(screen),
        RulesShowCommand.Create(screen),
        RulesLintCommand.Create(screen),
        RulesTestCommand.Create(screen),
        RulesCoverageCommand.Create(screen),
        RulesExportCommand.Create(screen),
        RulesExtendCommand.Create(screen),
        RulesSchemaCommand.Create(screen),
        RulesDiffCommand.Create(screen),
        RulesImpactCommand.Create(screen),
    };
}
