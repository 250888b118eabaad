using System.CommandLine;
using AnchorRules.Engine;

namespace AnchorRules.Cli;

internal static class RulesShowCommand
{
    public static Command Create(Screen screen)
    {
        var (name, format) = (RuleSetChoice.ArgumentForOne, SharedOptions.Format("text", "json"));
        var what = new Argument<string?>("WHAT")
        {
            Description = "A clause, the id of a rule, or \"inputs\". Without it, all rules.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("show", "Shows rules with their clauses and formulas.") { name, what, format };
        command.SetAction(parsed =>
        {
            var set = RuleSetChoice.Of(parsed, parsed.GetRequiredValue(name)).Single.Rules;
            var rules = Pick(RuleDescriber.Describe(set), parsed.GetValue(what), set.Info);
            if (parsed.GetValue(format) == "json") screen.Show(null, RuleListJson.Text(set.Info, rules));
            else screen.Show(null, page => Text(page, set.Info, rules));
        });
        return command;
    }

    private static List<RuleDescription> Pick(List<RuleDescription> all, string? what, RuleSetInfo set)
    {
        if (what is null) return all;
        var picked = all.FindAll(rule => what == "inputs" ? rule.Kind == "input" : Within(rule.Id, what) || Within(rule.Clause, what) || rule.Equation == what);
        return picked.Count > 0
            ? picked
            : throw new Place("").Refusal(
                Codes.UnknownName,
                $"{set.Name} has no rule or clause {PlainText.Quote(what)}",
                Spelling.Mend(what, all.Select(rule => rule.Id), "leave it out to see all rules"));

        static bool Within(string name, string start) =>
            name.StartsWith(start, StringComparison.Ordinal) && (name.Length == start.Length || name[start.Length] is '.' or ' ');
    }

    private static void Text(Page page, RuleSetInfo set, List<RuleDescription> rules)
    {
        page.Paragraph(new($"{set.Name}  ", Ink.Bold), set.Title);
        page.Paragraph("", new(RuleSetText.Standing(set), Ink.Faint));
        foreach (var rule in rules)
        {
            string?[] source = [rule.Kind, rule.Clause, rule.Equation is null
                ? null
                : Citation.Label(rule.Equation), rule.Unit is null or "1" ? null : $"in {rule.Unit}", $"{rule.File}:{rule.Line}"];
            page.Line();
            page.Paragraph(new($"{rule.Id}  ", Ink.Bold), $"{rule.Title} [{string.Join(", ", source.Where(part => !string.IsNullOrEmpty(part)))}]", "      ");
            foreach (var line in rule.Lines) page.Paragraph("    ", line, "      ");
            foreach (var reading in rule.Readings) page.Paragraph("    ", new($"our reading: {reading}", Ink.Faint), "      ");
        }
    }
}
