using System.CommandLine;

namespace AnchorRules.Cli;

internal static class CheckCommand
{
    public static Command Create(Screen screen)
    {
        var (file, rules, format, output) = (SharedOptions.Case, SharedOptions.RuleSet, SharedOptions.Format("text", "json"), SharedOptions.Output);
        var verbose = new Option<bool>("--verbose", "-v") { Description = "Lists every load, and the duties left to the engineer in full." };
        var command = new Command("check", "Verifies an anchorage, or evaluates tests.") { file, rules, format, output, verbose };
        command.SetAction(parsed =>
        {
            var result = parsed.Library().Check(CaseFile.Load(parsed.GetRequiredValue(file)), parsed.GetValue(rules));
            if (parsed.GetValue(format) == "json") screen.Show(parsed.GetValue(output), result.ToJson());
            else screen.Show(parsed.GetValue(output), page => new ResultText(page, result, parsed.GetValue(verbose)).Write());
            return ExitCode.Of(result.Verdict);
        });
        return command;
    }
}
