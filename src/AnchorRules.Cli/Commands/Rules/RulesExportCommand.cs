using System.CommandLine;
using AnchorRules.Authoring;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands.Rules;

internal static class RulesExportCommand
{
    public static Argument<string> Root =>
        new("DIR") { Description = "The rules folder to write into, as DIR/id/edition." };

    public static Command Create(Screen screen, CancellationToken cancel)
    {
        var name = RuleSetOptions.One;
        var target = Root;
        var format = SharedOptions.Format("text", "json");
        var command = new Command("export", "Writes a copy of a rule set to edit, with its examples and the schemas.")
        {
            name, target, format,
        };
        command.SetAction(parsed =>
        {
            var rules = parsed.FindOne(name);
            var root = parsed.GetRequiredValue(target);
            ShowWritten(screen, parsed.WantsJson(format), rules.Name, rules.Export(root, cancel), root);
        });
        return command;
    }

    public static void ShowWritten(Screen screen, bool asJson, string name, string folder, string root)
    {
        if (asJson) screen.Show(null, Json(name, folder));
        else screen.Show(null, page => page.Line($"Wrote {name} to {folder}. To use it, add --rules-dir {root}"));
    }

    private static string Json(string name, string folder) => JsonFormat.Text(writer =>
    {
        writer.WriteStartObject();
        writer.WriteString("name", name);
        writer.WriteString("folder", folder);
        writer.WriteEndObject();
    });
}
