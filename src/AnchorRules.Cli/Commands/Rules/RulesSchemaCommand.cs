using System.CommandLine;

namespace AnchorRules.Cli;

internal static class RulesSchemaCommand
{
    public static Command Create(Screen screen)
    {
        var (name, output) = (RuleSetChoice.ArgumentForOne, SharedOptions.Output);
        var command = new Command("schema", "Writes a JSON Schema of a case, for completion and help in an editor.")
        {
            name, output, SharedOptions.Format("json"),
        };
        command.SetAction(parsed =>
        {
            Files.Protect(parsed, [parsed.GetValue(output)]);
            var rules = RuleSetChoice.Of(parsed, parsed.GetRequiredValue(name)).Single.Rules;
            screen.Show(parsed.GetValue(output), CaseSchema.Write(rules));
        });
        return command;
    }
}
