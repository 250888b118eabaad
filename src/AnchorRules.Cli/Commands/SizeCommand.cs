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
        var command = new Command(
            "size", "Tries every size of the products in place of the case's anchor. Exit 0 if one holds, else 1.")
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

            var collector = new ProblemCollector();
            var anchorage = collector.Catch(() => CaseFile.Load(path, cancel));
            var loaded = productPaths
                .Select(productPath => collector.Catch(() => Product.Load(productPath)))
                .OfType<Product>()
                .ToList();
            collector.ThrowIfAny();

            var sizing = parsed.Library().Size(anchorage!, loaded, parsed.GetValue(rules), loads, cancel);
            if (parsed.WantsJson(format, file)) screen.Show(file, sizing.ToJson(cancel));
            else screen.Show(file, page => new SizingText(page, anchorage!, sizing).Write(cancel));
            return sizing.Smallest is null ? ExitCode.Failure : ExitCode.Success;
        });
        return command;
    }
}
