using System.CommandLine;

namespace AnchorRules.Cli;

internal static class RulesExtendCommand
{
    public static Command Create(Screen screen)
    {
        var (basis, root, format) = (RuleSetChoice.ArgumentForOne, RulesExportCommand.Root, SharedOptions.Format("text", "json"));
        var name = new Argument<string>("NAME") { Description = "The overlay, as id@edition." };
        var command = new Command("extend", "Starts an overlay on a rule set, with its pin filled in.") { basis, name, root, format };
        command.SetAction(parsed =>
        {
            var info = RuleSetChoice.Of(parsed, parsed.GetRequiredValue(basis)).Single.Rules.Info;
            var (overlay, folder) = (parsed.GetRequiredValue(name), parsed.GetRequiredValue(root));
            RulesExportCommand.Tell(screen, parsed.GetValue(format), overlay, RuleFolder.Extend(info, overlay, folder), folder);
        });
        return command;
    }
}
