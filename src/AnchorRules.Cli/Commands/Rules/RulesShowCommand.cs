using System.CommandLine;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands.Rules;

internal static class RulesShowCommand
{
    public static Command Create(Screen screen)
    {
        var name = RuleSetOptions.One;
        var format = SharedOptions.Format("text", "json");
        var what = new Argument<string?>("WHAT")
        {
            Description = "A clause, the id of a rule, or \"inputs\". Without it, all rules.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("show", "Shows rules with their clauses and formulas.") { name, what, format };
        command.SetAction(parsed =>
        {
            var rules = parsed.FindOne(name);
            var part = parsed.GetValue(what);
            if (parsed.WantsJson(format)) screen.Show(null, rules.DescribeAsJson(part));
            else screen.Show(null, page => Text(page, rules.Info, rules.Describe(part)));
        });
        return command;
    }

    private static void Text(Page page, RuleSetInfo set, IReadOnlyList<RuleDescription> rules)
    {
        page.Paragraph(new($"{set.Name}  ", Ink.Bold), set.Title);
        page.Paragraph("", new(RuleSetText.Standing(set), Ink.Faint));
        foreach (var rule in rules)
        {
            string?[] source = [rule.Kind, rule.Clause, rule.Equation is null
                ? null
                : Display.Equation(rule.Equation), rule.Unit is null or "1" ? null : $"in {rule.Unit}", $"{rule.File}:{rule.Line}"];
            page.Line();
            page.Paragraph(new($"{rule.Id}  ", Ink.Bold), $"{rule.Title} [{string.Join(", ", source.Where(part => !string.IsNullOrEmpty(part)))}]", "      ");
            foreach (var line in rule.Lines) page.Paragraph("    ", line, "      ");
            foreach (var reading in rule.Readings) page.Paragraph("    ", new($"our reading: {reading}", Ink.Faint), "      ");
        }
    }
}
