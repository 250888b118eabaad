using System.CommandLine;

namespace AnchorRules.Cli;

internal static class RulesListCommand
{
    public static Command Create(Screen screen)
    {
        var format = SharedOptions.Format("text", "json");
        var command = new Command("list", "Lists the rule sets.") { format };
        command.SetAction(parsed =>
        {
            var all = RuleSetChoice.Of(parsed, null);
            var sets = all.Each(screen, entry => entry.Rules.Info);
            if (parsed.GetValue(format) == "json") screen.Show(null, JsonOutput.Text(writer => writer.WriteObjects(null, sets, ResultJson.RuleSet)));
            else screen.Show(null, page => Text(page, sets));
            return all.Exit(sets.Count, clean: true);
        });
        return command;
    }

    private static void Text(Page page, IReadOnlyList<RuleSetInfo> sets)
    {
        var width = sets.Select(set => set.Name.Length + 2).DefaultIfEmpty().Max();
        foreach (var set in sets)
        {
            page.Paragraph(new(set.Name.PadRight(width), Ink.Bold), set.Title, new string(' ', width));
            page.Paragraph(new string(' ', width), new(RuleSetText.Standing(set), set.Shipped ? Ink.Faint : Ink.Yellow), new string(' ', width));
        }
    }
}
