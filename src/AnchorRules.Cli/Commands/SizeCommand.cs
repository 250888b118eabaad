using System.CommandLine;
using AnchorRules.Engine;

namespace AnchorRules.Cli;

internal static class SizeCommand
{
    public static Command Create(Screen screen)
    {
        var (file, rules, format, output) = (SharedOptions.Case, SharedOptions.RuleSet, SharedOptions.Format("text", "json"), SharedOptions.Output);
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
            file, products, rules, format, output,
        };
        table.AddTo(command);
        command.SetAction(parsed =>
        {
            var (paths, loads) = (Files.Expand(parsed.GetRequiredValue(products)), table.Source(parsed));
            Files.Protect(parsed, [parsed.GetValue(output)], [.. paths, parsed.GetValue(file), loads?.Path]);
            var problems = new ProblemList();
            var anchorage = problems.Catch(() => CaseFile.Load(parsed.GetRequiredValue(file)));
            var loaded = paths.Select(path => problems.Catch(() => Product.Load(path))).OfType<Product>().ToList();
            problems.ThrowIfAny();

            using var run = new LongRun(screen);
            var sizing = parsed.Library().Size(anchorage!, loaded, parsed.GetValue(rules), loads, run.Token);
            if (parsed.FormatFor(format, parsed.GetValue(output), ["json"]) == "json") screen.Show(parsed.GetValue(output), sizing.ToJson());
            else screen.Show(parsed.GetValue(output), page => Text(page, anchorage!, sizing));
            return sizing.Smallest is null ? ExitCode.Failure : ExitCode.Success;
        });
        return command;
    }

    private static void Text(Page page, CaseFile anchorage, Sizing sizing)
    {
        if (sizing.Smallest is { } best)
            page.Paragraph(new("Smallest that holds: ", Ink.Green), new($"{best.Variant.Label}, at {NumberText.Percent(best.Result!.Utilisation)}", Ink.Bold));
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

        page.Warnings(sizing.Warnings);
    }

    private static Cell[] Row(SizeCandidate candidate) =>
    [
        candidate.Variant.Label, Page.CellOf(candidate.Result!.Verdict), new(NumberText.Percent(candidate.Result.Utilisation), Right: true),
        candidate.Result.Governing is { } governing ? governing.Check.FullTitle : "", candidate.Result.Governing?.Check.Clause ?? "",
    ];
}
