using System.CommandLine;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands;

internal static class VerifyCommand
{
    public static Command Create(Screen screen, CancellationToken cancel)
    {
        var file = new Argument<string>("RECORD") { Description = "A file written by check --record." };
        var format = SharedOptions.Format("text", "json");
        var command = new Command("verify", "Recalculates a record from its own content. Exit 0 if it reproduces, else 1.") { file, format };
        command.SetAction(parsed =>
        {
            var verification = parsed.Library().VerifyFile(parsed.GetRequiredValue(file), cancel);
            if (parsed.GetValue(format) == "json") screen.Show(null, verification.ToJson());
            else screen.Show(null, page => Text(page, verification));
            return verification.Reproduces ? ExitCode.Success : ExitCode.Failure;
        });
        return command;
    }

    private static string Outcome(CaseResult result) =>
        $"{result.Headline}{(result.Governing is null ? "" : $" at {Display.Percent(result.Utilisation)}")}, {ResultText.Cause(result)}";

    private static void Text(Page page, Verification verification)
    {
        if (verification.Reproduces)
            page.Paragraph(
                new("REPRODUCED  ", Ink.Green), FormattableString.Invariant($"Every value agrees within a relative {Verification.Tolerance:0e0}."));
        else page.Line(new Cell("NOT REPRODUCED", Ink.Red));
        foreach (var finding in verification.Findings) page.Paragraph("  ", finding, "    ");
        page.Line();

        if (verification.Replayed is { } replayed)
        {
            Row("Case", replayed.Case.Title ?? replayed.Case.Name);
            Row("Recalculated", Outcome(replayed));
            Row("Rules", $"{replayed.RuleSet.Name}, revision {replayed.RuleSet.Revision}, SHA-256 {Display.Hash(replayed.RuleSet)}");
        }

        Row("Shipped", verification.RulesAreShipped
            ? $"Yes: anchorrules {RuleLibrary.Version} ships these rules."
            : new Cell(
                $"No: these are not the shipped rules of anchorrules {RuleLibrary.Version}. They were changed or added locally.",
                Ink.Yellow));
        Row("Today", verification switch
        {
            { Today: null } => new Cell($"Today's rules give no result: {verification.TodayDiffers}", Ink.Yellow),
            { Today: { } today, TodayDiffers: null } => $"{Revision(today)} gives the same result.",
            { Today: { } today, Reproduces: false } when today.RuleSet.Sha256 == verification.Replayed?.RuleSet.Sha256 =>
                $"{Revision(today)} is the one in the record.",
            { Today: { } today } => new Cell($"{Revision(today)} gives another result: {Outcome(today)}. {verification.TodayDiffers}.", Ink.Yellow),
        });
        Row("Written by", $"anchorrules {verification.ToolVersion}");
        Row("SHA-256", verification.Sha256);
        foreach (var remark in verification.Remarks) Row("Remark", remark);

        void Row(string label, Cell text) => page.Paragraph(new(label.PadRight(14), Ink.Faint), text);
        static string Revision(CaseResult today) => $"Revision {today.RuleSet.Revision}{(today.RuleSet.Shipped ? "" : " (not the shipped rules)")}";
    }
}
