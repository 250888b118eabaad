using System.CommandLine;

namespace AnchorRules.Cli;

/// <summary>The two rule sets of a command that compares.</summary>
internal static class RulePair
{
    public const string Forms = "as id@edition or as the folder of a rule set";

    public static Option<string[]> Option
    {
        get
        {
            var option = new Option<string[]>("--rules")
            {
                Description = $"Give it twice: rule set A, then B, each {Forms}.",
                HelpName = "RULES",
                Required = true,
            };
            option.Validators.Add(given =>
            {
                if (given.Tokens.Count != 2) given.AddError("Give --rules twice: --rules A --rules B.");
            });
            return option;
        }
    }

    public static (RuleChoice A, RuleChoice B) Pair(this ParseResult parsed, params string[] names) =>
        RuleChoice.Pair(names[0], names[1], [.. parsed.Folders()]);
}
