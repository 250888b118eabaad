using System.CommandLine;
using AnchorRules.Authoring;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands.Rules;

internal static class RulesSchemaCommand
{
    public static Command Create(Screen screen, CancellationToken cancel)
    {
        var name = RuleSetOptions.One;
        var output = SharedOptions.Output;
        var command = new Command("schema", "Writes a JSON Schema of a case, for completion and help in an editor.")
        {
            name, output, SharedOptions.Format("json"),
        };
        command.SetAction(parsed =>
        {
            var file = parsed.GetValue(output);
            parsed.Protect([file]);
            screen.Show(file, parsed.FindOne(name).CaseSchema(cancel));
        });
        return command;
    }
}
