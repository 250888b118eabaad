using System.CommandLine;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands;

internal static class NewCommand
{
    public static Command Create(Screen screen)
    {
        var rules = SharedOptions.RuleSetName;
        var output = SharedOptions.Output;
        output.Description = "Writes the case to a file, which must not exist yet.";
        var command = new Command("new", "Writes a commented starter case.") { rules, output };
        command.SetAction(parsed =>
        {
            var file = parsed.GetValue(output);
            if (file is not null && AtomicFile.WouldReplace(file))
            {
                throw UsageError.OfFile(
                    file, "the file exists, and may hold a design", "choose another name, or delete it first");
            }

            screen.Show(file, parsed.Library().NewCase(parsed.GetRequiredValue(rules)));
            if (file is null) return;
            screen.WriteHint($"Wrote {file}. Put your own values in, and run: anchorrules check {file}");
        });
        return command;
    }
}
