using System.CommandLine;
using AnchorRules.Cli.Options;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands;

internal static class SizeCommand
{
    public static Command Create(Screen screen, CancellationToken cancel)
    {
        var caseFile = SharedOptions.Case;
        var rules = SharedOptions.RuleSet;
        var format = SharedOptions.Format("text", "json");
        var output = SharedOptions.Output;
        var products = new Option<string[]>("--product")
        {
            Description = "The product files.",
            HelpName = "FILE",
            Required = true,
            AllowMultipleArgumentsPerToken = true,
        };
        var table = new LoadTableOptions();
        var command = new Command("size", "Tries every size of the products in place of the case's anchor. Exit 0 if one holds, else 1.")
        {
            caseFile, products, rules, format, output,
        };
        table.AddTo(command);
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(caseFile);
            var productPaths = InputFiles.Expand(parsed.GetRequiredValue(products));
            var loads = table.Source(parsed);
            var file = parsed.GetValue(output);
            parsed.Protect([file], [.. productPaths, path, loads?.Path]);

            var faults = new Faults();
            var anchorage = faults.Catch(() => CaseFile.Load(path, cancel));
            var loaded = productPaths.Select(each => faults.Catch(() => Product.Load(each))).OfType<Product>().ToList();
            faults.ThrowIfAny();

            var sizing = parsed.Library().Size(anchorage!, loaded, parsed.GetValue(rules), loads, cancel);
            if (parsed.WantsJson(format, file)) screen.Show(file, sizing.ToJson(cancel));
            else screen.Show(file, page => Text(page, anchorage!, sizing, cancel));
            return sizing.Smallest is null ? ExitCode.Failure : ExitCode.Success;
        });
        return command;
    }

    private static void Text(Page page, CaseFile anchorage, Sizing sizing, CancellationToken cancel)
    {
        if (sizing.Smallest is { } best)
            page.Paragraph(new("Smallest that holds: ", Ink.Green), new($"{best.Variant.Label}, at {Display.Percent(best.Result!.Utilisation)}", Ink.Bold));
        else page.Line(new Cell("No size holds.", Ink.Red));
        page.Paragraph("", new($"{anchorage.Title ?? anchorage.Name} · {sizing.RuleSet.Name}, revision {sizing.RuleSet.Revision}", Ink.Faint));

        var checkedOnes = sizing.Candidates.Where(candidate => candidate.Exclusion is null).ToList();
        Cell[] head = ["Anchor", "Verdict", new("Use", Right: true), "Governs", "Clause"];
        if (checkedOnes.Count > 0)
        {
            page.Line();
            page.Table([Page.Head(head), .. checkedOnes.Select(Row)], wrapping: [0, 3]);
        }

        var excluded = sizing.Candidates.Except(checkedOnes).GroupBy(candidate => candidate.Exclusion).ToList();
        if (excluded.Count > 0) page.Line();
        foreach (var same in excluded)
        {
            var whole = same.Count() > 1 && same.Count() == same.First().Product.Variants.Count
                && same.All(candidate => candidate.Product == same.First().Product);
            page.Paragraph(
                new("Excluded: ", Ink.Yellow),
                whole ? $"{same.First().Product.Name}, every size" : string.Join("; ", same.Select(candidate => candidate.Variant.Label)),
                "  ");
            page.Paragraph("  ", new(same.Key!, Ink.Faint));
        }

        page.Warnings(sizing.GetWarnings(cancel));
    }

    private static Cell[] Row(SizeCandidate candidate) =>
    [
        candidate.Variant.Label, Page.CellOf(candidate.Result!.Verdict), new(Display.Percent(candidate.Result.Utilisation), Right: true),
        candidate.Result.Governing is { } governing ? governing.Check.FullTitle : "", candidate.Result.Governing?.Check.Clause ?? "",
    ];
}
