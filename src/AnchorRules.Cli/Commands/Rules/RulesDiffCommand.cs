using System.CommandLine;

namespace AnchorRules.Cli;

internal static class RulesDiffCommand
{
    public static Command Create(Screen screen)
    {
        var first = new Argument<string>("A") { Description = $"The rules before, {RulePair.Forms}." };
        var second = new Argument<string>("B") { Description = "The rules after." };
        var (format, output) = (SharedOptions.Format("text", "json"), SharedOptions.Output);
        var verbose = new Option<bool>("--verbose", "-v") { Description = "Shows the reworded and renumbered rules one by one." };
        var command = new Command("diff", "Lists the rules added, removed and changed, apart from those only reworded or renumbered.")
        {
            first, second, format, output, verbose,
        };
        command.SetAction(parsed =>
        {
            Files.Protect(parsed, [parsed.GetValue(output)]);
            var (a, b) = parsed.Pair(parsed.GetRequiredValue(first), parsed.GetRequiredValue(second));
            var diff = new RuleDiff(a.Rules, b.Rules);
            if (parsed.FormatFor(format, parsed.GetValue(output), ["json"]) == "json") screen.Show(parsed.GetValue(output), diff.ToJson());
            else screen.Show(parsed.GetValue(output), page => new DiffText(page, diff, parsed.GetValue(verbose)).Write());
        });
        return command;
    }
}
