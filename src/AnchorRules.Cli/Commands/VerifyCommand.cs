using System.CommandLine;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands;

internal static class VerifyCommand
{
    public static Command Create(Screen screen, CancellationToken cancel)
    {
        var file = new Argument<string>("RECORD") { Description = "A file written by check --record." };
        var format = SharedOptions.Format("text", "json");
        var command = new Command(
            "verify", "Recalculates a record from its own content. Exit 0 if it reproduces, else 1.")
        {
            file, format,
        };
        command.SetAction(parsed =>
        {
            var verification = parsed.Library().VerifyFile(parsed.GetRequiredValue(file), cancel);
            if (parsed.GetValue(format) == "json") screen.Show(null, verification.ToJson());
            else screen.Show(null, page => new VerificationText(page, verification).Write());
            return verification.Reproduces ? ExitCode.Success : ExitCode.Failure;
        });
        return command;
    }
}
