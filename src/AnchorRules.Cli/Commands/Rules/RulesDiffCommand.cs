using System.CommandLine;
using AnchorRules.Authoring;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands.Rules;

internal static class RulesDiffCommand
{
    public static Command Create(Screen screen, CancellationToken cancel)
    {
        var first = new Argument<string>("A") { Description = $"The rules before, {RuleSetOptions.Forms}." };
        var second = new Argument<string>("B") { Description = "The rules after." };
        var format = SharedOptions.Format("text", "json");
        var output = SharedOptions.Output;
        var verbose = new Option<bool>("--verbose", "-v")
        {
            Description = "Shows the reworded and renumbered rules one by one.",
        };
        var command = new Command(
            "diff", "Lists the rules added, removed and changed, apart from those only reworded or renumbered.")
        {
            first, second, format, output, verbose,
        };
        command.SetAction(parsed =>
        {
            var file = parsed.GetValue(output);
            parsed.Protect([file]);
            var (a, b) = parsed.FindPair(parsed.GetRequiredValue(first), parsed.GetRequiredValue(second));
            var diff = a.Diff(b, cancel);
            if (parsed.WantsJson(format, file)) screen.Show(file, diff.ToJson());
            else screen.Show(file, page => new DiffText(page, diff, parsed.GetValue(verbose)).Write());
        });
        return command;
    }
}
