using System.CommandLine;
using AnchorRules.Authoring;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands.Rules;

internal static class RulesExtendCommand
{
    public static Command Create(Screen screen, CancellationToken cancel)
    {
        var basis = RuleSetOptions.One;
        var name = new Argument<string>("NAME") { Description = "The overlay, as id@edition." };
        var target = RulesExportCommand.Root;
        var format = SharedOptions.Format("text", "json");
        var command = new Command("extend", "Starts an overlay on a rule set, with its pin filled in.")
        {
            basis, name, target, format,
        };
        command.SetAction(parsed =>
        {
            var overlay = parsed.GetRequiredValue(name);
            var root = parsed.GetRequiredValue(target);
            var folder = parsed.FindOne(basis).Extend(overlay, root, cancel);
            RulesExportCommand.ShowWritten(screen, parsed.WantsJson(format), overlay, folder, root);
        });
        return command;
    }
}
