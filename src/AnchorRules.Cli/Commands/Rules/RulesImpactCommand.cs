using System.CommandLine;
using AnchorRules.Engine;

namespace AnchorRules.Cli;

internal static class RulesImpactCommand
{
    public static Command Create(Screen screen)
    {
        var cases = new Argument<string[]>("CASES") { Description = "Case files, or folders to search for them.", Arity = ArgumentArity.OneOrMore };
        var (rules, format, output) = (RulePair.Option, SharedOptions.Format("text", "json"), SharedOptions.Output);
        var command = new Command("impact", "Lists the designs whose verdict or utilisation changes from one rule set to another, worst first.")
        {
            cases, rules, format, output,
        };
        command.SetAction(parsed =>
        {
            Files.Protect(parsed, [parsed.GetValue(output)], parsed.GetRequiredValue(cases));
            var (a, b) = parsed.Pair(parsed.GetRequiredValue(rules));
            var impact = new Impact(a, b, parsed.GetRequiredValue(cases));

            // An empty list would read as "nothing changes".
            if (impact.Compared == 0)
            {
                var wanted = string.Join(" or ", new[] { impact.A.Name, impact.B.Name }.Distinct());
                throw new Place("").Refusal(
                    Codes.Missing, $"no case of {wanted} was found among {impact.Skipped.Count} JSON files", "name the files or the folder of such cases");
            }

            if (parsed.FormatFor(format, parsed.GetValue(output), ["json"]) == "json") screen.Show(parsed.GetValue(output), impact.ToJson());
            else screen.Show(parsed.GetValue(output), page => new ImpactText(page, impact).Write());
        });
        return command;
    }
}
