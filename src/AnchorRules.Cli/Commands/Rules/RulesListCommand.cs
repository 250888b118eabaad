using System.CommandLine;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands.Rules;

internal static class RulesListCommand
{
    public static Command Create(Screen screen)
    {
        var format = SharedOptions.Format("text", "json");
        var command = new Command("list", "Lists the rule sets.") { format };
        command.SetAction(parsed =>
        {
            var sets = new RuleSetReports<RuleSetInfo>(parsed.Library().GetRuleSets(), screen, rules => rules.Info);
            if (parsed.WantsJson(format)) screen.Show(null, Json(sets.All));
            else screen.Show(null, page => Text(page, sets.All));
            return sets.ToExitCode(_ => true);
        });
        return command;
    }

    private static string Json(List<RuleSetInfo> sets) => JsonFormat.Text(writer =>
    {
        writer.WriteStartArray();
        sets.ForEach(writer.WriteRuleSet);
        writer.WriteEndArray();
    });

    private static void Text(Page page, IReadOnlyList<RuleSetInfo> sets)
    {
        var width = sets.Select(set => set.Name.Length + 2).DefaultIfEmpty().Max();
        var indent = new string(' ', width);
        foreach (var set in sets)
        {
            page.Paragraph(new(set.Name.PadRight(width), Style.Bold), set.Title, indent);
            page.Paragraph(indent, RuleSetText.Status(set), indent);
        }
    }
}
