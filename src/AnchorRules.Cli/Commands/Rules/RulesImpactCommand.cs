using System.CommandLine;
using AnchorRules.Authoring;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands.Rules;

internal static class RulesImpactCommand
{
    public static Command Create(Screen screen, CancellationToken cancel)
    {
        var cases = new Argument<string[]>("CASES")
        {
            Description = "Case files, or folders to search for them.",
            Arity = ArgumentArity.OneOrMore,
        };
        var rules = RuleSetOptions.Pair;
        var format = SharedOptions.Format("text", "json");
        var output = SharedOptions.Output;
        var command = new Command(
            "impact",
            "Lists the designs whose verdict or utilisation changes from one rule set to another, worst first.")
        {
            cases, rules, format, output,
        };
        command.SetAction(parsed =>
        {
            var paths = parsed.GetRequiredValue(cases);
            var file = parsed.GetValue(output);
            parsed.Protect([file], paths);
            var (a, b) = parsed.FindPair(parsed.GetRequiredValue(rules));
            var impact = a.Impact(b, paths, cancel);
            if (parsed.WantsJson(format, file)) screen.Show(file, impact.ToJson());
            else screen.Show(file, page => new ImpactText(page, impact).Write());
        });
        return command;
    }
}
