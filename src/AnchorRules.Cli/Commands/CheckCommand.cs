using System.CommandLine;

namespace AnchorRules.Cli;

internal sealed class CheckCommand
{
    private static readonly string[] Formats = ["text", "json", "csv", "xlsx", "html", "pdf"];

    private readonly Argument<string[]> cases = new("CASE") { Description = "The case files. Several give one summary.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string?> rules = SharedOptions.RuleSet;
    private readonly Option<string> format = SharedOptions.Format(Formats);
    private readonly Option<string?> output = SharedOptions.Output;
    private readonly Option<bool> verbose = new("--verbose", "-v") { Description = "Lists every load, and the duties left to the engineer in full." };
    private readonly LoadTableOptions table = new();

    public static Command Create(Screen screen)
    {
        var check = new CheckCommand();
        var command = new Command("check", "Verifies anchorages, or evaluates tests.") { check.cases, check.rules, check.format, check.output, check.verbose };
        check.table.AddTo(command);
        command.SetAction(parsed => check.Run(parsed, screen));
        return command;
    }

    private int Run(ParseResult parsed, Screen screen)
    {
        var (paths, file, loads) = (Files.Expand(parsed.GetRequiredValue(cases)), parsed.GetValue(output), table.Source(parsed));
        var form = parsed.FormatFor(format, file, Formats);
        Files.Protect(file, [.. paths, loads?.Path]);

        using var run = new LongRun(screen);
        var job = new CheckJob(parsed.Library(), parsed.GetValue(rules), loads, run);
        if (form is "csv" or "xlsx") return RowOutput.Write(job, paths, form, file, screen);
        if (paths.Count > 1) return SummaryOutput.Write(job, paths, form, file, screen);

        var result = job.Check(CaseFile.Load(paths[0]));
        if (form == "json") screen.Show(file, result.ToJson());
        else if (form is "html" or "pdf") ReportOutput.Write(result, form, file, screen, run.Token);
        else screen.Show(file, page => new ResultText(page, result, parsed.GetValue(verbose)).Write());
        return ExitCode.Of(result.Verdict);
    }
}

/// <summary>Checks cases as the command line asks.</summary>
internal sealed class CheckJob(RuleLibrary library, string? ruleSet, LoadSource? loads, LongRun run)
{
    public CaseResult Check(CaseFile anchorage, Action<LoadRow>? onRow = null)
    {
        try
        {
            run.Token.ThrowIfCancellationRequested();
            if (loads is not null) return library.CheckTable(anchorage, loads, ruleSet, onRow, run, run.Token);
            var result = library.Check(anchorage, ruleSet);
            if (onRow is not null) foreach (var row in RowWords.Of(result)) onRow(row);
            return result;
        }
        finally
        {
            run.Wipe();
        }
    }

    /// <summary>The rule set that a case will be checked by.</summary>
    public RuleSetInfo RulesFor(CaseFile anchorage) => PreparedCase.RulesFor(anchorage, library, ruleSet).Info;
}
