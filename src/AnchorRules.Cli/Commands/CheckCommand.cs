using System.CommandLine;
using AnchorRules.Cli.Checking;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands;

internal sealed class CheckCommand(Screen screen, Interruption interruption)
{
    private static readonly string[] Formats = ["text", "json", "csv", "xlsx", "html", "pdf"];

    private readonly Argument<string[]> cases = new("CASE")
    {
        Description = "The case files. Several give one summary.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string?> rules = SharedOptions.RuleSet;
    private readonly Option<string> format = SharedOptions.Format(Formats);
    private readonly Option<string?> output = SharedOptions.Output;
    private readonly Option<bool> verbose = new("--verbose", "-v")
    {
        Description = "Lists every load, and the duties left to the engineer in full.",
    };
    private readonly Option<string?> record = new("--record")
    {
        Description = "Also writes a record, from which verify recalculates the result.",
        HelpName = "FILE",
    };
    private readonly LoadTableOptions table = new();

    public static Command Create(Screen screen, Interruption interruption)
    {
        var check = new CheckCommand(screen, interruption);
        var command = new Command("check", "Verifies anchorages, or evaluates tests.")
        {
            check.cases, check.rules, check.format, check.output, check.record, check.verbose,
        };
        check.table.AddTo(command);
        command.SetAction(check.Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var paths = InputFiles.Expand(parsed.GetRequiredValue(cases));
        var file = parsed.GetValue(output);
        var loads = table.Source(parsed);
        var form = parsed.FormatFor(format, file, Formats);
        var recordFile = parsed.GetValue(record);
        parsed.Protect([file, recordFile], [.. paths, loads?.Path]);
        if (recordFile is not null && paths.Count > 1)
            throw UsageError.OfOption(record.Name, "a record is for one case", "name one case at a time");

        var job = new CheckJob(parsed.Library(), parsed.GetValue(rules), loads, screen, interruption.Token)
        {
            RecordFile = recordFile,
        };
        var exit = Write(job, paths, form, file, parsed.GetValue(verbose));
        if (file is null) return exit;

        // Silence after a failing design would look like success.
        foreach (var verdict in Enum.GetValues<Verdict>().Where(verdict => ExitCode.Of(verdict) == exit))
            screen.WriteHint($"{ResultText.Headline(verdict).Text}  Wrote {file} as {form}.");
        return exit;
    }

    private int Write(CheckJob job, IReadOnlyList<string> paths, string form, string? file, bool isVerbose)
    {
        var cancel = interruption.Token;
        if (form == "csv") return new RowOutput(job, screen, cancel).Write(paths, TableFormat.Csv, file);
        if (form == "xlsx") return new RowOutput(job, screen, cancel).Write(paths, TableFormat.Xlsx, file);
        if (paths.Count > 1) return SummaryOutput.Write(job, paths, form, file, screen, cancel);

        var result = job.Check(paths[0]);
        if (form == "json") screen.Show(file, result.ToJson(cancel));
        else if (form is "html" or "pdf") new ReportOutput(form, file, screen, interruption).Write(result);
        else screen.Show(file, page => new ResultText(page, result, isVerbose).Write());
        return ExitCode.Of(result.Verdict);
    }
}
