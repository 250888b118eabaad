using System.CommandLine;

namespace AnchorRules.Cli;

internal static class RulesExportCommand
{
    public static Argument<string> Root => new("DIR") { Description = "The rules folder to write into, as DIR/id/edition." };

    public static Command Create(Screen screen)
    {
        var (name, root, format) = (RuleSetChoice.ArgumentForOne, Root, SharedOptions.Format("text", "json"));
        var command = new Command("export", "Writes a copy of a rule set to edit, with its examples and the schemas.") { name, root, format };
        command.SetAction(parsed =>
        {
            var entry = RuleSetChoice.Of(parsed, parsed.GetRequiredValue(name)).Single;
            Tell(screen, parsed.GetValue(format), entry.Name, RuleFolder.Export(entry, parsed.GetRequiredValue(root)), parsed.GetRequiredValue(root));
        });
        return command;
    }

    public static void Tell(Screen screen, string? format, string name, string folder, string root)
    {
        if (format == "json")
        {
            screen.Show(null, JsonOutput.Text(writer => writer.WriteObject(null, name, (_, _) =>
            {
                writer.WriteString("name", name);
                writer.WriteString("folder", folder);
            })));
        }
        else
        {
            screen.Show(null, page => page.Line($"Wrote {name} to {folder}. To use it, add --rules-dir {root}"));
        }
    }
}
