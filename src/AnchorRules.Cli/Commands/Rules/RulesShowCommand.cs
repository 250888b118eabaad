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
        page.Paragraph(new($"{set.Name}  ", Style.Bold), set.Title);
        page.Paragraph("", RuleSetText.Status(set) with { Style = Style.Faint });
        foreach (var rule in rules) Text(page, rule);
    }

    private static void Text(Page page, RuleDescription rule)
    {
        const string Hanging = "      ";
        var equation = rule.Equation is null ? null : Display.Equation(rule.Equation);
        var unit = rule.Unit is null or "1" ? null : $"in {rule.Unit}";
        var source = Phrase.Join(", ", rule.Kind, rule.Clause, equation, unit, $"{rule.File}:{rule.Line}");
        page.Line();
        page.Paragraph(new($"{rule.Id}  ", Style.Bold), $"{rule.Title} [{source}]", Hanging);
        foreach (var line in rule.Lines) page.Paragraph("    ", line, Hanging);
        foreach (var reading in rule.Readings)
            page.Paragraph("    ", new($"our reading: {reading}", Style.Faint), Hanging);
    }
}
