using System.CommandLine;
using AnchorRules.Engine;

namespace AnchorRules.Cli;

internal sealed class CheckCommand
{
    private static readonly string[] Formats = ["text", "json", "csv", "xlsx", "html", "pdf"];

    private readonly Argument<string[]> cases = new("CASE") { Description = "The case files. Several give one summary.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string?> rules = SharedOptions.RuleSet;
    private readonly Option<string> format = SharedOptions.Format(Formats);
    private readonly Option<string?> output = SharedOptions.Output;
    private readonly Option<bool> verbose = new("--verbose", "-v") { Description = "Lists every load, and the duties left to the engineer in full." };
    private readonly Option<string?> record = new("--record")
    {
        Description = "Also writes a record, from which verify recalculates the result.",
        HelpName = "FILE",
    };
    private readonly LoadTableOptions table = new();

    public static Command Create(Screen screen)
    {
        var check = new CheckCommand();
        var command = new Command("check", "Verifies anchorages, or evaluates tests.")
        {
            check.cases, check.rules, check.format, check.output, check.record, check.verbose,
        };
        check.table.AddTo(command);
        command.SetAction(parsed => check.Run(parsed, screen));
        return command;
    }

    private int Run(ParseResult parsed, Screen screen)
    {
        var (paths, file, loads) = (Files.Expand(parsed.GetRequiredValue(cases)), parsed.GetValue(output), table.Source(parsed));
        var form = parsed.FormatFor(format, file, Formats);
        var recordFile = parsed.GetValue(record);
        Files.Protect(parsed, [file, recordFile], [.. paths, loads?.Path]);
        if (recordFile is not null && paths.Count > 1)
            throw new Place("", 0, record.Name).Refusal(Codes.BadValue, "a record is for one case", "name one case at a time");

        using var run = new LongRun(screen);
        var job = new CheckJob(parsed.Library(), parsed.GetValue(rules), loads, run) { RecordFile = recordFile };
        var exit = Write(job, paths, form, file, parsed.GetValue(verbose), screen, run.Token);

        // Silence after a failing design would look like success.
        foreach (var verdict in Enum.GetValues<Verdict>().Where(verdict => file is not null && ExitCode.Of(verdict) == exit))
            screen.Tell($"{Page.CellOf(verdict).Text}  Wrote {file} as {form}.");
        return exit;
    }

    private static int Write(CheckJob job, List<string> paths, string form, string? file, bool verbose, Screen screen, CancellationToken cancellation)
    {
        if (form is "csv" or "xlsx") return RowOutput.Write(job, paths, form, file, screen);
        if (paths.Count > 1) return SummaryOutput.Write(job, paths, form, file, screen);

        var result = job.Check(CaseFile.Load(paths[0]));
        if (form == "json") screen.Show(file, result.ToJson());
        else if (form is "html" or "pdf") ReportOutput.Write(result, form, file, screen, cancellation);
        else screen.Show(file, page => new ResultText(page, result, verbose).Write());
        return ExitCode.Of(result.Verdict);
    }
}
