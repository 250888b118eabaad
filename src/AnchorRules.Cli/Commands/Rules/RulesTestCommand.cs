using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using AnchorRules.Engine;

namespace AnchorRules.Cli;

internal static class RulesTestCommand
{
    private const int MostFaultsShown = 3;

    public static Command Create(Screen screen)
    {
        var (name, format) = (RuleSetChoice.Argument, SharedOptions.Format("text", "json"));
        var mutate = new Option<bool>("--mutate")
        {
            Description = "Also changes each constant, comparison and table cell in turn, and lists the changes that no example notices.",
        };
        var least = new Option<string?>("--min")
        {
            Description = "With --mutate, the share of changes that must be noticed. [default: 95]",
            HelpName = "PERCENT",
        };
        var only = new Option<string[]>("--file") { Description = "Measures only the rule files whose names start so. May be repeated.", HelpName = "NAME" };
        var command = new Command("test", "Runs the worked examples, and lists the rules and branches that none reaches.")
        {
            name, mutate, least, only, format,
        };
        command.SetAction(parsed =>
        {
            var goal = Goal(parsed.GetValue(least), parsed.GetValue(mutate));
            var choice = RuleSetChoice.Of(parsed, parsed.GetValue(name));
            var reports = choice.Each(screen, entry =>
            {
                if (screen.IsWatched) screen.Complain($"Testing {entry.Name} ...");
                var test = new RuleSetTest(entry, choice.Library, parsed.GetValue(only) ?? []);
                return new Report(test, parsed.GetValue(mutate) && test.Failed.Count == 0 ? test.Mutate() : null, goal);
            });
            if (parsed.GetValue(format) == "json") screen.Show(null, JsonOutput.Text(writer => writer.WriteObjects(null, reports, Json)));
            else screen.Show(null, page => reports.ForEach(report => Text(page, report, parsed.GetValue(mutate))));
            return choice.Exit(reports.Count, reports.TrueForAll(report => report.IsClean));
        });
        return command;
    }

    private static double Goal(string? typed, bool mutating)
    {
        if (typed is null) return MutationScore.Goal;
        if (!mutating) throw new Place("").Refusal(Codes.Missing, "--min is a share of the changes that --mutate makes", "add --mutate");
        return double.TryParse(typed, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var goal) && goal is >= 0 and <= 100
            ? goal
            : throw new Place("").Refusal(Codes.BadValue, $"--min is {PlainText.Quote(typed)}", "write a number from 0 to 100");
    }

    private static void Text(Page page, Report report, bool mutating)
    {
        var test = report.Test;
        RuleSetText.Heading(page, test.Info);
        Total($"{test.ExampleCount - test.Failed.Count} of {test.ExampleCount} examples hold", test.Failed.Count == 0);
        foreach (var run in test.Failed)
        {
            RuleSetText.Finding(page, run.Example.Place with { Field = "fails" }, run.Example.Title);
            foreach (var fault in run.Faults.Take(MostFaultsShown)) page.Line($"      {fault}");
            if (run.Faults.Count > MostFaultsShown)
                page.Line(new Cell($"      and {run.Faults.Count - MostFaultsShown} more, which --format json lists", Ink.Faint));
        }

        Total($"{test.PartCount - test.Unreached.Count} of {test.PartCount} rules and branches are reached", test.Unreached.Count == 0);
        foreach (var part in test.Unreached) RuleSetText.Finding(page, part.Place, $"no example in which {part.What}");
        if (report.Score is { } score)
        {
            var share = NumberText.Format(Math.Floor(score.Percent * 10) / 10);
            Total(
                $"{score.Noticed} of {score.Count} changes are noticed: {share} % (at least {NumberText.Format(report.Goal)} % must be)",
                score.Percent >= report.Goal);
            foreach (var mutant in score.Unnoticed) RuleSetText.Finding(page, mutant.Place, $"{mutant.Before}  →  {mutant.After}");
        }
        else if (mutating)
        {
            Total("No changes were tried: the examples must hold first", false);
        }

        page.Line();

        void Total(string text, bool good) => page.Line(new Cell(text, good ? Ink.Green : Ink.Red));
    }

    private static void Json(Utf8JsonWriter writer, Report report)
    {
        var test = report.Test;
        writer.WriteObject("ruleSet", test.Info, ResultJson.RuleSet);
        writer.WriteBoolean("clean", report.IsClean);
        writer.WriteNumber("examples", test.ExampleCount);
        writer.WriteObjects("failed", test.Failed, (_, run) =>
        {
            writer.WriteString("file", run.Example.Place.File);
            writer.WriteNumber("line", run.Example.Place.Line);
            writer.WriteString("title", run.Example.Title);
            writer.WriteTexts("faults", run.Faults);
        });
        writer.WriteNumber("branches", test.PartCount);
        writer.WriteObjects("unreached", test.Unreached, (_, part) =>
        {
            FindingJson.WritePlace(writer, part.Place);
            writer.WriteString("kind", part.Key.Kind.Word());
            writer.WriteString("needs", part.What);
        });
        writer.WriteObject("mutation", report.Score, (_, score) =>
        {
            writer.WriteNumber("changes", score.Count);
            writer.WriteNumber("noticed", score.Noticed);
            writer.WriteNumber("percent", score.Percent);
            writer.WriteNumber("min", report.Goal);
            writer.WriteObjects("unnoticed", score.Unnoticed, (_, mutant) =>
            {
                FindingJson.WritePlace(writer, mutant.Place);
                writer.WriteString("before", mutant.Before);
                writer.WriteString("after", mutant.After);
            });
        });
    }

    private sealed record Report(RuleSetTest Test, MutationScore? Score, double Goal)
    {
        public bool IsClean => Test.Failed.Count == 0 && Test.Unreached.Count == 0 && (Score is null || Score.Percent >= Goal);
    }
}
